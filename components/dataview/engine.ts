import type { Model } from '../../core/data/model/model.js';
import type { Store } from '../../core/data/store/store.js';
import { Recycler, setAttribute } from '../../core/element/recycler.js';
import { sayRefusal } from '../../core/element/refusal.js';
import { Selection } from '../../core/element/selection.js';
import { VirtualRows, type VirtualList, type VirtualParts } from '../../core/element/virtual-rows.js';
import type { Dataview } from './dataview.js';
import { bindInput } from './input.js';
import { ItemView, type Painter } from './item-view.js';
import { Press } from './press.js';

/** A list of up to this many items is measured afresh after each change. */
const SHORT_LIST = 10;

/** Lays a store out in lines of one item or of several tiles, and draws the lines in view. */
export class DataviewEngine implements VirtualList {
  readonly host: Dataview;
  readonly lines: VirtualRows;
  readonly selection: Selection;
  readonly press: Press = new Press({
    store: () => this.host.store,
    drawnAt: (event) => this.views.find(({ element }) => event.composedPath().includes(element)),
    repaint: () => this.lines.schedule(),
  });
  /** The one tab stop: its index as of the last paint, and the key of the record that it follows. */
  cursor: { index: number; key?: number } = { index: 0 };
  perLine = 1;
  parts: VirtualParts | undefined;
  isPainting = false;
  #painter: Painter | undefined;
  #pool: Recycler<number, ItemView> | undefined;
  /** Content may grow after it is drawn, as an image does when it arrives. */
  readonly #growth = new ResizeObserver(() => this.lines.schedule());
  #store: Store | null = null;
  #arrangement = 0;
  #status = '';
  #entryKey: number | undefined;
  #takesFocus = false;
  #tallest = 0;
  /** What `#tallest` was measured under. */
  #measured = '';

