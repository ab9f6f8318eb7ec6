import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Model } from '../../core/data/model/model.js';
import { listOf } from '../../core/values/own-keys.js';
import type { Store } from '../../core/data/store/store.js';
import { DragOnDemand } from '../../core/drag/on-demand.js';
import { Bindable } from '../../core/element/bindable.js';
import { boxStyles } from '../../core/element/box.styles.js';
import { say } from '../../core/element/localize.js';
import { localeRule, numberFrom, oneOf, type PropertyRule } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { statusStyles } from '../../core/element/store-status.js';
import { tokens } from '../../core/element/tokens.styles.js';
import type { ScrollBlock } from '../../core/element/virtual-rows.js';
import { styles } from './dataview.styles.js';
import { DataviewEngine } from './engine.js';
import { painterFor, type ItemTemplate } from './item-view.js';

const templateRule: PropertyRule = {
  accepts: (value) => typeof value === 'function' || value instanceof HTMLTemplateElement,
  expected: 'a function or a <template> element',
  fallback: undefined,
};

/**
 * Shows a store of any size through a template, as a list or as tiles.
 *
 * @tag mu-dataview
 * @slot - A `<template>` with `{field}` placeholders.
 * @slot empty - Shown when there are no items.
 * @fires mu-item-click - An item was clicked.
 * @fires mu-item-dblclick - An item was double-clicked, or Enter was pressed on it.
 * @fires mu-selection-change - The user changed the selection, or selected records left the store.
 * @fires mu-before-drop - Something is about to be dropped here. Cancelable.
 * @fires mu-drop - It was dropped.
 * @csspart scroller - The element that scrolls.
 * @csspart body - Holds the items.
 * @csspart item - An item. The `part` attributes of the template work too.
 * @csspart item-selected - A selected item.
 * @csspart item-loading - A placeholder for a record of a buffered store.
 * @csspart item-error - An item whose last write failed.
 * @csspart loading - The loading state.
 * @csspart cancel - The button that ends a long load.
 * @csspart empty - The empty state.
 * @csspart error - The error state.
 * @csspart error-message - The cause of the error.
 * @csspart retry - The button that loads again.
 * @csspart notice - Says what could not be done.
 * @csspart restore - The button that brings back rows whose deletion was refused.
 * @csspart discard - The button that undoes refused changes to rows that are not shown.
 * @cssprop --mu-tile-width - The least width of a tile.
 */
export class Dataview extends Bindable(Renderable) {
  static override styles = [tokens, boxStyles, statusStyles, styles];

  /** @internal */
  static override rules = {
    layout: oneOf('list', 'tiles'),
    selectionMode: oneOf('single', 'none', 'multi'),
    dragMode: oneOf('move', 'clone'),
    itemHeight: numberFrom(8),
    template: templateRule,
    locale: localeRule,
  };

  /** Draws an item, in place of a `<template>` child. With neither, an item lists its record's values. */
  @property({ attribute: false }) template: ItemTemplate | undefined;
  /** One item to a line, or as many as fit. */
  @property({ reflect: true }) layout: 'list' | 'tiles' = 'list';
  /** In pixels. Default: that of the tallest item drawn so far. */
  @property({ type: Number, attribute: 'item-height' }) itemHeight: number | undefined;
  /** How many items the user can select. */
  @property({ attribute: 'selection-mode' }) selectionMode: 'none' | 'single' | 'multi' = 'single';
  /** The view's name for screen readers. */
  @property() label: string | undefined;
  /** How placeholders are formatted. Default: the nearest `lang`. */
  @property() locale: string | undefined;
  /** Items can be dragged to elements with this `drop-group`. Several are separated by spaces. */
  @property({ attribute: 'drag-group' }) dragGroup: string | undefined;
  /** Takes what is dragged from elements with this `drag-group`. */
  @property({ attribute: 'drop-group' }) dropGroup: string | undefined;
  /** Stands for a `drag-group` and a `drop-group` of this name, so that items can be reordered or swapped. */
  @property({ attribute: 'dd-group' }) ddGroup: string | undefined;
  /** With `clone`, what is dragged stays here and a copy is dropped. */
  @property({ attribute: 'drag-mode' }) dragMode: 'move' | 'clone' = 'move';

