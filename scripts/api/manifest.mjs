// Makes the Custom Elements Manifest: https://github.com/webcomponents/custom-elements-manifest
import { attributesOf, bareAttributesOf } from './attributes.mjs';
import { LISTS, descriptionOf, tagsOf } from './comments.mjs';
import { additionsTo, eventType, isOwn, lineageOf, membersOf, referenceTo } from './members.mjs';
import { entryPoints, exportsOf, pathOf, ts } from './program.mjs';
import { moduleOf } from './type-text.mjs';

/** The exported classes that elements are built on. `BindableElement` declares what the mixin adds. */
const BASES = ['Renderable', 'BindableElement', 'FieldElement'];

export const tagOf = (declaration) => tagsOf(declaration, 'tag')[0]?.name;

/** The classes with a `@tag`, and their bases. */
export function elementClasses({ files }) {
  return files
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
    .filter((each) => tagOf(each) || BASES.includes(each.name.text))
    .sort((a, b) => (moduleOf(a) < moduleOf(b) ? -1 : 1));
}

const entriesOf = (checker, node, kind) =>
  tagsOf(node, kind).map((entry) =>
    kind === 'fires' ? { ...entry, type: { text: eventType(checker, entry.name) } } : entry,
  );

/** The events, slots, parts and custom properties in the comments of a class and its bases. */
export function listsOf(checker, declaration) {
  const lineage = lineageOf(checker, declaration);
  const entries = Object.entries(LISTS).map(([kind, list]) => {
    const all = lineage.flatMap((owner) =>
      entriesOf(checker, owner, kind).map((entry) => ({
        ...entry,
        inheritedFrom: isOwn(checker, declaration, owner) ? undefined : referenceTo(owner),
      })),
    );
    return [list, all.filter((entry) => entry === all.find(({ name }) => name === entry.name))];
  });
  return Object.fromEntries(entries);
}

/** The same lists for what is no element's own: the theme tokens, the drag ghost, the focus manager. */
export function sharedLists(source) {
  const classes = elementClasses(source).flatMap((each) => lineageOf(source.checker, each));
  return source.files
    .flatMap(({ statements }) => statements)
    .filter(
      (node) => !classes.includes(node) && Object.keys(LISTS).some((kind) => tagsOf(node, kind).length > 0),
    )
    .map((node) => ({
      path: pathOf(node),
      name: (node.name ?? node.declarationList.declarations[0].name).text,
      description: descriptionOf(node),
      ...Object.fromEntries(
        Object.entries(LISTS).map(([kind, list]) => [list, entriesOf(source.checker, node, kind)]),
      ),
    }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

async function describeClass(checker, declaration) {
  const reference = referenceTo(declaration);
  const bases = lineageOf(checker, declaration)
    .filter((each) => !isOwn(checker, declaration, each))
    .map(referenceTo);
  const isMixin = ({ name }) => name === 'BindableElement';
  const members = membersOf(checker, declaration);
  return {
    kind: 'class',
    name: reference.name,
    description: descriptionOf(declaration),
    customElement: true,
    tagName: tagOf(declaration),
    superclass: bases.find((base) => !isMixin(base)),
    mixins: bases.filter(isMixin),
    attributes: isMixin(reference)
      ? []
      : [
          ...(await attributesOf(reference, members)),
          ...[declaration, ...additionsTo(checker, declaration)].flatMap(bareAttributesOf),
        ],
    members,
    ...listsOf(checker, declaration),
  };
}

/** It reads the built classes too, so the modules of dist/ must be current. */
export async function makeManifest(source) {
  const classes = elementClasses(source);
  const modules = [];
  for (const declaration of classes) {
    const declarations = [await describeClass(source.checker, declaration)];
    modules.push({ kind: 'javascript-module', path: moduleOf(declaration), declarations });
  }
  for (const [name, path] of entryPoints) {
    if (name === 'mullion') continue;
    const folder = `dist/${path.replace('index.ts', '')}`;
    const exported = exportsOf(source, path)
      .filter(([, symbol]) => classes.includes(symbol.valueDeclaration))
      .map(([name, symbol]) => ({ kind: 'js', name, declaration: referenceTo(symbol.valueDeclaration) }));
    const defined = classes
      .filter((each) => tagOf(each) && moduleOf(each).startsWith(folder))
      .map((each) => ({
        kind: 'custom-element-definition',
        name: tagOf(each),
        declaration: referenceTo(each),
      }));
    modules.push({
      kind: 'javascript-module',
      path: `${folder}index.js`,
      declarations: [],
      exports: [...exported, ...defined],
    });
  }
  return { schemaVersion: '2.1.0', modules };
}
