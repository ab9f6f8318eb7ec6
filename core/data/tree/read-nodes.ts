// Turns nested rows, flat rows with parent ids, or a mix, into one list. It changes no store.
import { DataError } from '../../base/data-error.js';
import { plainText } from '../../values/display.js';
import { rawOf } from '../fields/field.js';
import { Model } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { isObject, type Row } from '../../values/own-keys.js';
import { checkRows } from '../proxies/proxy.js';
import { HashIndex, sameId } from '../table/hash-index.js';
import { ROOT } from './links.js';
import type { TreeSettings } from './tree-config.js';

export interface NodeList {
  rows: object[];
  /** The index in `rows` of each one's parent; `ROOT` for the node that they were read for. */
  parents: number[];
  idAt(index: number): unknown;
  /** Whether rows were joined by their parent ids, in which case they are all that there is. */
  isFlat: boolean;
  /** Names the rows whose parents are missing, and which are at the top instead. */
  warning: DataError | undefined;
}

/** Reads a field's raw value from rows. */
export function readerOf(schema: Schema, name: string): (row: object) => unknown {
  const { plainKey, sourceKey, read } = schema.field(name);
  return plainKey !== undefined && plainKey === sourceKey ? (row) => (row as Row)[plainKey] : read;
}

function few(items: readonly string[]): string {
  return items.slice(0, 10).join(', ') + (items.length > 10 ? ` and ${items.length - 10} more` : '');
}

const quoted = (id: unknown): string => `"${plainText(id)}"`;

export function duplicatesError(ids: readonly unknown[]): DataError {
  const names = few([...new Set(ids.map(quoted))]);
  return new DataError('parse', `Each node of a tree needs an id of its own. Used more than once: ${names}.`);
}

const cycleError = (ids: readonly unknown[]): DataError =>
  new DataError(
    'parse',
    `A node cannot be its own ancestor. There is a cycle through ${few(ids.map(quoted))}.`,
  );

export function flatten(
  top: readonly object[],
  schema: Schema,
  { childrenProperty }: TreeSettings,
): Pick<NodeList, 'rows' | 'parents'> {
  checkRows(top);
  const [childrenOf, idOf] = [readerOf(schema, childrenProperty), readerOf(schema, schema.idProperty)];
  const rows: object[] = [];
  const parents: number[] = [];
  const path = [{ list: top, at: 0, parent: ROOT }];
  while (path.length > 0) {
    const level = path[path.length - 1];
    if (level.at === level.list.length) {
      path.pop();
      continue;
    }
    const item = level.list[level.at++];
    if (!isObject(item)) checkRows(level.list);
    const row = item instanceof Model ? item.data : item;
    rows.push(row);
    parents.push(level.parent);
    const list = childrenOf(row);
    if (!Array.isArray(list) || list.length === 0) continue;
    // A descent that never ends repeats itself, so in time it meets the list that it was in halfway down.
    if (list === path[path.length >> 1].list) throw cycleError([idOf(row)]);
    path.push({ list, at: 0, parent: rows.length - 1 });
  }
  return { rows, parents };
}

function refuseCycles({ parents, idAt }: NodeList): void {
  const seenFrom = new Uint32Array(parents.length);
  for (let start = 0; start < parents.length; start++) {
    let at = start;
    for (; at !== ROOT && seenFrom[at] === 0; at = parents[at]) seenFrom[at] = start + 1;
    if (at === ROOT || seenFrom[at] !== start + 1) continue;
    const ids = [idAt(at)];
    for (let each = parents[at]; each !== at; each = parents[each]) ids.push(idAt(each));
    throw cycleError(ids);
  }
}

/** `ownerId` is the id of the node whose children these are. Throws for cycles and duplicate ids. */
export function readNodes(
  top: readonly object[],
  ownerId: unknown,
  schema: Schema,
  settings: TreeSettings,
): NodeList {
  const { rows, parents } = flatten(top, schema, settings);
  const idField = schema.field(schema.idProperty);
  const idOf = readerOf(schema, schema.idProperty);
  const idAt = (index: number): unknown => {
    const raw = idOf(rows[index]);
    return idField.passes(raw) ? raw : rawOf(schema.cellIn(rows[index], idField));
  };
  const list: NodeList = { rows, parents, idAt, isFlat: false, warning: undefined };
  let index: HashIndex | undefined;
  const find = (id: unknown): number => (index ??= new HashIndex(rows.length, idAt)).find(id, () => true);

  const duplicates: unknown[] = [];
  for (let at = 0, highest = -Infinity; at < rows.length; at++) {
    const id = idAt(at);
    // Ids that count up need no index.
    if (!index && typeof id === 'number' && id > highest) highest = id;
    else if (id !== null && find(id) !== at) duplicates.push(id);
  }
  if (duplicates.length > 0) throw duplicatesError(duplicates);

  const parentIdOf = readerOf(schema, settings.parentIdProperty);
  const orphans: string[] = [];
  for (let at = 0; at < rows.length; at++) {
    const parentId = parents[at] === ROOT ? (parentIdOf(rows[at]) ?? '') : '';
    if (parentId === '') continue;
    const parent = find(parentId);
    if (parent >= 0) [parents[at], list.isFlat] = [parent, true];
    else if (!sameId(parentId, ownerId)) orphans.push(`${quoted(idAt(at))} (parent ${quoted(parentId)})`);
  }
  if (list.isFlat) refuseCycles(list);
  if (orphans.length > 0)
    list.warning = new DataError(
      'parse',
      `The parents of these nodes are missing, so they are at the top: ${few(orphans)}.`,
    );
  return list;
}
