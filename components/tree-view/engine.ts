import type { Field } from '../../core/data/fields/field.js';
import type { Model } from '../../core/data/model/model.js';
import type { TreeCollection } from '../../core/data/tree/tree-collection.js';
import type { TreeNode } from '../../core/data/tree/tree-node.js';
import { fire } from '../../core/element/fire.js';
import { localeOf } from '../../core/element/localize.js';
import { Recycler, setAttribute } from '../../core/element/recycler.js';
import { Selection } from '../../core/element/selection.js';
import { VirtualRows, type VirtualList, type VirtualParts } from '../../core/element/virtual-rows.js';
import { report } from '../../core/events/report.js';
import { Press } from '../dataview/press.js';
import { treeIn } from './branches.js';
import { confirmCheck, planCheck, type CheckPlan } from './hidden-nodes.js';
import { bindKeys, bindPointer } from './input.js';
import { NodeView, hasCheckbox, textOf } from './node-view.js';
import { Rename } from './rename.js';
import type { TreeView } from './tree-view.js';

const TEXT_FIELDS = ['text', 'name', 'label', 'title'];

/** Joins the tree's controllers, holds its cursor, and runs one paint. */
export class TreeEngine implements VirtualList {
  readonly host: TreeView;
  readonly rows: VirtualRows;
  readonly selection: Selection;
  readonly rename = new Rename(this);
  readonly press: Press = new Press({
    store: () => this.host.store,
    drawnAt: (event) => this.viewOf(event),
    repaint: () => this.rows.schedule(),
  });
  parts!: VirtualParts;
  /** The index of the one tab stop, as of the last paint. */
  cursor = 0;
  /** Goes up when the nodes must be drawn again although the store is the same. */
  stamp = 0;
  isPainting = false;
  #pool!: Recycler<number, NodeView>;
  #cursorKey: number | undefined;
  #entryKey: number | undefined;
  #takesFocus = false;
  #drawn: { tree?: TreeCollection; arrangement?: number } = {};
  #status = '';
  #locale: string | undefined;

  constructor(host: TreeView) {
    this.host = host;
    this.rows = new VirtualRows(host, this);
    this.selection = new Selection(host, () => this.rows.schedule());
  }

  get tree(): TreeCollection | undefined {
    return treeIn(this.host.store);
  }

  /** The field that nodes show. */
  get field(): Field {
    const { schema } = this.tree!.model;
    return schema.field(
      this.host.displayField || (TEXT_FIELDS.find((name) => schema.declares(name)) ?? 'text'),
    );
  }

