import { guarded } from '../../base/guarded.js';
import { Field, rawOf, valueOf, type SortKey } from '../fields/field.js';
import type { CodeAt } from '../table/once-by-code.js';
import type { Table } from '../table/table.js';

/** A column of a table, read without making records. */
export interface Source {
  field: Field;
  /** `null` for a value that is missing or cannot be converted. */
  valueAt(slot: number): unknown;
  keyOf(value: unknown): SortKey;
  /** If the column is dictionary-coded. */
  codeAt: CodeAt | undefined;
}

export function sourceOf(table: Table, name: string, type: string | undefined): Source {
  const own = table.need(name);
  const field = type && type !== own.config.type ? new Field({ name, type }) : own;
  const cellAt = table.cells(own);
  const keyOf = (value: unknown): SortKey => field.sortKey(value);
  return {
    field,
    codeAt: table.codes(own),
    valueAt(slot) {
      const cell = cellAt(slot);
      return valueOf(field === own ? cell : field.toCell(rawOf(cell)));
    },
    keyOf: field.config.sortType || field.type.sortKey ? guarded(keyOf, null) : keyOf,
  };
}
