import {
  indexesToDraw,
  ListController,
  type ListShape,
  type ListView,
} from '../../core/element/list-controller.js';
import type { RowKey } from '../../core/element/press.js';
import { Recycler, setAttribute } from '../../core/element/recycler.js';
import { sayRefusal } from '../../core/element/refusal.js';
import type { StoreStatus } from '../../core/element/store-status.js';
import type { VirtualParts } from '../../core/element/virtual-rows.js';
import type { Dataview } from './dataview.js';
import { bindInput } from './input.js';
import { ItemView, type Painter } from './item-view.js';

/** A list of up to this many items is measured afresh after each change. */
const SHORT_LIST = 10;

/** Lays a store out in lines of one item or of several tiles, and draws the lines in view. */
export class DataviewEngine implements ListView {
  readonly host: Dataview;
  readonly list: ListController;
  /** The one tab stop: its index as of the last paint, and the key of the record that it follows. */
  cursor: { index: number; key?: number } = { index: 0 };
  perLine = 1;
  #painter: Painter | undefined;
  #pool: Recycler<number, ItemView> | undefined;
  /** Content may grow after it is drawn, as an image does when it arrives. */
  readonly #growth = new ResizeObserver(() => this.list.rows.schedule());
  #tallest = 0;
  /** What `#tallest` was measured under. */
  #measured = '';

  constructor(host: Dataview) {
    this.host = host;
    this.list = new ListController(host, this);
    host.addController({ hostDisconnected: () => this.#growth.disconnect() });
  }

  /** Has every item drawn anew. */
  repaintWith(painter: Painter): void {
    this.#painter = painter;
    this.#measured = '';
    for (const view of this.drawnRows()) view.filled = '';
    this.list.rows.schedule();
  }

  attach({ scroller, canvas }: VirtualParts): void {
    this.#pool = new Recycler(canvas, () => new ItemView());
    bindInput(this, scroller);
  }

  reset(): void {
    this.cursor = { index: 0 };
    this.#measured = '';
  }

  prepare(status: StoreStatus, entryKey: number | undefined): ListShape {
    const { host, list } = this;
    const { scroller, probe } = list.parts!;
    const key = entryKey ?? this.cursor.key;
    const followed = key === undefined ? -1 : this.placeOfKey(key);
    this.setCursor(followed < 0 ? this.cursor.index : followed, key !== undefined);

    const isTiled = host.layout === 'tiles';
    const perLine = isTiled ? Math.max(1, Math.floor(scroller.clientWidth / probe.offsetWidth)) : 1;
    this.perLine = perLine;
    scroller.style.setProperty('--_per-line', String(perLine));
    const count = host.store?.count ?? 0;
    // A filter does not shrink the view.
    const wantedLines = Math.min(100, Math.ceil(Math.max(count, host.store?.total ?? 0) / perLine));
    return {
      lineCount: Math.ceil(count / perLine),
      perLine,
      role: count === 0 ? undefined : host.selectionMode === 'none' ? 'list' : 'listbox',
      height: wantedLines * list.rows.rowHeight,
      leastHeight: count > 0 ? undefined : status.kind === 'error' ? '10em' : '5em',
    };
  }

  draw(firstLine: number, endLine: number): void {
    const { perLine, cursor } = this;
    const { source } = this.list;
    const end = Math.min(source?.count ?? 0, endLine * perLine);
    const indexes = indexesToDraw(firstLine * perLine, end, cursor.index);
    const keys = indexes.map((index) => source?.keyAt(index) ?? -1 - index);
    const views = this.#pool!.sync(keys, keys[indexes.indexOf(cursor.index)]);
    views.forEach((view, at) => this.#fill(view, indexes[at], keys[at]));
  }

  drawn(hasFocus: boolean): void {
    if (!this.#measure()) return;
    if (hasFocus) this.list.rows.reveal(this.#cursorLine);
    this.list.rows.paint();
  }

  drawnRows(): ItemView[] {
    return [...(this.#pool?.views.values() ?? [])];
  }

  placeOfKey(key: RowKey): number {
    return this.list.source?.indexOfKey(key as number) ?? -1;
  }

  tabStop(): HTMLElement | undefined {
    return this.elementAt(this.cursor.index);
  }

  refersTo(key: number): boolean {
    return this.list.selection.has(key) || key === this.cursor.key;
  }

  /** The element of an index, if it is drawn. */
  elementAt(index: number): HTMLElement | undefined {
    return this.drawnRows().find(({ place }) => place === index)?.element;
  }

  /** Until the user has moved it, the cursor stays on the first item instead of following a record. */
  setCursor(wanted: number, follows = true): void {
    const index = Math.max(0, Math.min((this.host.store?.count ?? 0) - 1, wanted));
    this.cursor = { index, key: follows ? this.list.source?.keyAt(index) : undefined };
  }

  /** Moves the cursor, scrolls to it and focuses it. */
  goTo(index: number): void {
    this.setCursor(index);
    this.list.focusLine(this.#cursorLine);
  }

  get #cursorLine(): number {
    return Math.floor(this.cursor.index / this.perLine);
  }

  #fill(view: ItemView, index: number, key: number): void {
    const { host, perLine } = this;
    const source = this.list.source!;
    const { element } = view;
    const record = source.recordAt(index);
    const selected = this.list.selection.has(key);
    const canSelect = host.selectionMode !== 'none';
    view.place = index;
    view.key = key;
    element.style.transform = `translateY(${this.list.rows.offsetOf(Math.floor(index / perLine))}px)`;
    element.style.setProperty('--_place', String(index % perLine));
    const state = !record ? ' item-loading' : record.error ? ' item-error' : '';
    setAttribute(element, 'part', `item${selected ? ' item-selected' : ''}${state}`);
    setAttribute(element, 'title', record?.error ? sayRefusal(host, record.error) : undefined);
    setAttribute(element, 'role', canSelect ? 'option' : 'listitem');
    setAttribute(element, 'tabindex', index === this.cursor.index ? '0' : '-1');
    setAttribute(element, 'aria-selected', canSelect ? String(selected) : undefined);
    setAttribute(element, 'aria-busy', record ? undefined : 'true');
    setAttribute(element, 'aria-posinset', String(index + 1));
    setAttribute(element, 'aria-setsize', String(source.count));
    this.#growth.observe(element);
    const filled = `${key} ${index} ${source.version} ${selected}`;
    if (filled === view.filled) return;
    view.filled = filled;
    view.show(this.#painter!, record, { index, selected });
  }

  /** Makes every line as high as the tallest item seen. Returns whether that height has changed. */
  #measure(): boolean {
    const { host, list } = this;
    const views = this.drawnRows();
    const { scroller } = list.parts!;
    const { style } = scroller.parentElement!;
    let tallest = host.itemHeight ?? this.#tallest;
    if (!host.itemHeight && views.length > 0) {
      // It may shrink only when there is a reason, or it would jump about during a scroll.
      const edition = list.source!.count <= SHORT_LIST && list.source!.version;
      const conditions = `${scroller.offsetWidth} ${host.layout} ${edition}`;
      if (conditions !== this.#measured) style.removeProperty('--_item-height');
      this.#measured = conditions;
      tallest = Math.max(...views.map(({ element }) => element.offsetHeight));
    }
    if (tallest > 0) style.setProperty('--_item-height', `${tallest}px`);
    const hasChanged = tallest !== this.#tallest;
    this.#tallest = tallest;
    return hasChanged;
  }
}
