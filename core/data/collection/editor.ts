import { Model } from '../model/model.js';
import { checkRows, type WriteAction } from '../proxies/proxy.js';
import type { Collection } from './collection.js';
import { GONE, HELD, LIVE, REMOVED } from '../table/table.js';

/** How an association follows what joins and leaves its store. */
export interface Membership {
  added(record: Model): void;
  /** Returns whether the record is to be destroyed, rather than merely let go. */
  removed(record: Model): boolean;
}

/** Adds and removes the records of a store, and knows which of them await a sync. */
export class Editor {
  membership: Membership | undefined;
  readonly #collection: Collection;

  constructor(collection: Collection) {
    this.#collection = collection;
  }

  /** Puts the items before the record shown at `index`. One that is in the store already moves. */
  insert(index: number, items: readonly unknown[]): Model[] {
    const collection = this.#collection;
    checkRows(items);
    const plain = items.map((item) => (item instanceof Model ? item.data : item));
    if (!collection.model.schema.declaresAll && collection.inference?.extend(plain))
      collection.fieldsChanged();
    const records = [...new Set(items.map((item) => (item instanceof Model ? item : this.#newRecord(item))))];
    if (records.length === 0) return records;

    const { table, view } = collection;
    const moving = new Set(records.map((record) => collection.slotOf(record)));
    let before = -1;
    for (let at = Math.max(0, index); at < Infinity && at < view.count && before < 0; at++) {
      if (!moving.has(view.slotAt(at))) before = view.slotAt(at);
    }
    const slots = records.map((record) => {
      // What the server has destroyed can only come back as a new record.
      if (record.$state.erased) [record.phantom, record.$state.erased] = [true, false];
      record.$state.restored();
      const slot = collection.slotOf(record);
      if (slot < 0) return table.append(record.$values.source, record.key, record);
      collection.released.delete(record);
      table.setState(slot, LIVE);
      return slot;
    });
    table.move(slots, before);
    for (const slot of slots) view.invalidate(slot);
    collection.batch(() => {
      for (const record of records) this.membership?.added(record);
      collection.events.emit('add', { records });
      collection.changed();
    });
    collection.onPending?.();
    return records;
  }

  remove(candidates: readonly Model[]): Model[] {
    const collection = this.#collection;
    return collection.batch(() => {
      const records = candidates.filter((record) => {
        const isPresent = record instanceof Model && [LIVE, HELD].includes(collection.stateOf(record));
        if (isPresent) this.#takeOut(collection.slotOf(record));
        return isPresent;
      });
      if (records.length > 0) {
        collection.events.emit('remove', { records });
        this.#afterRemoval();
      }
      return records;
    });
  }

  removeShown(): void {
    const collection = this.#collection;
    collection.batch(() => {
      for (const slot of collection.view.slots().slice()) this.#takeOut(slot);
      collection.events.emit('clear', undefined);
      this.#afterRemoval();
    });
  }

  /** The records that a sync would send with that action, in natural order. */
  pending(action: WriteAction): Model[] {
    const { table } = this.#collection;
    if (action === 'destroy') {
      return Array.from(table.slotsIn(REMOVED), (slot) => table.recordAt(slot)).filter(
        (record) => !record.phantom && !this.#collection.released.has(record),
      );
    }
    return this.present((record) => (action === 'create' ? record.phantom : !record.phantom && record.dirty));
  }

  /** Those of the records made so far that are not removed and pass the test, in natural order. */
  present(test: (record: Model) => unknown): Model[] {
    const { table } = this.#collection;
    const slots: number[] = [];
    for (const [slot, record] of table.records) {
      if (test(record) && this.#isPresent(slot, record)) slots.push(slot);
    }
    return slots
      .sort((a, b) => table.positionOf(a) - table.positionOf(b))
      .map((slot) => table.recordAt(slot));
  }

  /** Whether a sync may create or update the record. */
  has(record: Model): boolean {
    const slot = this.#collection.slotOf(record);
    return slot >= 0 && this.#isPresent(slot, record);
  }

  commit(): void {
    const collection = this.#collection;
    collection.batch(() => {
      for (const record of this.present((each) => each.phantom || each.dirty)) record.commit();
      for (const slot of collection.table.slotsIn(REMOVED)) collection.setState(slot, GONE);
    });
  }

  reject(): void {
    const collection = this.#collection;
    collection.batch(() => {
      this.remove(this.pending('create'));
      const slots = this.#revive(collection.table.slotsIn(REMOVED));
      for (const record of this.pending('update')) record.reject();
      this.#afterRevival(slots);
    });
  }

  /** Puts removed records back in their places, with any edits that they had. */
  restore(records: readonly Model[]): void {
    const collection = this.#collection;
    const removed = [...new Set(records)].filter((record) => collection.stateOf(record) === REMOVED);
    collection.batch(() =>
      this.#afterRevival(this.#revive(removed.map((record) => collection.slotOf(record)))),
    );
    collection.onPending?.();
  }

  #revive(removed: Iterable<number>): number[] {
    const collection = this.#collection;
    const { table } = collection;
    const slots = [...removed].filter((slot) => !table.records.get(slot)?.phantom);
    for (const slot of slots) {
      collection.setState(slot, LIVE);
      const record = table.records.get(slot);
      if (record?.$state.restored()) record.$announce([]);
      if (!this.membership) continue;
      collection.released.delete(table.recordAt(slot));
      this.membership.added(table.recordAt(slot));
    }
    return slots;
  }

  #afterRevival(slots: readonly number[]): void {
    const collection = this.#collection;
    if (slots.length === 0) return;
    if (collection.events.hasListener('add'))
      collection.events.emit('add', { records: slots.map((slot) => collection.table.recordAt(slot)) });
    collection.changed();
  }

  #isPresent(slot: number, record: Model): boolean {
    const state = this.#collection.table.stateAt(slot);
    return state === REMOVED ? this.#collection.released.has(record) : state !== GONE;
  }

  #newRecord(row: object): Model {
    const record = new this.#collection.model(row as never);
    // An id of the caller's own does not mean that the server has the row.
    record.phantom = true;
    return record;
  }

  #takeOut(slot: number): void {
    const { table } = this.#collection;
    const destroys = this.membership?.removed(table.recordAt(slot)) ?? true;
    const record = table.records.get(slot);
    // A new record is kept while the server may have it, so that it can be destroyed there.
    const neverSent = record?.phantom && !record.$state.request && !record.$state.isUnanswered;
    if (record && !record.phantom) record.$state.failure = undefined;
    if (record && !destroys) this.#collection.released.add(record);
    this.#collection.setState(slot, neverSent ? GONE : REMOVED);
  }

  #afterRemoval(): void {
    this.#collection.changed();
    this.#collection.onPending?.();
  }
}
