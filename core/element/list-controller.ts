import type { ReactiveController, ReactiveElement } from 'lit';
import { sourceOf, type ListSource } from '../data/access/list-source.js';
import type { Model } from '../data/model/model.js';
import type { Store } from '../data/store/store.js';
import { fire } from './fire.js';
import type { ItemEventDetail } from './item-events.js';
import { Press, type PressedList } from './press.js';
import { setAttribute } from './recycler.js';
import { Selection, type SelectionHost } from './selection.js';
import type { StoreStatus } from './store-status.js';
import { VirtualRows, type VirtualList, type VirtualParts } from './virtual-rows.js';

/** It renders the parts `scroller` and `body`, a `.probe`, and perhaps the part `header` and an `.announcer`. */
export type ListHost = ReactiveElement & SelectionHost & { readonly storeStatus: StoreStatus };

/** What a list is like at one paint. */
export interface ListShape {
  lineCount: number;
  /** How many records share a line. Default: one. */
  perLine?: number;
  /** `undefined` while it lacks what its role requires, such as items or columns. */
  role: string | undefined;
  /** Whether it is at work on something other than a load. */
  isBusy?: boolean;
  /** The pixels that it would like if the page gives it no height, and a CSS length that it has at least. */
  height: number;
  leastHeight?: string;
}

/** What one kind of list does for itself, in the order in which it is called. */
export interface ListView extends PressedList {
  /** Once, after the host has first rendered. */
  attach(parts: VirtualParts): void;
  /** The host shows another store than at the last paint. */
  reset(): void;
  /** With `false` the paint is left out, and the view must ask for another. */
  getReady?(): boolean;
  /** Brings the cursor and the layout up to date. `entryKey` is the record that the cursor is to go to. */
  prepare(status: StoreStatus, entryKey: number | undefined): ListShape;
  /** Whether the focus on an element outside the body is the list's to keep through a paint. */
  ownsFocus?(focused: Element): boolean;
  /** Draws the lines from `first` up to `end`. */
  draw(first: number, end: number): void;
  /** The one element that Tab stops at. */
  tabStop(): HTMLElement | undefined;
  /** The paint is over. */
  drawn?(hasFocus: boolean): void;
  /** Whether a record must keep its identity through a load, as a selected one does. */
  refersTo?(key: number): boolean;
}

/** The indexes from `first` up to `end`, and the cursor's wherever it is, so that the focus has somewhere to be. */
export function indexesToDraw(first: number, end: number, cursor: number): number[] {
  if (end <= 0) return [];
  const indexes = Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
  if (cursor >= end) indexes.push(cursor);
  else if (cursor < first) indexes.unshift(cursor);
  return indexes;
}

/**
 * What the grid, the tree and the dataview have in common: following a store, the status, the scroller's ARIA
 * state and default height, the selection, and keeping the focus while rows are reused.
 */
export class ListController implements ReactiveController, VirtualList {
  readonly rows: VirtualRows;
  readonly selection: Selection;
  readonly press: Press;
  /** From the host's first render on. */
  parts: VirtualParts | undefined;
  /** While it is set, the focus moves by the list's doing and not the user's. */
  isPainting = false;
  readonly #host: ListHost;
  readonly #view: ListView;
  #announcer: HTMLElement | undefined;
  #stopKeeping: (() => void) | undefined;
  /** As of the last paint. */
  #source: ListSource | undefined;
  #orderVersion: number | undefined;
  #status = '';
  #perLine = 1;
  #entryKey: number | undefined;
  #takesFocus = false;

  constructor(host: ListHost, view: ListView) {
    this.#host = host;
    this.#view = view;
    this.rows = new VirtualRows(host, this);
    this.selection = new Selection(host, () => this.rows.schedule());
    this.press = new Press(view, () => this.rows.schedule());
    host.addController(this);
  }

