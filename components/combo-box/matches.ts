import { plainText } from '../../core/values/display.js';
import { Unreadable, valueOf, type Cell, type Field } from '../../core/data/fields/field.js';
import type { Model } from '../../core/data/model/model.js';
import type { Store } from '../../core/data/store/store.js';
import type { Option } from '../field/option-source.js';
import { patternFor } from './text-pattern.js';

export interface OptionFields {
  display: string;
  value: string;
  locale: string | undefined;
}

function textOf(cell: Cell, shown: Field, fields: OptionFields): string {
  if (cell instanceof Unreadable) return plainText(cell.raw);
  return cell === null ? '' : shown.type.format(cell, fields);
}

export function optionOf({ $values: values }: Model, fields: OptionFields): Option {
  const shown = values.schema.field(fields.display);
  return {
    value: valueOf(values.cell(values.schema.field(fields.value))),
    text: textOf(values.cell(shown), shown, fields),
  };
}

/** Reads a store's rows as options, straight from its table: no record is made. */
export class Columns {
  readonly store: Store;
  readonly textAt: (slot: number) => string;
  readonly valueAt: (slot: number) => unknown;
  readonly isCurrent: (store: Store, fields: OptionFields) => boolean;
  readonly #found = new Map<string, Option | undefined>();

  constructor(store: Store, fields: OptionFields) {
    const { table, version } = store.rows;
    const shown = table.schema.field(fields.display);
    const texts = table.cells(shown);
    const values = table.cells(table.schema.field(fields.value));
    this.store = store;
    this.valueAt = (slot) => valueOf(values(slot));
    this.textAt = (slot) => textOf(texts(slot), shown, fields);
    this.isCurrent = (other, { display, value, locale }) =>
      other.rows.table === table &&
      other.rows.version === version &&
      display === fields.display &&
      value === fields.value &&
      locale === fields.locale;
  }

  optionAt(slot: number): Option {
    return { value: this.valueAt(slot), text: this.textAt(slot) };
  }

  /** Finds rows that the store's filters hide, too. */
  find(key: string): Option | undefined {
    if (!this.#found.has(key)) {
      const { size } = this.store.rows.table;
      let slot = 0;
      while (slot < size && plainText(this.valueAt(slot)) !== key) slot++;
      this.#found.set(key, slot < size ? this.optionAt(slot) : undefined);
    }
    return this.#found.get(key);
  }
}

/** The options whose text contains a query, in the store's order. The store's own filters are not touched. */
export class Matches {
  readonly columns: Columns;
  readonly query: string;
  readonly slots: Uint32Array;
  /** The index of the first option that begins with the query, and of the one that is the query; or -1. */
  readonly begins: number = -1;
  readonly exact: number = -1;

  /** With `keepsAll`, the rows have been matched already, by a server. */
  constructor(columns: Columns, query: string, keepsAll: boolean) {
    const all = columns.store.rows.view.slots();
    this.columns = columns;
    this.query = query;
    this.slots = all;
    if (!query) return;
    const pattern = patternFor(query);
    const [contains, begins] = [new RegExp(pattern, 'i'), new RegExp(`^${pattern}`, 'i')];
    const slots = new Uint32Array(all.length);
    const lower = query.toLowerCase();
    let count = 0;
    for (let index = 0; index < all.length; index++) {
      const text = columns.textAt(all[index]);
      if (!keepsAll && !contains.test(text)) continue;
      if (this.begins < 0 && begins.test(text)) this.begins = count;
      if (this.exact < 0 && text.length === query.length && text.toLowerCase() === lower) this.exact = count;
      slots[count++] = all[index];
    }
    this.slots = slots.subarray(0, count);
  }

  at(index: number): Option | undefined {
    return index >= 0 && index < this.slots.length ? this.columns.optionAt(this.slots[index]) : undefined;
  }

  indexOf(value: unknown): number {
    const key = plainText(value);
    return this.slots.findIndex((slot) => plainText(this.columns.valueAt(slot)) === key);
  }
}
