// What editors and their undo history do with records.
import type { Words } from '../../language/words.js';
import type { Cell } from '../fields/field.js';
import type { Model } from '../model/model.js';
import { validateRecord, type FieldError } from '../model/validation.js';
import type { Store } from '../store/store.js';
import { GONE } from '../table/table.js';
import { sourceOf } from './list-source.js';
import { cellOf, schemaOf } from './records.js';

export const cellsOf = (record: Model, names: readonly string[]): Cell[] =>
  names.map((name) => cellOf(record, schemaOf(record).field(name)));

/** Sets cells that `cellsOf` gave. Unlike `set`, it does not put them through a field's `convert` again. */
export function restoreCells(record: Model, names: readonly string[], cells: readonly Cell[]): void {
  const changed = record.$values.restore(names.map((name, at) => [name, cells[at]]));
  if (changed.length === 0) return;
  record.$state.edited(changed, record.phantom);
  record.$announce(changed, 'edit');
}

/** What would be wrong with the record if it had the values, which are by field name. Nobody hears of the trial. */
export function problemsWith(
  record: Model,
  values: ReadonlyMap<string, unknown>,
  words?: Words,
): FieldError[] {
  const { $values: own } = record;
  const fields = [...values.keys()].map((name) => own.schema.field(name));
  const before = fields.map((field) => [field, own.cell(field)] as const);
  own.edit(fields.map((field) => [field, own.toCell(field, values.get(field.name))]));
  try {
    return validateRecord(record, words).errors;
  } finally {
    own.edit(before);
  }
}

/** Keeps a new record out of the store's syncs, while those of the others go on. Returns the release. */
export function withhold(store: Store, record: Model): () => void {
  record.$state.isWithheld = true;
  return () => {
    record.$state.isWithheld = false;
    store.collection.onPending?.();
  };
}

/** Whether the record has left the store for good: it is not even waiting for its removal to be synced. */
export const isGone = (store: Store, record: Model): boolean => store.collection.stateOf(record) === GONE;

/** Whether a load has dropped a record that the server still has, so that a later load may bring its row. */
export const mayReturn = (store: Store, record: Model): boolean =>
  isGone(store, record) && !record.phantom && !record.$state.erased;

/** The record if it is in the store, or else the one that a load has made for its row since it was dropped. */
export function successorOf(store: Store, record: Model): Model | undefined {
  if (sourceOf(store).has(record.key)) return record;
  const isDropped = isGone(store, record) && record.id !== null && !record.$state.erased;
  return isDropped ? store.getById(record.id) : undefined;
}

/** Where records are in the store's natural order, whatever it is sorted by. */
export type Positions = ReadonlyMap<Model, number>;

/** To be taken before the records are removed. */
export function positionsOf({ collection }: Store, records: readonly Model[]): Positions {
  const entries = records.map(
    (record) => [record, collection.table.positionOf(collection.slotOf(record))] as const,
  );
  return new Map(entries.sort((a, b) => a[1] - b[1]));
}

/** Adds removed records again, each at its position. Returns those that were not back already. */
export function putBack(store: Store, positions: Positions): Model[] {
  const { collection } = store;
  const records = [...positions.keys()].filter((record) => !successorOf(store, record));
  const places = Array.from({ length: collection.table.size }, (_, slot) =>
    collection.table.positionOf(slot),
  );
  // Those that a load has dropped get new slots, and the positions after them have closed up.
  const dropped = records.filter((record) => collection.slotOf(record) < 0);
  for (const record of records) if (!record.phantom) record.$state.failure = undefined;
  store.add(records);
  dropped.forEach((record, earlier) => {
    places[collection.slotOf(record)] = (positions.get(record) ?? 0) - earlier - 0.5;
  });
  collection.table.move(
    [...places.keys()].sort((a, b) => places[a] - places[b]),
    -1,
  );
  for (const record of records) collection.view.invalidate(collection.slotOf(record));
  return records;
}

/**
 * After a save that moves rows between the server's pages, a store loads its pages again. This puts that off
 * while the edited record is shown, so that its editor keeps its row. Returns the release.
 */
export function putOffReloads(store: Store, edited: () => Model): () => void {
  return store.loader.pages.putOff(() => store.indexOf(edited()));
}