  get source(): ListSource | undefined {
    return sourceOf(this.#host.store);
  }

  /** For the host's `onBindStore`. */
  bind(store: Store): void {
    this.#stopKeeping = sourceOf(store).keepAlive((key) => this.#view.refersTo?.(key) ?? false);
  }

  /** For the host's `onUnbindStore`. */
  unbind(): void {
    this.#stopKeeping?.();
  }

  /** A program's selection. Unless the user is in the list, the focus will enter at the first of it. */
  select(records: readonly Model[]): void {
    this.selection.records = records;
    this.#entryKey = this.#host.matches(':focus-within') ? undefined : records[0]?.key;
  }

  focus(options?: FocusOptions): void {
    this.rows.flush();
    if (this.parts) (this.#view.tabStop() ?? this.parts.scroller).focus(options);
  }

  /** Scrolls to a line, if one is given, paints, and focuses the tab stop. */
  focusLine(line: number | undefined): void {
    if (line !== undefined) this.rows.reveal(line);
    this.#takesFocus = true;
    this.rows.paint();
  }

  /** To be called before the rows are thrown away. If they have the focus, the next paint takes it back. */
  keepFocus(): void {
    this.#takesFocus ||= this.#hasFocus;
  }

  /** Fires nothing for a row that is not loaded. */
  fireItemEvent(name: 'mu-item-click' | 'mu-item-dblclick', detail: Omit<ItemEventDetail, 'record'>): void {
    const record = this.source?.recordAt(detail.index);
    if (record) fire(this.#host, name, { record, ...detail });
  }

  /** Says something to a screen reader. */
  announce(text: string): void {
    this.#announcer?.replaceChildren(text);
  }

  hostUpdate(): void {
    // The retry button is about to go, and the focus must not go with it.
    const isOnRetry = this.#focused?.matches('[part=retry]');
    if (isOnRetry && this.#host.storeStatus.kind !== 'error') this.focus({ preventScroll: true });
  }

  hostDisconnected(): void {
    this.press.end();
  }

  attach(): VirtualParts {
    this.parts = {
      scroller: this.#find('[part=scroller]')!,
      header: this.#find('[part=header]'),
      canvas: this.#find('[part=body]')!,
      probe: this.#find('.probe')!,
    };
    this.#announcer = this.#find('.announcer');
    this.press.watch(this.#host.renderRoot, this.parts.canvas);
    this.#view.attach(this.parts);
    return this.parts;
  }

  prepare(): number | undefined {
    if (this.press.holdsRows) return undefined;
    this.#followStore();
    if (this.#view.getReady?.() === false) return undefined;
    this.selection.prune();
    const status = this.#followStatus();
    const entryKey = this.#entryKey;
    this.#entryKey = undefined;
    const shape = this.#view.prepare(status, entryKey);
    this.#describe(shape, status);
    this.#perLine = shape.perLine ?? 1;
    return shape.lineCount;
  }

  draw(first: number, end: number): void {
    const takesFocus = this.#takesFocus || this.#hasFocus;
    this.#takesFocus = false;
    this.isPainting = true;
    try {
      this.#view.draw(first, end);
      const stop = this.#view.tabStop() ?? this.parts!.scroller;
      if (takesFocus && !stop.contains(this.#focused)) stop.focus({ preventScroll: true });
    } finally {
      this.isPainting = false;
    }
    const { source } = this;
    const start = first * this.#perLine;
    source?.want(start, Math.max(start, Math.min(source.count, end * this.#perLine) - 1));
    this.#view.drawn?.(takesFocus);
  }

  get #focused(): Element | null {
    return this.#host.shadowRoot?.activeElement ?? null;
  }

  get #hasFocus(): boolean {
    const focused = this.#focused;
    if (!focused || !this.parts) return false;
    const { scroller, canvas } = this.parts;
    return focused === scroller || canvas.contains(focused) || Boolean(this.#view.ownsFocus?.(focused));
  }

  #find(selector: string): HTMLElement | undefined {
    return this.#host.renderRoot.querySelector<HTMLElement>(selector) ?? undefined;
  }

  /** Another store, sort, filter or page starts at the top. */
  #followStore(): void {
    const { source } = this;
    if (source !== this.#source) this.#view.reset();
    if (source !== this.#source || source?.orderVersion !== this.#orderVersion) this.rows.restart();
    this.#source = source;
    this.#orderVersion = source?.orderVersion;
  }

  /** The host renders the status, and does so only when that has changed. */
  #followStatus(): StoreStatus {
    const status = this.#host.storeStatus;
    const text = JSON.stringify(status);
    if (text !== this.#status) this.#host.requestUpdate();
    this.#status = text;
    return status;
  }

  #describe({ role, isBusy, height, leastHeight = '0px' }: ListShape, status: StoreStatus): void {
    const { scroller } = this.parts!;
    const selectsMany = !['none', 'single'].includes(this.#host.selectionMode);
    setAttribute(scroller, 'role', role ?? 'group');
    setAttribute(scroller, 'aria-multiselectable', role && selectsMany ? 'true' : undefined);
    setAttribute(scroller, 'aria-busy', isBusy || status.kind === 'loading' ? 'true' : undefined);
    scroller.style.height = `max(${leastHeight}, min(${height}px, 80vh, 48rem))`;
  }
}
