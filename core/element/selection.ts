import type { Model } from '../data/model/model.js';
import type { Collection } from '../data/collection/collection.js';
import { KeySet } from '../data/table/key-set.js';
import type { Store } from '../data/store/store.js';
import { HELD, LIVE } from '../data/table/table.js';
import { report } from '../events/report.js';
import { fire } from './fire.js';
import { Places } from './places.js';

export interface SelectionHost extends HTMLElement {
  readonly store: Store | null;
  readonly selectionMode: string;
}

export interface Modifiers {
  /** Shift: select from the anchor to here. */
  range?: boolean;
  /** Ctrl, or a checkbox: leave the other rows as they are. */
  toggle?: boolean;
}

type Extent = 'all' | 'some' | 'none';

/** Which records of a store are selected. It holds keys, so it follows them and makes no records. */
export class Selection {
  readonly places = new Places();
  /** While a buffered store loads the rest of what the user chose. Resolves to whether it is all selected. */
  completing: Promise<boolean> | undefined;
  /** Whether a gesture may take the row at an index. Rows in a closed group are passed over. */
  isShown: (index: number) => boolean = () => true;
  #completion: AbortController | undefined;
  readonly #host: SelectionHost;
  readonly #onChange: () => void;
  #keys = new KeySet();
  /** Where a range starts, and the row that it last reached. */
  #anchor: { key: number; reach?: number } | undefined;
  #extent: { rows: Collection; version: number; value: Extent } | undefined;
  #checked: { table: unknown; counts: string } | undefined;

