import { Unreadable, sameCell, type Cell, type Field } from '../fields/field.js';
import { readKey, writeKey, type Row } from '../../values/own-keys.js';
import { isAlike } from './alike.js';
import { convertInRecord, rederive } from './derive.js';
import type { Schema } from './schema.js';

/** One record's values, and how they differ from those last committed. */
export class Values {
  /** The committed cell of each field that has been changed. */
  readonly before = new Map<string, Cell>();
  /** The row that the values were last read from. It is never changed. */
  source: object;
  /** Until `#isComplete`, only the values that have been used. Most records are made for one or two. */
  #data: Row = {};
  #isComplete = false;
  #unreadable: Map<string, Unreadable> | undefined;
  /** The raw form of each committed cell for which `source` is out of date; `undefined` if it has none. */
  #originals: Map<string, unknown> | undefined;
  /** For fields that read their record: raw values that were set, each with a cell that it gave. */
  #inputs: { field: Field; raw: unknown; cell: Cell }[] | undefined;

  constructor(
    readonly schema: Schema,
    row: object,
  ) {
    this.source = row;
    if (schema.computed.length > 0) this.#complete();
  }

  get data(): Row {
    if (!this.#isComplete) this.#complete();
    return this.#data;
  }

  cell(field: Field): Cell {
    const { name } = field;
    const known = field.plainKey === undefined ? undefined : this.#data[name];
    if (known !== undefined && known !== null) return known;
    if (!Object.hasOwn(this.#data, name)) {
      if (this.#isComplete || !this.schema.declares(name)) {
        // An undeclared name is a path into the data, or a key that only the complete data has.
        return field.cellIn(this.data);
      }
      this.#store(name, field.cellIn(this.source));
    }
    return this.#data[name] ?? this.#unreadable?.get(name) ?? null;
  }

  /** Converts a value that is to be set on this record. */
  toCell(field: Field, raw: unknown): Cell {
    if (!field.readsRecord) return field.toCell(raw);
    const cell = this.#convert(field, raw);
    this.#keepInput(field, raw, cell);
    return cell;
  }

  /** The raw value that a field came as, or `undefined` if it came as none or has been changed since. */
  original(field: Field): unknown {
    if (this.before.has(field.name)) return undefined;
    const raw = this.lastRaw(field);
    return raw !== undefined && isAlike(this.#convert(field, raw), this.cell(field)) ? raw : undefined;
  }

  /** The raw value that a field last came as, whatever has been done to it since. */
  lastRaw(field: Field): unknown {
    return this.#originals?.has(field.name) ? this.#originals.get(field.name) : field.read(this.source);
  }

  /** Notes the raw form in which a server has a field, where that is not the one in `source`. */
  setOriginal(field: Field, raw: unknown): void {
    (this.#originals ??= new Map()).set(field.name, raw);
  }

  /** Changes cells as edits. Returns the names of the fields that changed, derived ones included. */
  edit(cells: Iterable<readonly [Field, Cell]>): string[] {
    const changed: string[] = [];
    for (const [field, cell] of cells) this.track(field, cell, changed);
    this.follow(changed);
    return changed;
  }

  /** Changes one cell as an edit, and adds its name to `changed` if it differs. Call `follow` after the last. */
  track(field: Field, cell: Cell, changed: string[]): void {
    const { name } = field;
    const { before } = this;
    const present = this.cell(field);
    if (sameCell(present, cell)) return;
    if (field.persist && !before.has(name)) {
      // After a saved edit that the server did not echo, an edit back must not bring the old raw value back.
      const raw = this.lastRaw(field);
      if (raw !== undefined && !field.passes(raw) && this.original(field) === undefined)
        this.setOriginal(field, undefined);
      before.set(name, present);
    } else if (field.persist && sameCell(before.get(name), cell)) before.delete(name);
    this.#store(name, cell);
    changed.push(name);
  }

  /** Recomputes what is derived from the changed fields, and adds the names of those that differ. */
  follow(changed: string[]): void {
    if (changed.length === 0) return;
    for (const [field, cell] of this.#derive(changed)) this.track(field, cell, changed);
  }

  /**
   * Takes a row as the committed state. Edited fields keep their edits, now measured against the row.
   * A row that lacks fields comes with what merging it into the source gives; see partial-row.ts.
   */
  receive(row: object, merged?: { source: object; originals: Map<string, unknown> }): string[] {
    const { schema, data } = this;
    const changed: string[] = [];
    const whole = !merged;
    this.source = merged?.source ?? row;
    this.#originals = merged?.originals;
    for (const field of schema.fields) {
      if (field.isComputed) continue;
      // A field that is never written is the client's own, so a row that lacks it says nothing about it.
      const follows = whole && (field.persist || !Object.hasOwn(data, field.name));
      if (follows || field.read(row) !== undefined) this.rebase(field, field.cellIn(row), changed);
    }
    const extraKeys = new Set(this.#extraKeys(row));
    for (const key of extraKeys) this.rebase(schema.field(key), readKey(row, key) ?? null, changed);
    if (whole) {
      for (const key of Object.keys(data)) {
        if (schema.declares(key) || this.before.has(key) || extraKeys.has(key)) continue;
        delete data[key];
        changed.push(key);
      }
    }
    for (const field of schema.computed) {
      if (!field.readsRecord || !(whole || field.read(row) !== undefined)) continue;
      if (!this.before.has(field.name)) this.#inputs = this.#inputs?.filter((input) => input.field !== field);
      this.rebase(field, schema.cellIn(this.source, field), changed);
    }
    for (const [field, cell] of this.#derive()) this.#put(field, cell, changed);
    return changed;
  }

  /** Sets what a field's committed cell is. An edit stays on top of it. */
  rebase(field: Field, cell: Cell, changed: string[] = []): void {
    if (!this.before.has(field.name)) this.#put(field, cell, changed);
    else if (sameCell(this.cell(field), cell)) this.before.delete(field.name);
    else this.before.set(field.name, cell);
  }

  /** For a new record: reads all of the source now, and calls `defaultValue` functions for what it lacks. */
  fillDefaults(): void {
    if (!this.#isComplete) this.#complete();
    const changed: string[] = [];
    for (const field of this.schema.fields) {
      const { defaultValue } = field.config;
      if (typeof defaultValue !== 'function' || field.read(this.source) !== undefined) continue;
      this.#put(field, this.toCell(field, defaultValue()), changed);
    }
    if (changed.length > 0)
      for (const [field, cell] of this.#derive(changed)) this.#put(field, cell, changed);
  }

  /** The names of the fields that no longer hold those cells. */
  differingFrom(cells: Iterable<readonly [string, Cell]>): string[] {
    return [...cells]
      .filter(([name, cell]) => !sameCell(this.cell(this.schema.field(name)), cell))
      .map(([name]) => name);
  }

  /** Every stored cell by name. */
  snapshot(): Map<string, Cell> {
    return new Map(Object.keys(this.data).map((name) => [name, this.cell(this.schema.field(name))]));
  }

  /** For a copy of another record: takes what that one's conversions start from. */
  takeInputs(other: Values): void {
    const read = this.schema.computed.filter((field) => field.readsRecord);
    this.#inputs = [
      ...read.map((field) => ({
        field,
        raw: field.orDefault(field.read(other.source)),
        cell: other.cell(field),
      })),
      ...(other.#inputs ?? []),
    ];
  }

  /** Edits the named fields to hold those cells. */
  restore(cells: Iterable<readonly [string, Cell]>): string[] {
    const named = Array.from(cells, ([name, cell]) => [this.schema.field(name), cell] as const);
    return this.edit(named.filter(([field]) => !field.derived));
  }

  #complete(): void {
    const { source } = this;
    const used = this.#data;
    this.#data = {};
    this.#isComplete = true;
    for (const field of this.schema.fields) {
      const { name } = field;
      if (Object.hasOwn(used, name)) writeKey(this.#data, name, used[name]);
      else this.#store(name, field.isComputed ? null : field.cellIn(source));
    }
    for (const key of this.#extraKeys(source)) this.#store(key, readKey(source, key) ?? null);
    for (const [field, cell] of this.#derive()) this.#store(field.name, cell);
  }

  #derive(changed?: readonly string[]): Iterable<[Field, Cell]> {
    if (this.schema.computed.length === 0) return [];
    // An input no longer counts once its field has gone back to another cell.
    const inputs = this.#inputs?.filter(({ field, cell }) => isAlike(this.cell(field), cell));
    const raws = inputs && new Map(inputs.map(({ field, raw }) => [field, raw]));
    const cells = rederive(this.schema, this.source, (field) => this.cell(field), changed, raws);
    for (const [field, raw] of raws ?? [])
      if (cells.has(field)) this.#keepInput(field, raw, cells.get(field));
    return cells;
  }

  /** Of a field's earlier inputs, those stay that a cancelled or rejected edit would go back to. */
  #keepInput(field: Field, raw: unknown, cell: Cell): void {
    const cells = [this.cell(field), this.before.get(field.name)];
    const stays = cells.map((each) =>
      this.#inputs?.findLast((input) => input.field === field && isAlike(input.cell, each)),
    );
    const kept = this.#inputs?.filter((input) => input.field !== field || stays.includes(input)) ?? [];
    this.#inputs = [...kept, { field, raw, cell }];
  }

  #convert(field: Field, raw: unknown): Cell {
    if (!field.readsRecord) return field.toCell(raw);
    return convertInRecord(this.schema, field, raw, this.source, (other) => this.cell(other));
  }

  #put(field: Field, cell: Cell, changed: string[]): void {
    const { name } = field;
    if (Object.hasOwn(this.#data, name) && sameCell(this.cell(field), cell)) return;
    this.#store(name, cell);
    changed.push(name);
  }

  #store(name: string, cell: Cell): void {
    const isUnreadable = cell instanceof Unreadable;
    writeKey(this.#data, name, isUnreadable ? null : cell);
    if (isUnreadable) (this.#unreadable ??= new Map()).set(name, cell);
    else this.#unreadable?.delete(name);
  }

  #extraKeys(row: object): string[] {
    const keys = Array.isArray(row) ? [] : Object.keys(row);
    const { fields } = this.schema;
    return keys.filter((key, at) => key !== fields[at]?.name && this.schema.isExtraKey(key));
  }
}
