import { treeOf, type TreeSource } from '../../core/data/access/tree-source.js';
import type { Field } from '../../core/data/fields/field.js';
import type { TreeNode } from '../../core/data/tree/tree-node.js';
import { fire } from '../../core/element/fire.js';
import {
  indexesToDraw,
  ListController,
  type ListShape,
  type ListView,
} from '../../core/element/list-controller.js';
import { localeOf } from '../../core/element/localize.js';
import type { RowKey } from '../../core/element/press.js';
import { Recycler } from '../../core/element/recycler.js';
import type { StoreStatus } from '../../core/element/store-status.js';
import type { VirtualParts } from '../../core/element/virtual-rows.js';
import { report } from '../../core/events/report.js';
import { confirmCheck, planCheck, type CheckPlan } from './hidden-nodes.js';
import { bindKeys, bindPointer } from './input.js';
import { NodeView, hasCheckbox, textOf } from './node-view.js';
import { Rename } from './rename.js';
import type { TreeView } from './tree-view.js';

const TEXT_FIELDS = ['text', 'name', 'label', 'title'];

/** Holds the tree's cursor, and draws the nodes in view. */
export class TreeEngine implements ListView {
  readonly host: TreeView;
  readonly list: ListController;
  readonly rename = new Rename(this);
  /** The index of the one tab stop, as of the last paint. */
  cursor = 0;
  /** Goes up when the nodes must be drawn again although the store is the same. */
  stamp = 0;
  #pool: Recycler<number, NodeView> | undefined;
  #cursorKey: number | undefined;
  #locale: string | undefined;

  constructor(host: TreeView) {
    this.host = host;
    this.list = new ListController(host, this);
  }

  get tree(): TreeSource | undefined {
    return treeOf(this.host.store);
  }

  /** The field that nodes show. */
  get field(): Field {
    const { schema } = this.host.store!.model;
    return schema.field(
      this.host.displayField || (TEXT_FIELDS.find((name) => schema.declares(name)) ?? 'text'),
    );
  }

  textOf(key: number): string {
    return textOf(this.tree!.cellOfKey(key, this.field), this.#locale);
  }

  /** Those of all the nodes that are shown. */
  texts(): string[] {
    const { field } = this;
    const nodes = this.tree!.loaded();
    return Array.from({ length: nodes.count }, (_, index) =>
      textOf(nodes.cellAt(index, field), this.#locale),
    );
  }

  viewAt(index: number): NodeView | undefined {
    return this.drawnRows().find(({ place }) => place === index);
  }

  /** The row that an event is on. */
  viewOf(event: { composedPath(): EventTarget[] }): NodeView | undefined {
    const path = event.composedPath();
    return this.drawnRows().find(({ element }) => path.includes(element));
  }

  attach({ scroller, canvas }: VirtualParts): void {
    this.#pool = new Recycler(canvas, () => new NodeView());
    bindKeys(this, scroller);
    bindPointer(this, scroller);
  }

  reset(): void {
    this.setCursor(0);
  }

  prepare(_status: StoreStatus, entryKey: number | undefined): ListShape {
    const { host, tree } = this;
    this.#locale = localeOf(host);
    if (host.checkboxes) tree?.makeAllCheckable();
    this.#cursorKey = entryKey ?? this.#cursorKey;
    if (tree) this.#findCursor(tree);
    this.rename.check();
    const count = tree?.count ?? 0;
    return {
      lineCount: count,
      role: count > 0 ? 'tree' : undefined,
      height: Math.min(100, count || 4) * this.list.rows.rowHeight,
    };
  }

  draw(first: number, end: number): void {
    const { tree, cursor } = this;
    const indexes = indexesToDraw(first, end, cursor);
    const keys = indexes.map((index) => tree!.keyAt(index)!);
    this.#pool!.sync(keys, tree?.keyAt(cursor)).forEach((view, at) => view.draw(this, tree!, indexes[at]));
  }

  drawnRows(): NodeView[] {
    return [...(this.#pool?.views.values() ?? [])];
  }

  placeOfKey(key: RowKey): number {
    return this.tree?.indexOfKey(key as number) ?? -1;
  }

  tabStop(): HTMLElement | undefined {
    return this.viewAt(this.cursor)?.element;
  }

  setCursor(index: number): void {
    this.cursor = Math.max(0, Math.min((this.tree?.count ?? 0) - 1, index));
    this.#cursorKey = this.tree?.keyAt(this.cursor);
  }

  /** Moves the cursor, scrolls to it and focuses it. */
  goTo(index: number): void {
    this.setCursor(index);
    this.list.focusLine(this.cursor);
  }

  toggleCheck(key: number): void {
    const { host } = this;
    const tree = this.tree!;
    const record = tree.nodeOf(key) as TreeNode;
    const plan = (): CheckPlan => planCheck(tree, key, (each) => hasCheckbox(host, tree, each));
    const apply = ({ keys, checked }: CheckPlan): void => {
      tree.setChecked(keys, checked);
      fire(host, 'mu-check-change', { record, checked });
    };
    const first = plan();
    if (first.hiddenCount === 0) return apply(first);
    confirmCheck(host, first)
      .then((isWanted) => {
        // A reply may have changed the tree during the question.
        if (isWanted && tree.has(key)) apply({ ...plan(), checked: first.checked });
      })
      .catch(report);
  }

  /** From a node that is folded away the cursor goes to its ancestor, and from one that is gone to its place. */
  #findCursor(tree: TreeSource): void {
    let key = this.#cursorKey;
    if (key === undefined) {
      this.cursor = 0;
      return;
    }
    while (key !== undefined && tree.has(key) && tree.indexOfKey(key) < 0) key = tree.parentOf(key);
    const index = key === undefined ? -1 : tree.indexOfKey(key);
    this.setCursor(index < 0 ? this.cursor : index);
  }
}