  readonly #engine = new DataviewEngine(this);
  readonly #list = this.#engine.list;
  readonly #dragging = new DragOnDemand(this, () =>
    import('./dragging.js').then(
      ({ attachDragging }) =>
        () =>
          attachDragging(this, this.#engine),
    ),
  );
  #drawnWith: ItemTemplate | undefined;

  /** The selected records. One that a filter hides stays selected. */
  @property({ attribute: false, noAccessor: true })
  set selection(records: readonly Model<object>[] | Model<object> | null | undefined) {
    this.#list.select(listOf(records) as Model[]);
  }

  get selection(): Model[] {
    return this.#list.selection.records;
  }

  /** With `selection-mode="multi"`, selects every record that passes the filters. */
  selectAll(): void {
    this.#list.selection.selectAll();
  }

  /** Scrolls to the record at an index of the store. */
  scrollToItem(index: number, { block = 'nearest' }: { block?: ScrollBlock } = {}): void {
    if (Number.isNaN(Number(index)))
      throw new TypeError(`scrollToItem() takes the index of an item, not "${index}".`);
    const { rows: lines } = this.#list;
    // How many tiles make a line is known only after a paint.
    if (this.isConnected) this.performUpdate();
    lines.flush();
    lines.reveal(Math.floor(index / this.#engine.perLine), block);
    lines.flush();
  }

  /** Draws the items again, for a template that depends on more than its record. */
  refresh(): void {
    this.#drawnWith = this.#template;
    this.#engine.repaintWith(painterFor(this, this.#drawnWith));
  }

  /** Focuses the item that last had the focus, or at first the first. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.#list.focus(options);
  }

  /** @internal The item that an event is on, or that is at a point of the viewport. */
  itemAt(place: Event | { x: number; y: number }): { element: HTMLElement; index: number } | undefined {
    const nodes: EventTarget[] =
      place instanceof Event ? place.composedPath() : this.shadowRoot!.elementsFromPoint(place.x, place.y);
    const view = this.#engine.drawnRows().find(({ element }) => nodes.includes(element));
    const index = view ? this.#list.press.placeOf(view) : -1;
    return view && index >= 0 ? { element: view.element, index } : undefined;
  }

  /** @internal The element of an index, if it is drawn. */
  itemElement(index: number): HTMLElement | undefined {
    return this.#engine.elementAt(index);
  }

  /** @internal Which way one item follows another. */
  get itemFlow(): 'vertical' | 'horizontal' {
    return this.#engine.perLine > 1 ? 'horizontal' : 'vertical';
  }

  /** @internal Scrolls to an item and focuses it. */
  focusItem(index: number): void {
    this.#engine.goTo(index);
  }

  protected override onBindStore(store: Store): void {
    this.#list.bind(store);
  }

  protected override onUnbindStore(): void {
    this.#list.unbind();
  }

  protected override onStoreChange(): void {
    this.#list.rows.schedule();
  }

  /** Resolves once the items, too, show the store as it is. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    if (this.#dragging.ready) await this.#dragging.ready;
    this.#list.rows.flush();
    return super.getUpdateComplete();
  }

  protected override update(changed: PropertyValues): void {
    const isStale =
      ['lang', 'locale', 'itemHeight'].some((name) => changed.has(name)) ||
      this.#template !== this.#drawnWith;
    if (isStale || !this.hasUpdated) this.refresh();
    super.update(changed);
  }

  protected override render(): TemplateResult {
    return html`
      <div class="base ${this.itemHeight ? 'fixed' : ''}">
        <div part="scroller" tabindex="-1" aria-label=${this.label ?? this.ariaLabel ?? say(this, 'Items')}>
          <div part="body" role="none"></div>
        </div>
        ${this.renderStatus()}
        <div class="probe"></div>
        <slot hidden @slotchange=${() => this.requestUpdate()}></slot>
      </div>
    `;
  }

  get #template(): ItemTemplate | undefined {
    return this.template ?? this.querySelector<HTMLTemplateElement>(':scope > template') ?? undefined;
  }
}
