import { DataError } from '../../base/data-error.js';
import { guarded } from '../../base/guarded.js';
import { rawOf, type Cell, type Field, type SortKey } from '../fields/field.js';
import { reserveKeys } from '../model/keys.js';
import type { Model, ModelClass, RecordOwner } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { HashIndex } from './hash-index.js';
import type { CodeAt } from './once-by-code.js';
import { PatchedRows } from './patched-rows.js';
import { ObjectRows, type Column, type RowSource, type TableRows } from './row-source.js';
import { sequenceOf } from './sequence.js';

/** In the store, though a filter may hide it. */
export const LIVE = 0;
/** Removed, and kept until that is synced, committed or rejected. */
export const REMOVED = 1;
/** Not among the rows last loaded, and kept for its unsynced edits or because it is selected. */
export const HELD = 2;
export const GONE = 3;
const STATE = 3;
const HAS_RECORD = 4;
/** Later codes belong to a column of mostly distinct values, whose cells are not worth keeping. */
const KEPT_CODES = 1 << 16;

/**
 * The rows of a store, each in a numbered slot that it keeps. A slot is read from the row source until
 * its record is asked for; from then on the record is the truth.
 */
export class Table {
  readonly schema: Schema;
  readonly records = new Map<number, Model>();
  /** How many slots are in each state. */
  readonly counts = [0, 0, 0, 0];
  readonly #model: ModelClass;
  readonly #owner: RecordOwner | undefined;
  #rows: TableRows;
  #flags: Uint8Array;
  /** A slot's key is this plus the slot, until one is given another; then `#keys` has them all. */
  readonly #firstKey: number;
  #keys: number[] | undefined;
  #keyIndex: HashIndex | undefined;
  /** By field name: the id, and unique fields. */
  readonly #indexes = new Map<string, HashIndex>();
  /** The slots in natural order, once that is not 0, 1, 2 and so on; and its inverse. */
  #order: number[] | undefined;
  #positions: Uint32Array | undefined;

  constructor(
    model: ModelClass,
    rows: readonly object[] | RowSource,
    owner?: RecordOwner,
    firstKey = reserveKeys(rows.length),
  ) {
    this.#model = model;
    this.schema = model.schema;
    this.#owner = owner;
    this.#rows = 'column' in rows ? new PatchedRows(rows) : new ObjectRows(rows);
    this.#flags = new Uint8Array(rows.length);
    this.#firstKey = firstKey;
    this.counts[LIVE] = rows.length;
  }

  get size(): number {
    return this.#rows.length;
  }

  /** Whether every slot is live and in its first order. */
  get isPlain(): boolean {
    return !this.#order && this.counts[LIVE] === this.size;
  }

  rowAt(slot: number): object {
    return this.#rows.rowAt(slot);
  }

  setRow(slot: number, row: object): void {
    this.#rows.setRow(slot, row);
  }

