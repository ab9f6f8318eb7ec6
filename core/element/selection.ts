import type { Model } from '../data/model/model.js';
import { KeySet } from '../data/store/key-set.js';
import type { Store } from '../data/store/store.js';
import { HELD, LIVE } from '../data/store/table.js';
import { fire } from './fire.js';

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

/** Which records of a store are selected. It holds keys, so it follows them and makes no records. */
export class Selection {
  readonly #host: SelectionHost;
  readonly #onChange: () => void;
  #keys = new KeySet();
  /** Where a range starts, and the row that it last reached. */
  #anchor: { key: number; reach?: number } | undefined;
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
    this.#checked = undefined;
    this.#onChange();
  }

  /** Whether all, some or none of the rows that pass the filters are selected. */
  get extent(): 'all' | 'some' | 'none' {
    const rows = this.#host.store?.rows;
    if (!rows || this.size === 0) return 'none';
    const slots = rows.view.slots();
    const all =
      slots.length > 0 &&
      this.size >= slots.length &&
      slots.every((slot) => this.has(rows.table.keyAt(slot)));
    return all ? 'all' : 'some';
  }

  /** The user chose the row at `index`. */
  choose(index: number, { range, toggle }: Modifiers = {}): void {
    const mode = this.#host.selectionMode;
    const key = this.#keyAt(index);
    if (key === undefined || (mode !== 'single' && mode !== 'multi')) return;
    const anchor = mode === 'multi' && range ? this.#anchor : undefined;
    const from = anchor ? this.#indexOf(anchor.key) : -1;
    if (anchor && from >= 0) {
      const keys = toggle ? this.#keys : new KeySet();
      const before = this.size;
      // Going back over a range takes out what it no longer covers.
      const reached = toggle && anchor.reach !== undefined ? this.#indexOf(anchor.reach) : -1;
      if (reached >= 0) this.#mark(keys, from, reached, false);
      this.#mark(keys, from, index, true);
      const hasMoved = anchor.reach !== key;
      anchor.reach = key;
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

  /** Selects the rows that pass the filters; in a buffered store, those of them that are loaded. */
  selectAll(): void {
    const rows = this.#host.store?.rows;
    if (!rows || this.#host.selectionMode !== 'multi') return;
    const before = this.size;
    for (const slot of rows.view.slots()) this.#keys.toggle(rows.table.keyAt(slot), true);
    this.#become(this.#keys, this.size !== before);
  }

  clear(): void {
    this.#become(new KeySet(), this.size > 0);
  }

  /** Lets go of records that have left the store, and of more than the mode allows. */
  prune(): void {
    if (this.size === 0) return;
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

  #mark(keys: KeySet, from: number, to: number, selected: boolean): void {
    const rows = this.#host.store?.rows;
    if (!rows) return;
    for (let index = Math.min(from, to); index <= Math.max(from, to); index++) {
      const slot = rows.view.slotAt(index);
      if (slot >= 0) keys.toggle(rows.table.keyAt(slot), selected);
    }
  }

  #become(keys: KeySet, hasChanged: boolean): void {
    this.#keys = keys;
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
    return this.#host.store?.rows.view.indexOf(this.#slotOf(key)) ?? -1;
  }

  #slotOf(key: number): number {
    const table = this.#host.store?.rows.table;
    const slot = table?.slotOfKey(key) ?? -1;
    return slot >= 0 && [LIVE, HELD].includes(table?.stateAt(slot) ?? -1) ? slot : -1;
  }
}
