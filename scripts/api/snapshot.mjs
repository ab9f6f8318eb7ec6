// The public API as a sorted list with one name a line, and what a change takes away from it.
import { readFileSync, readdirSync } from 'node:fs';
import { LISTS } from './comments.mjs';
import { classesIn } from './declarations.mjs';
import { sharedLists } from './manifest.mjs';
import { entryPoints, exportsOf, isOurs, ts } from './program.mjs';
import { signaturesOf } from './signatures.mjs';
import { namedIn } from './type-text.mjs';

export const SNAPSHOT = 'test/fixtures/api.txt';

const KINDS = {
  attributes: 'attribute',
  ...Object.fromEntries(Object.entries(LISTS).map(([tag, list]) => [list, tag])),
};

function markupLines(owner, lists) {
  return Object.entries(KINDS).flatMap(([list, kind]) =>
    (lists[list] ?? [])
      .filter(({ inheritedFrom }) => inheritedFrom?.name !== 'Renderable')
      .map(({ name, type }) => `${owner} ${kind} ${name || '(default)'}${type ? `: ${type.text}` : ''}`),
  );
}

function typeLines(source, exported) {
  const { checker } = source;
  const events = checker.resolveName('HTMLElementEventMap', undefined, ts.SymbolFlags.Type).declarations;
  const pending = new Set(
    [...exported, ...events.filter(isOurs).flatMap((each) => namedIn(checker, each))].filter(isOurs),
  );
  const all = [];
  for (const declaration of pending) {
    const { lines, named } = signaturesOf(checker, declaration);
    all.push(...lines);
    for (const each of named) pending.add(each);
  }
  return all;
}

export function snapshotOf(source, manifest) {
  const exported = [...entryPoints].flatMap(([entry, path]) =>
    exportsOf(source, path).map(([name, symbol]) => ({ entry, name, symbol })),
  );
  const sections = [
    [
      ...Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports).map(
        (path) => `package ${path}`,
      ),
      ...readdirSync('themes').map((name) => `package ./themes/${name}`),
    ],
    exported.map(
      ({ entry, name, symbol }) =>
        `${entry} exports ${symbol.flags & ts.SymbolFlags.Value ? '' : 'type '}${name}`,
    ),
    classesIn(manifest).flatMap(({ tagName, name, ...lists }) => {
      if (tagName) return [`<${tagName}>: ${name}`, ...markupLines(`<${tagName}>`, lists)];
      return name === 'Renderable' ? markupLines('<*>', lists) : [];
    }),
    sharedLists(source).flatMap((lists) => markupLines('page', lists)),
    typeLines(
      source,
      exported.flatMap(({ symbol }) => symbol.declarations),
    ),
  ];
  // A thing's own line goes before those of its members.
  const order = (line) => line.replace(/: /, '\0');
  const sorted = (lines) => [...new Set(lines)].sort((a, b) => (order(a) < order(b) ? -1 : 1));
  return `${sections.map((lines) => sorted(lines).join('\n')).join('\n\n')}\n`;
}

/** A report on each line of the snapshot `before` that `after` lacks. New lines break nothing. */
export function lossesBetween(before, after) {
  const [old, now] = [before, after].map((text) => new Set(text.split(/\r?\n/)));
  const nameIn = (line) => line.split(': ')[0].replace(/\?$/, '');
  const added = [...now].filter((line) => !old.has(line));
  return [...old]
    .filter((line) => !now.has(line))
    .map((line) => {
      const successor = added.find((each) => nameIn(each) === nameIn(line));
      return successor ? `Changed: ${line}\n     to: ${successor}` : `Removed: ${line}`;
    });
}
