// The public API against its comments, its reference pages and its snapshot.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { findGaps } from '../../scripts/api/coverage.mjs';
import { classesIn, elementsIn, readManifest } from '../../scripts/api/declarations.mjs';
import { sharedLists } from '../../scripts/api/manifest.mjs';
import { readProgram } from '../../scripts/api/program.mjs';
import { REFERENCE, referencePages } from '../../scripts/api/reference.mjs';
import { SNAPSHOT, lossesBetween, snapshotOf } from '../../scripts/api/snapshot.mjs';

const source = readProgram();
const manifest = readManifest();
const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const assertNone = (problems, advice) => assert.ok(problems.length === 0, [...problems, advice].join('\n'));

/** An edit for `readProgram`, which makes each `[from, to]` replacement. */
const replacing =
  (...pairs) =>
  (text) =>
    pairs.reduce((result, [from, to]) => {
      assert.ok(result.includes(from), `This test needs "${from}" in the source.`);
      return result.replace(from, to);
    }, text);

test('the manifest has every element that the package defines, with what it inherits', () => {
  const defined = source.files.flatMap(({ text }) =>
    [...text.matchAll(/^define\('([\w-]+)'/gm)].map(([, tag]) => tag),
  );
  const elements = elementsIn(manifest);
  assert.deepEqual(
    elements.map(({ tagName }) => tagName),
    defined.sort(),
  );

  const combo = elements.find(({ tagName }) => tagName === 'mu-combo-box');
  const member = (name) => combo.members.find((each) => each.name === name);
  assert.equal(member('queryDelay').attribute, 'query-delay');
  assert.equal(member('queryDelay').default, '250');
  assert.equal(member('emptyText').inheritedFrom.name, 'BindableElement');
  assert.equal(member('validity').readonly, true);
  for (const hidden of ['formEntries', 'disconnectSignal', 'connectedCallback'])
    assert.equal(member(hidden), undefined);
});

test("the manifest has a tree grid's attributes, which have no property", () => {
  const { attributes } = elementsIn(manifest).find(({ tagName }) => tagName === 'mu-data-grid');
  assert.deepEqual(
    attributes.filter(({ fieldName }) => !fieldName).map(({ name, type }) => `${name}: ${type.text}`),
    [
      'append-only: boolean',
      'allow-container-drops: boolean',
      'allow-parent-inserts: boolean',
      'expand-delay: number',
    ],
  );
});

test('editors get the words that an attribute takes', () => {
  const { tags } = JSON.parse(read('dist/vscode.html-custom-data.json'));
  const { attributes } = tags.find(({ name }) => name === 'mu-data-grid');
  assert.deepEqual(attributes.find(({ name }) => name === 'editing').values, [
    { name: 'cell' },
    { name: 'row' },
  ]);
  assert.equal(JSON.parse(read('dist/web-types.json')).contributions.html.elements.length, tags.length);
});

test('the declarations of each entry point have the types of its tags and events', () => {
  const untyped = elementsIn(manifest).flatMap(({ tagName, family, events }) => {
    const paths = new Set([`dist/components/${family}/index.d.ts`]);
    let declared = '';
    for (const path of paths) {
      const text = read(path).replace(/\/\*.*?\*\//gs, '');
      declared += text;
      for (const [, name] of text.matchAll(/['"](\.[^'"]+)\.js['"]/g))
        paths.add(join(path, '..', `${name}.d.ts`));
    }
    return [tagName, ...events.map(({ name }) => name)]
      .filter((name) => name.startsWith('mu-') && !declared.includes(`'${name}':`))
      .map((name) => `mullion/${family} has no type for ${name}.`);
  });
  assertNone(untyped, 'Add `export type {} from` the file that declares it to the index.ts.');
});

test('the comments list exactly the parts, events, slots and custom properties in the code', () => {
  assertNone(findGaps(source), 'Correct the class comments, and run `npm run reference`.');
});

test('that check notices a name that only the code has, and one that only a comment has', () => {
  const edited = readProgram({
    'components/tooltip/tooltip.ts': replacing(
      ['part="tooltip"', 'part="bubble bubble-${this.placement}"'],
      ["CustomEvent('mu-open')", "CustomEvent('mu-shown')"],
      ['<slot', '<slot name="text"'],
    ),
    'components/tooltip/tooltip.styles.ts': replacing(['--mu-tooltip-color', '--mu-tooltip-ink']),
  });
  const known = findGaps(source);
  const lacked = ['bubble', 'bubble-top', 'bubble-bottom', 'bubble-start', 'bubble-end']
    .map((name) => `@csspart ${name}`)
    .concat('@fires mu-shown', '@slot text', '@cssprop --mu-tooltip-ink');
  const stale = ['@csspart tooltip', '@fires mu-open', '@slot -', '@cssprop --mu-tooltip-color'];
  assert.deepEqual(
    findGaps(edited)
      .filter((gap) => !known.includes(gap))
      .sort(),
    [
      ...lacked.map((tag) => `mu-tooltip lacks "${tag}".`),
      ...stale.map((tag) => `mu-tooltip has "${tag}", but its code does not.`),
    ].sort(),
  );
});

test('every public member of an element has a description', () => {
  const bare = classesIn(manifest).flatMap(({ name, members }) =>
    members
      .filter(({ description }) => !description)
      .map((each) => `${each.inheritedFrom?.name ?? name}.${each.name}`),
  );
  assertNone([...new Set(bare)], 'Give each a comment, or mark it @internal.');
});

test('the reference pages are current', async () => {
  const pages = await referencePages(manifest, sharedLists(source));
  const committed = readdirSync(REFERENCE).map((name) => `${REFERENCE}/${name}`);
  const stale = [...new Set([...committed, ...pages.keys()])].filter(
    (path) => !committed.includes(path) || read(path) !== pages.get(path),
  );
  assertNone(stale, 'Run `npm run reference`.');
});

test('nothing in the API snapshot has been removed or changed', () => {
  assertNone(
    lossesBetween(read(SNAPSHOT), snapshotOf(source, manifest)),
    'If that is meant, and breaks no user or goes into a major release, run `npm run snapshot`.',
  );
});

test('the snapshot has every addition, so that those are guarded too', () => {
  const listed = new Set(read(SNAPSHOT).split('\n'));
  const unlisted = snapshotOf(source, manifest)
    .split('\n')
    .filter((line) => !listed.has(line));
  assertNone(unlisted, 'If those are meant to be public, run `npm run snapshot`.');
});

test('the first check names a removal and a changed signature, and lets an addition pass', () => {
  const edited = readProgram({
    'components/toolbar/toolbar.ts': replacing(['vertical = false;', "vertical = 'no';\n  wraps = false;"]),
    'core/data/store/store.ts': replacing(['  removeAll(', '  private removeAll(']),
  });
  assert.deepEqual(lossesBetween(snapshotOf(source, manifest), snapshotOf(edited, manifest)), [
    'Removed: Store.removeAll: () => void',
    'Changed: Toolbar.vertical: boolean\n     to: Toolbar.vertical: string',
  ]);
});