  constructor(host: Dataview) {
    this.host = host;
    this.lines = new VirtualRows(host, this);
    this.selection = new Selection(host, () => this.lines.schedule());
    host.addController({ hostDisconnected: () => this.#growth.disconnect() });
  }

  get views(): ItemView[] {
    return [...(this.#pool?.views.values() ?? [])];
  }

  /** Has every item drawn anew. */
  repaintWith(painter: Painter): void {
    this.#painter = painter;
    this.#measured = '';
    for (const view of this.views) view.filled = '';
    this.lines.schedule();
  }

  attach(): VirtualParts {
    const find = (selector: string): HTMLElement => this.host.renderRoot.querySelector(selector)!;
    this.parts = { scroller: find('[part=scroller]'), canvas: find('[part=body]'), probe: find('.probe') };
    this.#pool = new Recycler(this.parts.canvas, () => new ItemView());
    this.press.watch(this.parts.scroller);
    bindInput(this, this.parts.scroller);
    return this.parts;
  }

  prepare(): number {
    const { host, lines } = this;
    const { store } = host;
    const { scroller, probe } = this.parts!;
    if (store !== this.#store) [this.cursor, this.#measured] = [{ index: 0 }, ''];
    if (store !== this.#store || (store && store.rows.arrangement !== this.#arrangement)) lines.restart();
    this.#store = store;
    this.#arrangement = store?.rows.arrangement ?? 0;
    this.selection.prune();
    const { index } = this.cursor;
    const key = this.#entryKey ?? this.cursor.key;
    this.#entryKey = undefined;
    const followed = key === undefined || !store ? -1 : store.rows.indexOfKey(key);
    this.setCursor(followed < 0 ? index : followed, key !== undefined);

    const status = host.storeStatus;
    if (this.#status !== (this.#status = JSON.stringify(status))) host.requestUpdate();
    const count = store?.count ?? 0;
    const canSelect = host.selectionMode !== 'none';
    const isTiled = host.layout === 'tiles';
    // A list must have items, so without any it is not one yet.
    setAttribute(scroller, 'role', count === 0 ? 'group' : canSelect ? 'listbox' : 'list');
    setAttribute(
      scroller,
      'aria-multiselectable',
      count && host.selectionMode === 'multi' ? 'true' : undefined,
    );
    setAttribute(scroller, 'aria-busy', status.kind === 'loading' ? 'true' : undefined);

    this.perLine = isTiled ? Math.max(1, Math.floor(scroller.clientWidth / probe.offsetWidth)) : 1;
    scroller.style.setProperty('--_per-line', String(this.perLine));
    // With no height of its own the view fits its items, up to a limit. A filter does not shrink it.
    const wanted = Math.min(100, Math.ceil(Math.max(count, store?.total ?? 0) / this.perLine));
    const least = count > 0 ? '0px' : status.kind === 'error' ? '10em' : '5em';
    scroller.style.height = `max(${least}, min(${wanted * lines.rowHeight}px, 80vh, 48rem))`;
    return Math.ceil(count / this.perLine);
  }

  draw(firstLine: number, endLine: number): void {
    if (this.press.holdsRows) return;
    const { host, perLine, cursor } = this;
    const { scroller } = this.parts!;
    const takesFocus = this.#takesFocus || scroller.matches(':focus-within');
    this.#takesFocus = false;
    const count = host.store?.count ?? 0;
    const [first, end] = [firstLine * perLine, Math.min(count, endLine * perLine)];
    const indices = Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
    // The cursor's item stays in the DOM wherever it is, so that the focus has somewhere to be.
    if (count > 0 && cursor.index >= end) indices.push(cursor.index);
    else if (count > 0 && cursor.index < first) indices.unshift(cursor.index);

    this.isPainting = true;
    try {
      const keys = indices.map((index) => this.#keyAt(index) ?? -1 - index);
      const views = this.#pool!.sync(keys, keys[indices.indexOf(cursor.index)]);
      views.forEach((view, at) => this.#fill(view, indices[at], keys[at]));
      const stop = views[indices.indexOf(cursor.index)]?.element ?? scroller;
      if (takesFocus && !stop.matches(':focus-within')) stop.focus({ preventScroll: true });
    } finally {
      this.isPainting = false;
    }
    host.store?.loader.cache?.want(first, Math.max(first, end - 1));
    if (this.#measure()) {
      if (takesFocus) this.lines.reveal(Math.floor(cursor.index / perLine));
      this.lines.paint();
    }
  }

  /** A program's selection. Unless the user is in the view, the focus will enter at the first of it. */
  select(records: readonly Model[]): void {
    this.selection.records = records;
    this.#entryKey = this.host.matches(':focus-within') ? undefined : records[0]?.key;
  }

  /** Until the user has moved it, the cursor stays on the first item instead of following a record. */
  setCursor(wanted: number, follows = true): void {
    const index = Math.max(0, Math.min((this.host.store?.count ?? 0) - 1, wanted));
    this.cursor = { index, key: follows ? this.#keyAt(index) : undefined };
  }

  /** Moves the cursor, scrolls to it and focuses it. */
  goTo(index: number): void {
    this.setCursor(index);
    this.lines.reveal(Math.floor(this.cursor.index / this.perLine));
    this.#takesFocus = true;
    this.lines.paint();
  }

  #keyAt(index: number): number | undefined {
    const rows = this.host.store?.rows;
    const slot = rows?.view.slotAt(index) ?? -1;
    return slot < 0 ? undefined : rows?.table.keyAt(slot);
  }

  #fill(view: ItemView, index: number, key: number): void {
    const { host, perLine } = this;
    const store = host.store!;
    const { element } = view;
    const record = store.getAt(index);
    const selected = this.selection.has(key);
    const canSelect = host.selectionMode !== 'none';
    view.index = index;
    view.key = key;
    element.style.transform = `translateY(${this.lines.offsetOf(Math.floor(index / perLine))}px)`;
    element.style.setProperty('--_place', String(index % perLine));
    const state = !record ? ' item-loading' : record.error ? ' item-error' : '';
    setAttribute(element, 'part', `item${selected ? ' item-selected' : ''}${state}`);
    setAttribute(element, 'title', record?.error ? sayRefusal(host, record.error) : undefined);
    setAttribute(element, 'role', canSelect ? 'option' : 'listitem');
    setAttribute(element, 'tabindex', index === this.cursor.index ? '0' : '-1');
    setAttribute(element, 'aria-selected', canSelect ? String(selected) : undefined);
    setAttribute(element, 'aria-busy', record ? undefined : 'true');
    setAttribute(element, 'aria-posinset', String(index + 1));
    setAttribute(element, 'aria-setsize', String(store.count));
    this.#growth.observe(element);
    if (view.filled === (view.filled = `${key} ${index} ${store.rows.version} ${selected}`)) return;
    view.show(this.#painter!, record, { index, selected });
  }

  /** Makes every line as high as the tallest item seen. Returns whether that height has changed. */
  #measure(): boolean {
    const { host, views } = this;
    const { scroller } = this.parts!;
    const { style } = scroller.parentElement!;
    let tallest = host.itemHeight ?? this.#tallest;
    if (!host.itemHeight && views.length > 0) {
      // It may shrink only when there is a reason, or it would jump about during a scroll.
      const edition = host.store!.count <= SHORT_LIST && host.store!.rows.version;
      const conditions = `${scroller.offsetWidth} ${host.layout} ${edition}`;
      if (this.#measured !== (this.#measured = conditions)) style.removeProperty('--_item-height');
      tallest = Math.max(...views.map(({ element }) => element.offsetHeight));
    }
    if (tallest > 0) style.setProperty('--_item-height', `${tallest}px`);
    return this.#tallest !== (this.#tallest = tallest);
  }
}
