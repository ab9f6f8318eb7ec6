// The pages of docs/reference/: an index, one for each element family, and those for what elements share.
import { format, resolveConfig } from 'prettier';
import { classesIn, elementsIn } from './declarations.mjs';

export const REFERENCE = 'docs/reference';

const NOTICE = '<!-- Made from the comments in the source by `npm run reference`. -->';
/** Their members are listed once, and not with each element that has them. */
const BASES = {
  Renderable: 'Renderable',
  BindableElement: 'Bindable',
  FormControl: 'FieldElement',
  FieldElement: 'FieldElement',
};
const PAGE_WIDE = { tokens: 'Theme tokens', Feedback: 'Dragging', FocusManager: 'Focus manager' };

const code = (text) => (text ? `\`${text}\`` : '');
const typeOf = ({ type }) => type.text.replace(/ \| undefined$/, '');

function table(heading, columns, rows) {
  if (rows.length === 0) return [];
  const used = columns.map((_, at) => rows.some((row) => row[at]));
  const line = (cells) =>
    `| ${cells
      .filter((_, at) => used[at])
      .map((cell) => cell.replaceAll('|', '\\|').replace(/\s+/g, ' '))
      .join(' | ')} |`;
  // Prettier would pad every cell to the longest, so that one new row changed them all.
  return [
    `### ${heading}`,
    ['<!-- prettier-ignore -->', ...[columns, columns.map(() => '---'), ...rows].map(line)].join('\n'),
  ];
}

function callOf({ name, parameters, return: result }) {
  const list = parameters.map(
    (each) => `${each.rest ? '...' : ''}${each.name}${each.optional ? '?' : ''}: ${typeOf(each)}`,
  );
  return `${name}(${list.join(', ')})${result.type.text === 'void' ? '' : `: ${result.type.text}`}`;
}

function tables(lists, isListed = () => true) {
  const rows = (list, toRow) =>
    (lists[list] ?? []).filter(isListed).flatMap((entry) => {
      const row = toRow(entry);
      return row ? [[...row, entry.description]] : [];
    });
  const property = (member) => [
    code(member.name) + (member.readonly ? ' (read-only)' : ''),
    code(member.attribute),
    code(typeOf(member)),
    code(member.default),
  ];
  const detail = ({ type }) => code(/^CustomEvent<(?!null)(.*)>$/.exec(type.text)?.[1]);
  return [
    table(
      'Properties',
      ['Property', 'Attribute', 'Type', 'Default', 'Description'],
      rows('members', (each) => each.kind === 'field' && property(each)),
    ),
    table(
      'Attributes with no property',
      ['Attribute', 'Type', 'Description'],
      rows('attributes', ({ name, fieldName, type }) => !fieldName && [code(name), code(type.text)]),
    ),
    table(
      'Methods',
      ['Method', 'Description'],
      rows('members', (each) => each.kind === 'method' && [code(callOf(each))]),
    ),
    table(
      'Events',
      ['Event', 'Detail', 'Description'],
      rows('events', (each) => [code(each.name), detail(each)]),
    ),
    table(
      'Slots',
      ['Slot', 'Description'],
      rows('slots', ({ name }) => [code(name) || '(default)']),
    ),
    table(
      'Parts',
      ['Part', 'Description'],
      rows('cssParts', ({ name }) => [code(name)]),
    ),
    table(
      'Custom properties',
      ['Name', 'Description'],
      rows('cssProperties', ({ name }) => [code(name)]),
    ),
  ].flat();
}

const baseOf = ({ inheritedFrom }) => BASES[inheritedFrom?.name];

function elementSection(element) {
  const bases = [...new Set(element.members.flatMap((each) => baseOf(each) ?? []))];
  const links = bases.map((title) => `[${title}](bases.md#${title.toLowerCase()})`);
  return [
    `## ${element.tagName}`,
    element.description,
    `Class ${code(element.name)}. It also has the members of ${new Intl.ListFormat('en-GB').format(links)}.`,
    // Each field's value has a type of its own.
    ...tables(element, (entry) => !baseOf(entry) || (entry.kind === 'field' && entry.name === 'value')),
  ];
}

function basesPage(manifest) {
  const classes = classesIn(manifest);
  const sections = ['Renderable', 'BindableElement', 'FieldElement'].flatMap((name) => {
    const base = classes.find((each) => each.name === name);
    const title = BASES[name];
    return [`## ${title}`, base.description, ...tables(base, (entry) => (baseOf(entry) ?? title) === title)];
  });
  return ['# Base classes', 'What several elements have in common.', ...sections];
}

function indexPage(elements) {
  const firstSentence = (text) => /^.*?\.(?=\s|$)/s.exec(text)[0];
  const rows = elements.map(({ tagName, family, description }) => [
    `[${code(tagName)}](${family}.md#${tagName})`,
    code(`mullion/${family}`),
    firstSentence(description),
  ]);
  return [
    '# Element reference',
    'See also the [base classes](bases.md), and the [tokens, parts and events](page-wide.md) that belong to no one element.',
    table('', ['Tag', 'Import', 'Description'], rows)[1],
  ];
}

/** The text of each page, by its path. `shared` is from `sharedLists`. */
export async function referencePages(manifest, shared) {
  const elements = elementsIn(manifest);
  const families = [...new Set(elements.map(({ family }) => family))].map((family) => [
    family,
    [
      `# mullion/${family}`,
      ...elements
        .filter((each) => each.family === family)
        .sort((a, b) => (b.tagName === `mu-${family}`) - (a.tagName === `mu-${family}`))
        .flatMap(elementSection),
    ],
  ]);
  const pageWide = shared.flatMap((each) => [
    `## ${PAGE_WIDE[each.name] ?? each.name}`,
    each.description,
    ...tables(each),
  ]);
  const pages = [
    ['README', indexPage(elements)],
    ['bases', basesPage(manifest)],
    ['page-wide', ['# Page-wide names', ...pageWide]],
    ...families,
  ];
  const options = { ...(await resolveConfig('README.md')), parser: 'markdown' };
  const written = pages.map(async ([name, blocks]) => [
    `${REFERENCE}/${name}.md`,
    await format([NOTICE, ...blocks].join('\n\n'), options),
  ]);
  return new Map(await Promise.all(written));
}
