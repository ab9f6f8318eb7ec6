import type { Emitter } from '../../events/emitter.js';
import { report } from '../../events/report.js';
import type { Field } from '../fields/field.js';
import { Model, type ModelClass, type RecordOwner, type UpdateOperation } from '../model/model.js';
import { tick } from '../model/sync-state.js';
import { checkRows, type ProxyConfig, type ResultSet, type WriteAction } from '../proxies/proxy.js';
import { compileFilter } from '../query/filters.js';
import { LocalView, type Query, type View } from '../query/view.js';
import { Inference } from './inference.js';
import { reconcile, type Arrival } from './reconcile.js';
import type { StoreEvents } from './store-events.js';
import { GONE, LIVE, REMOVED, Table } from '../table/table.js';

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

/** The rows of a store: its table, the view on it, and who hears when they change. */
export class Collection implements RecordOwner {
  readonly model: ModelClass;
  table: Table;
  view: View;
  proxy: ProxyConfig | undefined;
  /** Goes up with every change. */
  version = 0;
  /** Goes up when the rows are sorted, filtered or paged anew, so that a view can go back to the top. */
  arrangement = 0;
  /** Whether the view is the open nodes of a tree. */
  isTree = false;
  /** Rows that the server has beyond those loaded. */
  unloaded = 0;
  /** Views. They hear of every change, even while events are suspended. */
  readonly watchers = new Set<() => void>();
  /** Tests for keys that must keep their identity through a load, such as the selected ones. */
  readonly referrers = new Set<(key: number) => boolean>();
  /** Hears that there may be something to sync. */
  onPending: (() => void) | undefined;
  /** Hears that the server has gained, lost or changed a row. `names` are the fields that an update changed. */
  onWritten: ((action: WriteAction, names: readonly string[]) => void) | undefined;
  /** Removed records that are not to be destroyed: an association has only let go of them. */
  readonly released = new WeakSet<Model>();
  /** Records whose writes have failed, so that nobody need look through all. Some may be mended or gone since. */
  readonly failed = new Set<Model>();
  /** Whether a record stays in the store although a load did not bring it. */
  staysShown: (record: Model) => boolean = () => false;
  readonly inference: Inference | undefined;
  readonly events: Emitter<StoreEvents>;
  query: Query = { sorters: [], filters: [], locale: undefined };
  /** Settles when a query that is applied in slices has taken effect. */
  underWay: Promise<void> | undefined;
  #batchDepth = 0;
  #hasUnannouncedChange = false;

  constructor(model: ModelClass, events: Emitter<StoreEvents>) {
    this.model = model;
    this.events = events;
    this.inference = model.schema.declaresAll ? undefined : new Inference(model.schema);
    this.table = new Table(model, [], this);
    this.view = new LocalView(this.table);
  }

  get locale(): string | undefined {
    return this.query.locale;
  }

  slotOf(record: Model): number {
    return this.table.slotOfKey(record.key);
  }

  /** Where the record with that key is shown, or -1. */
  indexOfKey(key: number): number {
    return this.view.indexOf(this.table.slotOfKey(key));
  }

  /** The state of the record's slot. */
  stateOf(record: Model): number {
    const slot = this.slotOf(record);
    return slot < 0 ? GONE : this.table.stateAt(slot);
  }

