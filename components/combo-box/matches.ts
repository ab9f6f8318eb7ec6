import { keptColumn, shownColumn, type Column } from '../../core/data/access/columns.js';
import { sourceOf } from '../../core/data/access/list-source.js';
import { cellOf, schemaOf } from '../../core/data/access/records.js';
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

export function optionOf(record: Model, fields: OptionFields): Option {
  const schema = schemaOf(record);
  const shown = schema.field(fields.display);
  return {
    value: valueOf(cellOf(record, schema.field(fields.value))),
    text: textOf(cellOf(record, shown), shown, fields),
  };
}

interface OptionRows {
  readonly count: number;
  textAt(row: number): string;
  valueAt(row: number): unknown;
}

const optionAt = (rows: OptionRows, row: number): Option => ({
  value: rows.valueAt(row),
  text: rows.textAt(row),
});

/** Reads a store's rows as options, a column at a time: no record is made. */
export class Columns {
  readonly #store: Store;
  readonly #fields: OptionFields;
  readonly #generation: unknown;
  readonly #version: number;
  readonly #found = new Map<string, Option | undefined>();

  constructor(store: Store, fields: OptionFields) {
    this.#store = store;
    this.#fields = fields;
    this.#generation = sourceOf(store).generation;
    this.#version = sourceOf(store).version;
  }

  isCurrent(store: Store, { display, value, locale }: OptionFields): boolean {
    const { generation, version } = sourceOf(store);
    const fields = this.#fields;
    const isSameRows = generation === this.#generation && version === this.#version;
    return isSameRows && display === fields.display && value === fields.value && locale === fields.locale;
  }

  /** The rows that pass the store's filters, in its order. */
  shown(): OptionRows {
    return this.#read(shownColumn);
  }

  /** Finds rows that the store's filters hide, too. */
  find(key: string): Option | undefined {
    if (!this.#found.has(key)) {
      const rows = this.#read(keptColumn);
      let row = 0;
      while (row < rows.count && plainText(rows.valueAt(row)) !== key) row++;
      this.#found.set(key, row < rows.count ? optionAt(rows, row) : undefined);
    }
    return this.#found.get(key);
  }

  #read(columnOf: (store: Store, field: Field) => Column): OptionRows {
    const fields = this.#fields;
    const { schema } = this.#store.model;
    const shown = schema.field(fields.display);
    const texts = columnOf(this.#store, shown);
    const values = columnOf(this.#store, schema.field(fields.value));
    return {
      count: texts.count,
      textAt: (row) => textOf(texts.cellAt(row), shown, fields),
      valueAt: (row) => valueOf(values.cellAt(row)),
    };
  }
}

/** The options whose text contains a query, in the store's order. The store's own filters are not touched. */
export class Matches {
  readonly columns: Columns;
  readonly query: string;
  readonly count: number;
  /** The index of the first option that begins with the query, and of the one that is the query; or -1. */
  readonly begins: number = -1;
  readonly exact: number = -1;
  readonly #rows: OptionRows;
  /** The row of each match. With no query there is none, as every row matches. */
  readonly #matching: Uint32Array | undefined;

  /** With `keepsAll`, the rows have been matched already, by a server. */
  constructor(columns: Columns, query: string, keepsAll: boolean) {
    const all = columns.shown();
    this.columns = columns;
    this.query = query;
    this.#rows = all;
    this.count = all.count;
    if (!query) return;
    const pattern = patternFor(query);
    const [contains, begins] = [new RegExp(pattern, 'i'), new RegExp(`^${pattern}`, 'i')];
    const matching = new Uint32Array(all.count);
    const lower = query.toLowerCase();
    let count = 0;
    for (let index = 0; index < all.count; index++) {
      const text = all.textAt(index);
      if (!keepsAll && !contains.test(text)) continue;
      if (this.begins < 0 && begins.test(text)) this.begins = count;
      if (this.exact < 0 && text.length === query.length && text.toLowerCase() === lower) this.exact = count;
      matching[count++] = index;
    }
    this.#matching = matching;
    this.count = count;
  }

  at(index: number): Option | undefined {
    return index >= 0 && index < this.count ? optionAt(this.#rows, this.#rowOf(index)) : undefined;
  }

  indexOf(value: unknown): number {
    const key = plainText(value);
    for (let index = 0; index < this.count; index++)
      if (plainText(this.#rows.valueAt(this.#rowOf(index))) === key) return index;
    return -1;
  }

  #rowOf(index: number): number {
    return this.#matching?.[index] ?? index;
  }
}
