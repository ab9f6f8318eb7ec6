import { sourceOf, type ListSource } from '../data/access/list-source.js';
import type { LoadedRows } from '../data/access/rows.js';
import { censusOf, heldKeys } from '../data/access/selecting.js';
import type { Model } from '../data/model/model.js';
import type { Store } from '../data/store/store.js';
import { report } from '../events/report.js';
import { fire } from './fire.js';
import { KeySet } from './key-set.js';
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

function someKey(rows: LoadedRows, test: (key: number) => boolean): boolean {
  for (let index = 0; index < rows.count; index++) if (test(rows.keyAt(index))) return true;
  return false;
}

function eachKey(rows: LoadedRows, act: (key: number) => void): void {
  for (let index = 0; index < rows.count; index++) act(rows.keyAt(index));
}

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
  #extent: { source: ListSource; version: number; value: Extent } | undefined;
  #checked: { generation: unknown; census: string } | undefined;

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
    const source = this.#source;
    if (!source || this.size === 0) return [];
    const keys = [...this.#keys].filter((key) => source.has(key));
    const shown = keys.length > 100 ? [] : keys.filter((key) => source.indexOfKey(key) >= 0);
    // For many, one pass over the rows is faster than finding each.
    if (keys.length > 100) eachKey(source.loaded(), (key) => this.has(key) && shown.push(key));
    else shown.sort((a, b) => source.indexOfKey(a) - source.indexOfKey(b));
    return Array.from(new Set([...shown, ...keys]), (key) => source.recordOfKey(key)!);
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
    const source = this.#source;
    if (!source || this.size === 0) return 'none';
    if (this.#extent?.source !== source || this.#extent.version !== source.version)
      this.#extent = { source, version: source.version, value: this.#extentIn(source) };
    return this.#extent.value;
  }

  get #source(): ListSource | undefined {
    return sourceOf(this.#host.store);
  }

  #extentIn(source: ListSource): Extent {
    const loaded = source.loaded();
    const away = this.#scrolledPast().length;
    const mayBeNone = away === 0 && loaded.count < source.keptCount;
    if (mayBeNone && !someKey(loaded, (key) => this.has(key))) return 'none';
    const mayBeAll = Math.min(this.size, loaded.count + away) >= source.count;
    return mayBeAll && !someKey(loaded, (key) => !this.has(key)) ? 'all' : 'some';
  }

  /** The user chose the row at `index`. */
  choose(index: number, modifiers: Modifiers = {}): void {
    this.#choose(this.#source?.keyAt(index), index, modifiers);
  }

  /** The same for a row that a closed group or a filter has hidden since it was pressed. */
  chooseHidden(key: number, modifiers: Modifiers): void {
    this.#choose(key, this.#indexOf(key), modifiers);
  }

  #choose(key: number | undefined, index: number, { range, toggle }: Modifiers): void {
    const mode = this.#host.selectionMode;
    if (key === undefined || (mode !== 'single' && mode !== 'multi')) return;
    this.#completion?.abort();
    // A load during the press has not been drawn yet, and may have moved the row that a range starts from.
    if (range) this.prune();
    const anchor = mode === 'multi' && range ? this.#anchor : undefined;
    const from = anchor ? this.#indexOf(anchor.key) : -1;
    if (anchor && from >= 0 && index >= 0) {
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
    const key = this.#source?.keyAt(index);
    if (key !== undefined && key !== (this.#anchor?.reach ?? this.#anchor?.key)) this.#anchor = { key };
  }

  /** Selects the rows that pass the filters. A buffered store loads those that it lacks. */
  selectAll(): void {
    const source = this.#source;
    if (!source || this.#host.selectionMode !== 'multi') return;
    const before = this.size;
    eachKey(source.loaded(), (key) => this.#keys.toggle(key, true));
    this.#completion?.abort();
    if (source.loaded().count < source.count && this.#extentIn(source) !== 'all')
      this.#complete(() => [0, source.count - 1]);
    this.#become(this.#keys, this.size !== before);
  }

  /** The opposite of `selectAll`. Rows that a filter hides, or that are on another page, stay selected. */
  deselectAll(): void {
    const source = this.#source;
    if (!source) return;
    this.#completion?.abort();
    const before = this.size;
    for (const key of this.#scrolledPast()) this.#keys.toggle(key, false);
    eachKey(source.loaded(), (key) => this.#keys.toggle(key, false));
    this.#become(this.#keys, this.size !== before);
  }

  clear(): void {
    this.#completion?.abort();
    this.#become(new KeySet(), this.size > 0);
  }

  /** Lets go of records that have left the store, and of more than the mode allows. */
  prune(): void {
    if (this.size === 0 && !this.#anchor) return;
    const source = this.#source;
    const mode = this.#host.selectionMode;
    const generation = source?.generation;
    const census = `${mode} ${source && censusOf(source.store)}`;
    if (this.#checked && this.#checked.generation === generation && this.#checked.census === census) return;
    this.#checked = { generation, census };
    const before = this.size;
    let room = mode === 'multi' ? Infinity : mode === 'single' ? 1 : 0;
    for (const key of this.#keys) if (!source?.has(key) || room-- <= 0) this.#keys.toggle(key, false);
    this.#become(this.#keys, this.size !== before);
  }

  /** The selected rows of a buffered store that pass its filters, and whose pages it no longer has. */
  #scrolledPast(): number[] {
    const source = this.#source;
    if (!source?.isBuffered) return [];
    return heldKeys(source.store).filter((key) => this.has(key) && this.places.of(key) !== undefined);
  }

  /** Selects the rows of a range, or with `false` deselects them. Returns whether they were all known. */
  #mark(keys: KeySet, from: number, to: number, selected: boolean): boolean {
    const source = this.#source!;
    const [first, last] = [Math.min(from, to), Math.max(from, to)];
    if (!source.isBuffered) {
      for (let index = first; index <= last; index++)
        if (this.isShown(index)) keys.toggle(source.keyAt(index)!, selected);
      return true;
    }
    const isWithin = (index: number): boolean => index >= first && index <= last;
    const loaded: number[] = [];
    eachKey(source.loaded(), (key) => isWithin(source.indexOfKey(key)) && loaded.push(key));
    for (const key of loaded) keys.toggle(key, selected);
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

  /** In a buffered store, also of a row that has been scrolled past. */
  #indexOf(key: number): number {
    const source = this.#source;
    const index = source?.indexOfKey(key) ?? -1;
    const place = index < 0 && source?.isBuffered ? (this.places.of(key) ?? Infinity) : Infinity;
    return place < Infinity ? place : index;
  }
}