  cellAt(slot: number, field: Field): Cell {
    if (this.#flags[slot] & HAS_RECORD) return (this.records.get(slot) as Model).$values.cell(field);
    if (field.isComputed) return this.schema.cellIn(this.#rows.rowAt(slot), field);
    return field.cellFrom(this.#rows.rawAt(slot, field));
  }

  /** A field's raw values, whatever records have made of them. Trust only those that the field `passes`. */
  column(field: Field): Column | undefined {
    return field.isComputed ? undefined : this.#rows.column(field);
  }

  /** For a dictionary-coded field. Slots with one code have one cell, and a slot with a record has no code. */
  codes(field: Field): CodeAt | undefined {
    const codeAt = this.column(field)?.codeAt;
    return codeAt && ((slot) => (this.#flags[slot] & HAS_RECORD ? -1 : codeAt(slot)));
  }

  /** As `cellAt`, with a shortcut for loops over a column: a raw value that needs no conversion. */
  cells(field: Field): (slot: number) => Cell {
    const column = this.column(field);
    if (!column) return (slot) => this.cellAt(slot, field);
    if (column.codeAt) return this.#codedCells(field, this.codes(field) as CodeAt);
    const { rawAt } = column;
    const { passes } = field;
    // Parsing a date is slow, and a column has few distinct days.
    const dates = field.type.base === 'date' ? new Map<unknown, Cell>() : undefined;
    return (slot) => {
      if (this.#flags[slot] & HAS_RECORD) return this.cellAt(slot, field);
      const raw = rawAt(slot);
      if (passes(raw)) return raw;
      const known = dates?.get(raw);
      if (known) return known;
      const cell = this.cellAt(slot, field);
      if (dates && typeof raw === 'string' && dates.size < 20_000) dates.set(raw, cell);
      return cell;
    };
  }

  sortKeys(name: string): (slot: number) => SortKey {
    const field = this.schema.field(name);
    const cellAt = this.cells(field);
    const keyAt = (slot: number): SortKey => field.sortKey(cellAt(slot));
    return field.config.sortType || field.type.sortKey ? guarded(keyAt, null) : keyAt;
  }

  /** The field of that name. Throws if it is not declared and none of the rows has it. */
  need(name: string): Field {
    const { schema } = this;
    const field = schema.field(name);
    if (schema.declares(name) || this.size === 0) return field;
    for (let slot = 0; slot < this.size; slot++) {
      const record = this.records.get(slot);
      if ((record ? field.read(record.data) : this.#rows.rawAt(slot, field)) !== undefined) return field;
    }
    const names = schema.fields.map((declared) => declared.name).join(', ');
    throw new DataError('config', `There is no field "${name}". The fields are: ${names}.`);
  }

  recordAt(slot: number): Model {
    return (
      this.records.get(slot) ?? this.setRecord(slot, this.#model.fromRow(this.rowAt(slot), this.keyAt(slot)))
    );
  }

  setRecord(slot: number, record: Model): Model {
    this.setKey(slot, record.key);
    this.records.set(slot, record);
    this.#flags[slot] |= HAS_RECORD;
    this.#attach(slot, record);
    return record;
  }

  stateAt(slot: number): number {
    return this.#flags[slot] & STATE;
  }

  setState(slot: number, state: number): void {
    this.counts[this.stateAt(slot)]--;
    this.counts[state]++;
    this.#flags[slot] = (this.#flags[slot] & HAS_RECORD) | state;
    const record = this.records.get(slot);
    if (record) this.#attach(slot, record);
  }

  /** The slots in a state, in natural order. */
  slotsIn(state: number): Uint32Array {
    const slots = new Uint32Array(this.counts[state]);
    for (let position = 0, count = 0; count < slots.length; position++) {
      const slot = this.#order?.[position] ?? position;
      if (this.stateAt(slot) === state) slots[count++] = slot;
    }
    return slots;
  }

  keyAt(slot: number): number {
    return this.#keys?.[slot] ?? this.#firstKey + slot;
  }

  setKey(slot: number, key: number): void {
    if (this.keyAt(slot) === key) return;
    this.#ownKeys()[slot] = key;
    this.#keyIndex?.add(slot);
  }

  slotOfKey(key: number): number {
    const guess = key - this.#firstKey;
    if (guess >= 0 && guess < this.size && this.keyAt(guess) === key) return guess;
    if (!this.#keys) return -1;
    this.#keyIndex ??= new HashIndex(this.size, (slot) => this.keyAt(slot));
    return this.#keyIndex.find(key, () => true);
  }

  /** A slot's id, as it came if it cannot be converted. */
  idReader(name = this.schema.idProperty): (slot: number) => unknown {
    const cellAt = this.cells(this.schema.field(name));
    return (slot) => rawOf(cellAt(slot));
  }

  slotOfId(id: unknown, accept: (slot: number) => boolean): number {
    if (!this.#indexes.has(this.schema.idProperty) && typeof id === 'number' && this.size > 0) {
      // Ids that count up, as a database gives them, are found without an index.
      const field = this.schema.field(this.schema.idProperty);
      const guess = id - Number(this.cellAt(0, field));
      const isSlot = Number.isInteger(guess) && guess >= 0 && guess < this.size;
      if (isSlot && accept(guess) && this.cellAt(guess, field) === id) return guess;
    }
    return this.slotWith(this.schema.idProperty, id, accept);
  }

  /** The first slot with that value which `accept` agrees to, or -1. */
  slotWith(name: string, value: unknown, accept: (slot: number) => boolean): number {
    let index = this.#indexes.get(name);
    if (!index) this.#indexes.set(name, (index = new HashIndex(this.size, this.idReader(name))));
    return index.find(value, accept);
  }

  /** The named values of a slot have changed. With no slot, any value may have. */
  reindex(slot?: number, names: Iterable<string> = this.#indexes.keys()): void {
    if (slot === undefined) this.#indexes.clear();
    else if (this.#indexes.size > 0) for (const name of names) this.#indexes.get(name)?.add(slot);
  }

  withoutGone(): Table {
    const next = new Table(this.#model, [], this.#owner);
    const kept = [...(this.#order ?? sequenceOf(this.size))].filter((slot) => this.stateAt(slot) !== GONE);
    next.#rows = this.#rows.pick(kept);
    next.#keys = kept.map((slot) => this.keyAt(slot));
    next.#flags = Uint8Array.from(kept, (slot) => this.#flags[slot]);
    kept.forEach((from, slot) => {
      next.counts[next.stateAt(slot)]++;
      const record = this.records.get(from);
      if (record) next.records.set(slot, record);
    });
    return next;
  }

  /** Adds a live slot at the end of the natural order. */
  append(row: object, key: number, record?: Model): number {
    const slot = this.size;
    this.#ownKeys().push(key);
    this.#rows.setRow(slot, row);
    this.#order?.push(slot);
    if (slot === this.#flags.length) {
      const flags = new Uint8Array(slot * 2 + 16);
      flags.set(this.#flags);
      this.#flags = flags;
    }
    this.counts[LIVE]++;
    if (record) this.setRecord(slot, record);
    this.#keyIndex?.add(slot);
    this.reindex(slot);
    return slot;
  }

  /** Puts the slots before another in the natural order, or with -1 at its end. */
  move(slots: readonly number[], before: number): void {
    const first = this.size - slots.length;
    if (before < 0 && slots.every((slot, index) => this.positionOf(slot) === first + index)) return;
    const moving = new Set(slots);
    const staying = (this.#order ?? [...sequenceOf(this.size)]).filter((slot) => !moving.has(slot));
    const at = before < 0 ? staying.length : staying.indexOf(before);
    this.#order = staying.slice(0, at).concat(slots, staying.slice(at));
    this.#positions = undefined;
  }

  positionOf(slot: number): number {
    if (!this.#order) return slot;
    if (!this.#positions) {
      const positions = (this.#positions = new Uint32Array(this.size));
      this.#order.forEach((each, position) => (positions[each] = position));
    }
    // A slot appended since then is at the position of its own number.
    return this.#positions[slot] ?? slot;
  }

  /** Converts each value of a dictionary once. */
  #codedCells(field: Field, codeAt: CodeAt): (slot: number) => Cell {
    const byCode: Cell[] = [];
    return (slot) => {
      const code = codeAt(slot);
      if (code < 0 || code >= KEPT_CODES) return this.cellAt(slot, field);
      if (byCode[code] === undefined) byCode[code] = this.cellAt(slot, field);
      return byCode[code];
    };
  }

  #ownKeys(): number[] {
    if (this.#keys) return this.#keys;
    const keys = new Array<number>(this.size);
    for (let slot = 0; slot < keys.length; slot++) keys[slot] = this.#firstKey + slot;
    this.#keys = keys;
    return keys;
  }

  #attach(slot: number, record: Model): void {
    const owner = this.#owner;
    const belongs = this.stateAt(slot) !== GONE;
    if (!owner || record.$owners.includes(owner) === belongs) return;
    record.$owners = belongs
      ? record.$owners.concat(owner)
      : record.$owners.filter((other) => other !== owner);
  }
}