  get views(): NodeView[] {
    return [...(this.#pool?.views.values() ?? [])];
  }

  textAt(slot: number, field = this.field): string {
    return textOf(this.tree!.table.cellAt(slot, field), this.#locale);
  }

  viewAt(index: number): NodeView | undefined {
    return this.views.find((view) => view.index === index);
  }

  /** The row that an event is on. */
  viewOf(event: { composedPath(): EventTarget[] }): NodeView | undefined {
    const path = event.composedPath();
    return this.views.find(({ element }) => path.includes(element));
  }

  attach(): VirtualParts {
    const find = (selector: string): HTMLElement =>
      this.host.renderRoot.querySelector(selector) as HTMLElement;
    this.parts = { scroller: find('[part=scroller]'), canvas: find('[part=body]'), probe: find('.probe') };
    this.#pool = new Recycler(this.parts.canvas, () => new NodeView());
    this.press.watch(this.parts.scroller);
    bindKeys(this);
    bindPointer(this);
    return this.parts;
  }

  prepare(): number {
    const { host, tree, rows } = this;
    const { scroller } = this.parts;
    if (tree !== this.#drawn.tree) this.setCursor(0);
    if (tree !== this.#drawn.tree || tree?.arrangement !== this.#drawn.arrangement) rows.restart();
    this.#drawn = { tree, arrangement: tree?.arrangement };
    this.#locale = localeOf(host);
    if (tree && host.checkboxes) tree.checks.includesAll = true;
    this.selection.prune();
    this.#cursorKey = this.#entryKey ?? this.#cursorKey;
    this.#entryKey = undefined;
    if (tree) this.#findCursor(tree);
    this.rename.check();

    const count = tree?.view.count ?? 0;
    const status = host.storeStatus;
    if (this.#status !== (this.#status = JSON.stringify(status))) host.requestUpdate();
    // A tree must have items, so without nodes it is not one yet.
    setAttribute(scroller, 'role', count > 0 ? 'tree' : 'group');
    setAttribute(
      scroller,
      'aria-multiselectable',
      count > 0 && host.selectionMode === 'multi' ? 'true' : undefined,
    );
    setAttribute(scroller, 'aria-busy', status.kind === 'loading' ? 'true' : undefined);
    // With no height of its own the tree fits its rows, up to a limit.
    scroller.style.height = `min(${Math.min(100, count || 4) * rows.rowHeight}px, 80vh, 48rem)`;
    return count;
  }

  draw(first: number, end: number): void {
    if (this.press.holdsRows) return;
    const { tree, cursor } = this;
    const { scroller } = this.parts;
    const root = this.host.renderRoot as ShadowRoot;
    const takesFocus = this.#takesFocus || scroller.contains(root.activeElement);
    const indices = Array.from({ length: end - first }, (_, offset) => first + offset);
    // The cursor's row stays in the DOM wherever it is, so that the focus has somewhere to be.
    if (end > 0 && (cursor < first || cursor >= end)) indices[cursor < first ? 'unshift' : 'push'](cursor);
    const keys = indices.map((index) => this.#keyAt(index)!);
    this.isPainting = true;
    try {
      this.#pool.sync(keys, this.#keyAt(cursor)).forEach((view, at) => view.draw(this, tree!, indices[at]));
      const element = this.viewAt(cursor)?.element ?? scroller;
      if (takesFocus && !element.contains(root.activeElement)) element.focus({ preventScroll: true });
    } finally {
      this.isPainting = this.#takesFocus = false;
    }
  }

  /** A program's selection. Unless the user is in the tree, the focus will enter at the first of it. */
  select(records: readonly Model[]): void {
    this.selection.records = records;
    this.#entryKey = this.host.matches(':focus-within') ? undefined : records[0]?.key;
  }

  setCursor(index: number): void {
    this.cursor = Math.max(0, Math.min((this.tree?.view.count ?? 0) - 1, index));
    this.#cursorKey = this.#keyAt(this.cursor);
  }

  /** Moves the cursor, scrolls to it and focuses it. */
  goTo(index: number): void {
    this.setCursor(index);
    this.rows.reveal(this.cursor);
    this.#takesFocus = true;
    this.rows.paint();
  }

  toggleCheck(slot: number): void {
    const { host } = this;
    const tree = this.tree!;
    const record = tree.nodeAt(slot) as TreeNode;
    const plan = (): CheckPlan =>
      planCheck(tree, tree.slotOf(record), (each) => hasCheckbox(host, tree, each));
    const apply = ({ slots, checked }: CheckPlan): void => {
      tree.checks.set(slots, checked);
      fire(host, 'mu-check-change', { record, checked });
    };
    const first = plan();
    if (first.hiddenCount === 0) return apply(first);
    confirmCheck(host, first)
      .then((isWanted) => {
        // A reply may have changed the tree during the question.
        if (isWanted && tree.isLive(tree.find(record))) apply({ ...plan(), checked: first.checked });
      })
      .catch(report);
  }

  fireItemEvent(
    name: 'mu-item-click' | 'mu-item-dblclick',
    index: number,
    originalEvent: MouseEvent | KeyboardEvent,
  ): void {
    const record = this.host.store?.getAt(index);
    if (record) fire(this.host, name, { record, index, originalEvent });
  }

  /** Says something to a screen reader. */
  announce(text: string): void {
    this.host.renderRoot.querySelector('.announcer')?.replaceChildren(text);
  }

  #keyAt(index: number): number | undefined {
    const slot = this.tree?.view.slotAt(index) ?? -1;
    return slot < 0 ? undefined : this.tree?.table.keyAt(slot);
  }

  /** From a node that is folded away the cursor goes to its ancestor, and from one that is gone to its place. */
  #findCursor(tree: TreeCollection): void {
    if (this.#cursorKey === undefined) return void (this.cursor = 0);
    let slot = tree.table.slotOfKey(this.#cursorKey);
    while (slot >= 0 && tree.isLive(slot) && tree.view.indexOf(slot) < 0) slot = tree.links.parentOf(slot);
    const index = tree.view.indexOf(slot);
    this.setCursor(index < 0 ? this.cursor : index);
  }
}