  setQuery(query: Query): void {
    if (this.view instanceof LocalView) {
      this.view.setQuery(query);
      // A filter function may read variables that change after the call.
      if (this.#batchDepth === 0) this.view.settle();
    }
    this.query = query;
    this.underWay = undefined;
  }

  /** Replaces the rows. `makeView` is for a view that is not the local one. */
  replace(result: ResultSet, arrival: Partial<Arrival>, makeView?: (table: Table) => View): void {
    let { rows } = result;
    const given = new Map<number, Model>();
    if (holdsRecords(rows)) {
      rows = rows.map((row, slot) => (row instanceof Model ? (given.set(slot, row), row.data) : row));
    }
    if (result.fields) this.#adopt(result.fields);
    else if (!this.model.schema.declaresAll) this.inference?.replace(rows, result.inferred);

    const table = new Table(this.model, rows, this);
    const finish = reconcile(this.table, table, given, {
      askedAt: tick(),
      keepEdits: true,
      isOtherQuery: false,
      isReferred: (key) => this.#isReferred(key),
      staysShown: this.staysShown,
      ...arrival,
    });
    this.table = table;
    this.unloaded = Math.max(0, (result.total ?? 0) - rows.length);
    this.view = makeView?.(table) ?? this.#localView();
    this.batch(() => {
      finish();
      this.changed();
    });
  }

  /** Gives an inferred field the type that a view states for it. */
  stateType(name: string, type: string): void {
    if (this.model.schema.declaresAll || !this.inference?.state(name, type)) return;
    for (const { $values: values } of this.table.records.values())
      values.receive(values.source, { whole: true });
    this.fieldsChanged();
  }

  fieldsChanged(): void {
    this.table.reindex();
    if (this.view instanceof LocalView) this.view = this.#localView();
    this.notify();
  }

  /** Drops the slots of records that have left for good, once they outnumber the others. */
  compact(): void {
    const { table } = this;
    if (table.counts[GONE] < Math.max(1000, table.size / 2) || !(this.view instanceof LocalView)) return;
    this.table = table.withoutGone();
    this.view = this.#localView();
  }

  setState(slot: number, state: number): void {
    this.table.setState(slot, state);
    this.view.invalidate(slot);
  }

  batch<Result>(work: () => Result): Result {
    this.#batchDepth++;
    try {
      return work();
    } finally {
      if (--this.#batchDepth === 0 && this.#hasUnannouncedChange) this.changed();
    }
  }

  /** Tells views, and listeners of `datachanged`. */
  changed(): void {
    this.version++;
    this.#hasUnannouncedChange = this.#batchDepth > 0;
    if (this.#hasUnannouncedChange) return;
    this.notify();
    this.events.emit('datachanged', undefined);
  }

  /** Tells views only. */
  notify(): void {
    this.version++;
    this.watchers.forEach((watcher) => watcher());
  }

  touched(record: Model, names: readonly string[]): void {
    const slot = this.slotOf(record);
    if (slot < 0) return;
    if (record.$state.failure) this.failed.add(record);
    else this.failed.delete(record);
    this.table.reindex(slot, names);
    this.view.invalidate(slot, names);
    this.notify();
  }

  updated(record: Model, fields: readonly string[], operation: UpdateOperation): void {
    if (record.dirty) this.onPending?.();
    if (this.stateOf(record) === REMOVED) {
      // Once the key that it lost has been saved, there is nothing more to keep it for.
      if (operation === 'commit' && fields.length > 0 && !record.dirty && this.released.has(record))
        this.drop(record);
      return;
    }
    this.events.emit('update', { record, fields, operation });
    this.changed();
  }

  created(record: Model): void {
    if (this.stateOf(record) === REMOVED) this.onPending?.();
    this.onWritten?.('create', []);
  }

  saved(names: readonly string[]): void {
    this.onWritten?.('update', names);
  }

  erased(record: Model): void {
    if (this.stateOf(record) !== GONE && !record.phantom) this.onWritten?.('destroy', []);
    this.drop(record);
  }

  /** Takes a record out for good, leaving nothing to sync. */
  drop(record: Model): void {
    const state = this.stateOf(record);
    if (state === GONE) return;
    this.setState(this.slotOf(record), GONE);
    if (state === LIVE) this.events.emit('remove', { records: [record] });
    this.changed();
  }

  hasTwin(record: Model, field: Field): boolean {
    const { table } = this;
    const [own, cell] = [this.slotOf(record), record.$values.cell(field)];
    return table.slotWith(field.name, cell, (slot) => slot !== own && table.stateAt(slot) === LIVE) >= 0;
  }

  #isReferred(key: number): boolean {
    for (const refersTo of this.referrers) if (refersTo(key)) return true;
    return false;
  }

  /** Fields from a reply take the place of inferred ones, and fill the gaps in declared ones. */
  #adopt(fields: NonNullable<ResultSet['fields']>): void {
    const { schema } = this.model;
    if (!this.inference) return schema.addFields(fields);
    schema.setFields(fields);
    schema.declaresAll = true;
  }

  #localView(): LocalView {
    const view = new LocalView(this.table);
    // A filter set before the rows came may not suit the type that its field has turned out to have.
    const filters = this.query.filters.map((filter) => {
      try {
        compileFilter(filter, this.table, this.locale);
        return filter;
      } catch (error) {
        report(error);
        return { property: [] };
      }
    });
    view.setQuery({ ...this.query, filters });
    return view;
  }
}
