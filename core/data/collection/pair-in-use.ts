// For a large file in place of many rows. Comparing every row would hold the page up, and only a row that has a
// record or is referred to can be missed.
import { plainText } from '../../values/display.js';
import { rawOf } from '../fields/field.js';
import { GONE, type Table } from '../table/table.js';
import { sameRow, type Arrival, type Pairing } from './reconcile.js';

/** How many rows with the same first value are compared whole, for each row that is sought. */
const MOST_TRIES = 200;

export function pairInUse(old: Table, next: Table, arrival: Arrival): Pairing {
  const inUse: number[] = [];
  const { records, size } = old;
  for (let slot = 0; slot < size; slot++)
    if (arrival.isReferred(old.keyAt(slot)) && !records.has(slot)) inUse.push(slot);
  for (const slot of records.keys()) if (old.stateAt(slot) !== GONE) inUse.push(slot);
  inUse.sort((a, b) => old.positionOf(a) - old.positionOf(b));

  const matches = new Map<number, number>();
  const isFree = (slot: number): boolean => !matches.has(slot);
  const [oldIdAt, idAt] = [old.idReader(), next.idReader()];
  const { idProperty, fields } = next.schema;
  /** Rows with no id that have moved are known by their content. These are by their first value. */
  const sought = new Map<string, number[]>();
  for (const slot of inUse) {
    const record = records.get(slot);
    if (record?.phantom && arrival.keepEdits) continue;
    const id = record?.$values.before.get(idProperty) ?? oldIdAt(slot);
    const isInPlace = slot < next.size && isFree(slot) && idAt(slot) === id;
    if (id !== null) {
      const found = isInPlace ? slot : next.slotOfId(id, isFree);
      if (found >= 0) matches.set(found, slot);
    } else if (isInPlace && sameRow(old.rowAt(slot), next.rowAt(slot))) matches.set(slot, slot);
    else if (fields[0]?.read(old.rowAt(slot)) !== undefined) {
      const value = plainText(rawOf(next.schema.cellIn(old.rowAt(slot), fields[0])));
      if (!sought.get(value)?.push(slot)) sought.set(value, [slot]);
    }
  }

  const firstAt = sought.size > 0 ? next.cells(fields[0]) : undefined;
  for (let slot = 0, tries = inUse.length * MOST_TRIES; firstAt && slot < next.size && tries > 0; slot++) {
    const candidates = sought.get(plainText(rawOf(firstAt(slot))));
    if (!candidates?.length || !isFree(slot)) continue;
    const row = next.rowAt(slot);
    const at = candidates.slice(0, MOST_TRIES).findIndex((candidate) => sameRow(old.rowAt(candidate), row));
    tries -= at < 0 ? Math.min(candidates.length, MOST_TRIES) : at + 1;
    if (at >= 0) matches.set(slot, candidates.splice(at, 1)[0]);
  }
  return { inUse, matches };
}
