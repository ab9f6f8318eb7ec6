// Reads what a load or a caller hands a store.
import type { ResultSet } from '../formats/result-set.js';
import { Model } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { checkRows } from '../proxies/proxy.js';
import type { Inference } from './inference.js';

/** Also refuses what is not a list of rows, in the same pass. */
function holdsRecords(rows: readonly object[]): boolean {
  let holds = false;
  if (!Array.isArray(rows)) checkRows(rows);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (row?.constructor === Object) continue;
    if (typeof row !== 'object' || row === null) checkRows(rows);
    holds ||= row instanceof Model;
  }
  return holds;
}

/** The plain rows, and by their slots the records that were given in place of rows. */
export function separateRecords(items: readonly object[]): {
  rows: readonly object[];
  given: Map<number, Model>;
} {
  const given = new Map<number, Model>();
  if (!holdsRecords(items)) return { rows: items, given };
  const rows = items.map((item, slot) => {
    if (!(item instanceof Model)) return item;
    given.set(slot, item);
    return item.data;
  });
  return { rows, given };
}

/** Fields from a reply take the place of inferred ones, and fill the gaps in declared ones. */
export function takeFields(
  schema: Schema,
  inference: Inference | undefined,
  { rows, fields, inferred }: ResultSet,
): void {
  if (!fields) {
    if (!schema.declaresAll) inference?.replace(rows, inferred);
  } else if (inference) {
    schema.setFields(fields);
    schema.declaresAll = true;
  } else schema.addFields(fields);
}
