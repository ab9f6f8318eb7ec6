import type { Field } from '../fields/field.js';
import type { Column, RowSource, TableRows } from './row-source.js';

/** A source that is left as it is, with the rows that a table has added or replaced kept beside it. */
export class PatchedRows implements TableRows {
  length: number;
  readonly #source: RowSource;
  readonly #patches = new Map<number, object>();
  readonly #columns = new WeakMap<Field, Column | undefined>();
  /** Each slot's slot in the source, once they differ. */
  #origins: Uint32Array | undefined;

  constructor(source: RowSource) {
    this.#source = source;
    this.length = source.length;
  }

  column(field: Field): Column | undefined {
    if (!this.#columns.has(field)) this.#columns.set(field, this.#patchedColumn(field));
    return this.#columns.get(field);
  }

  rawAt(slot: number, field: Field): unknown {
    const column = this.column(field);
    return column ? column.rawAt(slot) : field.read(this.rowAt(slot));
  }

  rowAt(slot: number): object {
    return this.#patchAt(slot) ?? this.#source.rowAt(this.#originOf(slot));
  }

  setRow(slot: number, row: object): void {
    this.#patches.set(slot, row);
    this.length = Math.max(this.length, slot + 1);
  }

  pick(slots: readonly number[]): TableRows {
    const picked = new PatchedRows(this.#source);
    picked.length = slots.length;
    picked.#origins = Uint32Array.from(slots, (slot) => this.#originOf(slot));
    slots.forEach((slot, at) => {
      const patch = this.#patchAt(slot);
      if (patch) picked.#patches.set(at, patch);
    });
    return picked;
  }

  #patchedColumn(field: Field): Column | undefined {
    const column = this.#source.column(field);
    if (!column) return undefined;
    const codeAt = column.codeAt?.bind(column);
    return {
      rawAt: (slot) => {
        const patch = this.#patchAt(slot);
        return patch ? field.read(patch) : column.rawAt(this.#originOf(slot));
      },
      codeAt: codeAt && ((slot) => (this.#patchAt(slot) ? -1 : codeAt(this.#originOf(slot)))),
    };
  }

  #patchAt(slot: number): object | undefined {
    return this.#patches.size > 0 ? this.#patches.get(slot) : undefined;
  }

  #originOf(slot: number): number {
    return this.#origins?.[slot] ?? slot;
  }
}
