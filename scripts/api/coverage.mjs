// Compares the parts, events, slots and custom properties in the code with those in the comments.
import { readFileSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { LISTS } from './comments.mjs';
import { elementClasses, listsOf, sharedLists, tagOf } from './manifest.mjs';
import { lineageOf } from './members.mjs';
import { usesIn } from './names-in-code.mjs';
import { possibleTexts } from './possible-texts.mjs';
import { descendants, pathOf, ts } from './program.mjs';

const TAGS = Object.fromEntries(Object.entries(LISTS).map(([tag, list]) => [list, tag]));
const TOKENS = 'core/element/tokens.styles.ts';
/** Every `Bindable` loads it, but only one that calls `renderStatus()` shows it. */
const STATUS = 'core/element/store-status.ts';
/** The themes set it, and no element reads it. */
const FOR_PAGES = '@cssprop --mu-color-page';

const asTag = (list, name) => `@${TAGS[list]} ${name || '-'}`;
const tagsIn = (lists) =>
  Object.keys(TAGS).flatMap((list) => lists[list].map(({ name }) => asTag(list, name)));

/** The paths of the package's files whose code a file loads, at once or on demand. */
function importsOf(file) {
  return descendants(file)
    .flatMap((node) => {
      if (ts.isImportDeclaration(node)) return node.importClause?.isTypeOnly ? [] : node.moduleSpecifier;
      if (ts.isExportDeclaration(node)) return (!node.isTypeOnly && node.moduleSpecifier) || [];
      return ts.isImportCall(node) ? node.arguments[0] : [];
    })
    .filter(({ text }) => text?.startsWith('.'))
    .map(({ text }) => posix.join(pathOf(file), '..', text.replace(/\.js$/, '.ts')))
    .filter((path) => path !== STATUS)
    .concat(file.text.includes('this.renderStatus()') ? STATUS : []);
}

function themeTags() {
  const css = readdirSync('themes')
    .filter((name) => name.endsWith('.css'))
    .map((name) => readFileSync(`themes/${name}`, 'utf8'))
    .join('\n');
  const parts = [...css.matchAll(/::part\(([^)]+)\)/g)].flatMap(([, names]) => names.split(' '));
  return new Set([
    ...css.match(/--mu-[\w-]+/g).map((name) => asTag('cssProperties', name)),
    ...parts.map((name) => asTag('cssParts', name)),
  ]);
}

/** A sentence for each name that is used and not documented, or documented and not used. */
export function findGaps(source) {
  const { checker } = source;
  const files = new Map(
    source.files.map((file) => [pathOf(file), { file, imports: importsOf(file), uses: usesIn(file) }]),
  );
  const elements = elementClasses(source).filter(tagOf);

  const classes = elements.flatMap((each) => lineageOf(checker, each));

  /** The tags that the code from `path` on calls for. Other elements have their own, so it stops at them. */
  function tagsCalledFor(path, lineage = []) {
    // One file may add members to two elements.
    const own = lineage.map(pathOf);
    const others = classes.map(pathOf).filter((each) => !own.includes(each));
    const reached = new Set([path]);
    for (const each of reached)
      for (const next of files.get(each).imports) if (!others.includes(next)) reached.add(next);
    const code = [...reached].map((each) => files.get(each));
    const callers = code.map(({ file }) => file);
    const textsOf = (piece) => (typeof piece === 'string' ? [piece] : possibleTexts(checker, callers, piece));
    const tags = code
      .flatMap(({ uses }) => uses)
      .flatMap(({ list, pieces, split }) =>
        pieces
          .reduce((heads, piece) => textsOf(piece).flatMap((tail) => heads.map((head) => head + tail)), [''])
          .flatMap(split)
          .filter((name) => !/^(mu-)?internal-/.test(name))
          .map((name) => asTag(list, name)),
      );
    return { used: new Set(tags), reached };
  }

  const owners = [
    ...elements.map((each) => ({
      name: tagOf(each),
      documented: tagsIn(listsOf(checker, each)),
      ...tagsCalledFor(pathOf(each), lineageOf(checker, each)),
    })),
    ...sharedLists(source).map((lists) => ({
      name: lists.path,
      isShared: true,
      documented: tagsIn(lists),
      ...tagsCalledFor(lists.path),
    })),
  ];
  const inThemes = themeTags();
  const anywhere = (key) => new Set(owners.flatMap((owner) => [...owner[key]]));
  const [documentedAnywhere, usedAnywhere, reachedAnywhere] = ['documented', 'used', 'reached'].map(anywhere);

  const gaps = owners.flatMap(({ name, documented, used, reached }) => {
    const shared = owners.filter((each) => each.isShared && (each.name === TOKENS || reached.has(each.name)));
    const known = [...documented, ...shared.flatMap((each) => each.documented)];
    const exists = (tag) => (name === TOKENS ? usedAnywhere.has(tag) || tag === FOR_PAGES : used.has(tag));
    return [
      ...[...used].filter((tag) => !known.includes(tag)).map((tag) => `${name} lacks "${tag}".`),
      ...documented
        .filter((tag) => !exists(tag))
        .map((tag) => `${name} has "${tag}", but its code does not.`),
    ];
  });
  const strays = [...files.keys()]
    .filter((path) => !reachedAnywhere.has(path) && files.get(path).uses.length > 0)
    .flatMap((path) => [...tagsCalledFor(path).used].map((tag) => [path, tag]))
    .concat([...inThemes].map((tag) => ['themes/', tag]))
    .filter(([, tag]) => !documentedAnywhere.has(tag))
    .map(([path, tag]) => `${path} calls for "${tag}", which no comment has.`);
  return [...gaps, ...strays];
}
