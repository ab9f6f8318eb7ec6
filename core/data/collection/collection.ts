import type { Emitter } from '../../events/emitter.js';
import type { Field } from '../fields/field.js';
import { type Model, type ModelClass, type RecordOwner, type UpdateOperation } from '../model/model.js';
import { tick } from '../model/sync-state.js';
import type { ProxyConfig, ResultSet, WriteAction } from '../proxies/proxy.js';
import { LocalView, type Query, type View } from '../query/view.js';
import { ChangeNotifier } from './change-notifier.js';
import { separateRecords, takeFields } from './incoming-rows.js';
import { Inference, type StatedType } from './inference.js';
import { localViewOf } from './local-view.js';
import { reconcile, type Arrival } from './reconcile.js';
import type { StoreEvents } from './store-events.js';
import { GONE, LIVE, REMOVED, Table } from '../table/table.js';

/** The rows of a store: its table, the view on it, and who hears when they change. */
export class Collection implements RecordOwner {
  readonly model: ModelClass;
  table: Table;
  view: View;
  proxy: ProxyConfig | undefined;
  /** Goes up when the rows are sorted, filtered or paged anew, so that a view can go back to the top. */
  rearrangements = 0;
  /** Whether the view is the open nodes of a tree. */
  isTree = false;
  /** Rows that the server has beyond those loaded. */
  unloaded = 0;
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
  readonly #notifier = new ChangeNotifier(() => this.events.emit('datachanged', undefined));

  constructor(model: ModelClass, events: Emitter<StoreEvents>) {
    this.model = model;
    this.events = events;
    this.inference = model.schema.declaresAll ? undefined : new Inference(model.schema);
    this.table = new Table(model, [], this);
    this.view = new LocalView(this.table);
  }

  /** Goes up with every change. */
  get version(): number {
    return this.#notifier.version;
  }

  get watchers(): Set<() => void> {
    return this.#notifier.watchers;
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
      if (!this.#notifier.isBatching) this.view.settle();
    }
    this.query = query;
    this.underWay = undefined;
  }

  /** Replaces the rows. `makeView` is for a view that is not the local one. */
  replace(result: ResultSet, arrival: Partial<Arrival>, makeView?: (table: Table) => View): void {
    const { rows, given } = separateRecords(result.rows);
    takeFields(this.model.schema, this.inference, { ...result, rows });
    const source = result.rowSource ?? rows;
    const table = new Table(this.model, source, this, arrival.firstKey);
    const finish = reconcile(this.table, table, given, {
      askedAt: tick(),
      keepEdits: true,
      isOtherQuery: false,
      isReferred: (key) => this.#isReferred(key),
      staysShown: this.staysShown,
      ...arrival,
    });
    this.table = table;
    this.unloaded = Math.max(0, (result.total ?? 0) - source.length);
    this.view = makeView?.(table) ?? localViewOf(this.table, this.query);
    this.batch(() => {
      finish();
      this.changed();
    });
  }

  /** Gives inferred fields the types that a view states for them. */
  stateTypes(types: readonly StatedType[]): void {
    if (this.model.schema.declaresAll || !this.inference?.state(types)) return;
    for (const { $values: values } of this.table.records.values()) values.receive(values.source);
    this.fieldsChanged();
  }

  fieldsChanged(): void {
    this.table.reindex();
    if (this.view instanceof LocalView) this.view = localViewOf(this.table, this.query);
    this.notify();
  }

  /** Drops the slots of records that have left for good, once they outnumber the others. */
  compact(): void {
    const { table } = this;
    if (table.counts[GONE] < Math.max(1000, table.size / 2) || !(this.view instanceof LocalView)) return;
    this.table = table.withoutGone();
    this.view = localViewOf(this.table, this.query);
  }

  setState(slot: number, state: number): void {
    this.table.setState(slot, state);
    this.view.invalidate(slot);
  }

  batch<Result>(work: () => Result): Result {
    return this.#notifier.batch(work);
  }

  /** Tells views, and listeners of `datachanged`. */
  changed(): void {
    this.#notifier.changed();
  }

  /** Tells views only. */
  notify(): void {
    this.#notifier.notify();
  }

  touched(record: Model, names: readonly string[]): void {
    const slot = this.table.slotOfKey(record.key);
    if (slot < 0) return;
    if (record.error) this.failed.add(record);
    else this.failed.delete(record);
    this.table.reindex(slot, names);
    this.view.invalidate(slot, names);
    this.#notifier.notify();
  }

  updated(record: Model, fields: readonly string[], operation: UpdateOperation): void {
    if (this.proxy && record.dirty) this.onPending?.();
    if (this.table.counts[REMOVED] > 0 && this.stateOf(record) === REMOVED) {
      // Once the key that it lost has been saved, there is nothing more to keep it for.
      if (operation === 'commit' && fields.length > 0 && !record.dirty && this.released.has(record))
        this.drop(record);
      return;
    }
    this.events.emit('update', { record, fields, operation });
    this.#notifier.changed();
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
}