  constructor(host: SelectionHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  get size(): number {
    return this.#keys.size;
  }

  has(key: number): boolean {
    return this.#keys.has(key);
  }

  /** In the store's order; those that a filter hides, or that are on another page, come last. */
  get records(): Model[] {
    const rows = this.#host.store?.rows;
    if (!rows || this.size === 0) return [];
    const { table, view } = rows;
    const slots = [...this.#keys].map((key) => this.#slotOf(key)).filter((slot) => slot >= 0);
    const shown =
      slots.length > 100
        ? [...view.slots()].filter((slot) => this.has(table.keyAt(slot)))
        : slots.filter((slot) => view.indexOf(slot) >= 0).sort((a, b) => view.indexOf(a) - view.indexOf(b));
    return [...new Set([...shown, ...slots])].map((slot) => table.recordAt(slot));
  }

  /** For a program's change, which fires no event. */
  set records(records: readonly Model[]) {
    this.#keys = new KeySet();
    for (const { key } of records) this.#keys.toggle(key, true);
    this.#anchor = records.length > 0 ? { key: records[0].key } : undefined;
    this.#checked = this.#extent = undefined;
    this.#completion?.abort();
    this.#onChange();
  }

  /** Whether all, some or none of the rows that pass the filters are selected; for a paged store, of its page. */
  get extent(): Extent {
    const rows = this.#host.store?.rows;
    if (!rows || this.size === 0) return 'none';
    if (this.#extent?.rows !== rows || this.#extent.version !== rows.version)
      this.#extent = { rows, version: rows.version, value: this.#extentIn(rows) };
    return this.#extent.value;
  }

  #extentIn(rows: Collection): Extent {
    const slots = rows.view.slots();
    const isSelected = (slot: number): boolean => this.has(rows.table.keyAt(slot));
    const away = this.#scrolledPast().length;
    if (away === 0 && slots.length < rows.table.size && !slots.some(isSelected)) return 'none';
    const mayBeAll = Math.min(this.size, slots.length + away) >= rows.view.count;
    return mayBeAll && slots.every(isSelected) ? 'all' : 'some';
  }

  /** The user chose the row at `index`. */
  choose(index: number, { range, toggle }: Modifiers = {}): void {
    const mode = this.#host.selectionMode;
    const key = this.#keyAt(index);
    if (key === undefined || (mode !== 'single' && mode !== 'multi')) return;
    this.#completion?.abort();
    const anchor = mode === 'multi' && range ? this.#anchor : undefined;
    const from = anchor ? this.#indexOf(anchor.key) : -1;
    if (anchor && from >= 0) {
      const keys = toggle ? this.#keys : new KeySet();
      const before = this.size;
      // Going back over a range takes out what it no longer covers.
      const reached = toggle && anchor.reach !== undefined ? this.#indexOf(anchor.reach) : -1;
      if (reached >= 0) this.#mark(keys, from, reached, false);
      const isWhole = this.#mark(keys, from, index, true);
      const hasMoved = anchor.reach !== key;
      anchor.reach = key;
      if (!isWhole) this.#complete(() => [this.#indexOf(anchor.key), this.#indexOf(key)]);
      return this.#become(keys, hasMoved || keys.size !== before);
    }
    this.#anchor = { key };
    const wasSelected = this.has(key);
    const keys = toggle && mode === 'multi' ? this.#keys : new KeySet();
    keys.toggle(key, !(toggle && wasSelected));
    this.#become(keys, Boolean(toggle) || !wasSelected || this.size !== 1);
  }

  /** Starts ranges at that row unless they start somewhere already. */
  anchorAt(index: number): void {
    const key = this.#keyAt(index);
    if (key !== undefined && key !== (this.#anchor?.reach ?? this.#anchor?.key)) this.#anchor = { key };
  }

  /** Selects the rows that pass the filters. A buffered store loads those that it lacks. */
  selectAll(): void {
    const rows = this.#host.store?.rows;
    if (!rows || this.#host.selectionMode !== 'multi') return;
    const before = this.size;
    for (const slot of rows.view.slots()) this.#keys.toggle(rows.table.keyAt(slot), true);
    this.#completion?.abort();
    if (rows.view.slots().length < rows.view.count && this.#extentIn(rows) !== 'all')
      this.#complete(() => [0, rows.view.count - 1]);
    this.#become(this.#keys, this.size !== before);
  }

  /** The opposite of `selectAll`. Rows that a filter hides, or that are on another page, stay selected. */
  deselectAll(): void {
    const rows = this.#host.store?.rows;
    if (!rows) return;
    this.#completion?.abort();
    const before = this.size;
    for (const key of this.#scrolledPast()) this.#keys.toggle(key, false);
    for (const slot of rows.view.slots()) this.#keys.toggle(rows.table.keyAt(slot), false);
    this.#become(this.#keys, this.size !== before);
  }

  clear(): void {
    this.#completion?.abort();
    this.#become(new KeySet(), this.size > 0);
  }

  /** Lets go of records that have left the store, and of more than the mode allows. */
  prune(): void {
    if (this.size === 0 && !this.#anchor) return;
    const table = this.#host.store?.rows.table;
    const mode = this.#host.selectionMode;
    const counts = `${mode} ${table?.counts}`;
    if (this.#checked && this.#checked.table === table && this.#checked.counts === counts) return;
    this.#checked = { table, counts };
    const before = this.size;
    let room = mode === 'multi' ? Infinity : mode === 'single' ? 1 : 0;
    for (const key of this.#keys) if (this.#slotOf(key) < 0 || room-- <= 0) this.#keys.toggle(key, false);
    this.#become(this.#keys, this.size !== before);
  }

  /** The selected rows of a buffered store that pass its filters, and whose pages it no longer has. */
  #scrolledPast(): number[] {
    const { store } = this.#host;
    if (!store?.loader.cache) return [];
    const { table } = store.rows;
    return Array.from(table.slotsIn(HELD), (slot) => table.keyAt(slot)).filter(
      (key) => this.has(key) && this.places.of(key) !== undefined,
    );
  }

  /** Selects the rows of a range, or with `false` deselects them. Returns whether they were all known. */
  #mark(keys: KeySet, from: number, to: number, selected: boolean): boolean {
    const { rows, loader } = this.#host.store as Store;
    const { table, view } = rows;
    const [first, last] = [Math.min(from, to), Math.max(from, to)];
    if (!loader.cache) {
      for (let index = first; index <= last; index++)
        if (this.isShown(index)) keys.toggle(table.keyAt(view.slotAt(index)), selected);
      return true;
    }
    const isWithin = (index: number): boolean => index >= first && index <= last;
    const loaded = view.slots().filter((slot) => isWithin(view.indexOf(slot)));
    for (const slot of loaded) keys.toggle(table.keyAt(slot), selected);
    for (const key of this.#scrolledPast())
      if (isWithin(this.places.of(key) as number)) keys.toggle(key, selected);
    return loaded.length > last - first;
  }

  /** Loads the rest of a range and selects it, or tells the user that it is not all selected. */
  #complete(ends: () => [number, number]): void {
    const host = this.#host;
    const { signal } = (this.#completion = new AbortController());
    const [from, to] = ends();
    const completing = import('./load-rows.js').then(({ between, withRows }) =>
      withRows(host, between(from, to), { signal, failure: 'select' }, () => {
        const before = this.size;
        this.#mark(this.#keys, ...ends(), true);
        this.#become(this.#keys, this.size !== before);
      }),
    );
    const done: Promise<boolean> = completing
      .catch((error: unknown) => (report(error), false))
      .finally(() => {
        if (this.completing === done) this.completing = undefined;
        this.#onChange();
      });
    this.completing = done;
  }

  #become(keys: KeySet, hasChanged: boolean): void {
    this.#keys = keys;
    this.#extent = undefined;
    const anchor = this.#anchor;
    this.places.update(
      this.#host.store,
      (key) => keys.has(key) || key === anchor?.key || key === anchor?.reach,
    );
    if (!hasChanged) return;
    this.#onChange();
    const read = (): Model[] => this.records;
    fire(this.#host, 'mu-selection-change', {
      count: keys.size,
      get selection() {
        return read();
      },
    });
  }

  #keyAt(index: number): number | undefined {
    const rows = this.#host.store?.rows;
    const slot = rows?.view.slotAt(index) ?? -1;
    return slot < 0 ? undefined : rows?.table.keyAt(slot);
  }

  #indexOf(key: number): number {
    const { store } = this.#host;
    const index = store?.rows.view.indexOf(this.#slotOf(key)) ?? -1;
    const place = index < 0 && store?.loader.cache ? (this.places.of(key) ?? Infinity) : Infinity;
    return place < Infinity ? place : index;
  }

  #slotOf(key: number): number {
    const table = this.#host.store?.rows.table;
    const slot = table?.slotOfKey(key) ?? -1;
    return slot >= 0 && [LIVE, HELD].includes(table?.stateAt(slot) ?? -1) ? slot : -1;
  }
}
