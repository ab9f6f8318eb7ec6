import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { treeOf } from '../../core/data/access/tree-source.js';
import type { Model } from '../../core/data/model/model.js';
import { listOf } from '../../core/values/own-keys.js';
import type { StoreConfig } from '../../core/data/store/store-config.js';
import type { Store } from '../../core/data/store/store.js';
import type { TreeStoreConfig } from '../../core/data/tree/tree-config.js';
import type { TreeNode } from '../../core/data/tree/tree-node.js';
import { TreeStore } from '../../core/data/tree/tree-store.js';
import { DragOnDemand } from '../../core/drag/on-demand.js';
import { Bindable, type StoreSource } from '../../core/element/bindable.js';
import { boxStyles } from '../../core/element/box.styles.js';
import { say } from '../../core/element/localize.js';
import { localeRule, numberFrom, oneOf, onUnlessFalse } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { statusStyles, type StoreStatus } from '../../core/element/store-status.js';
import { tokens } from '../../core/element/tokens.styles.js';
import type { ScrollBlock } from '../../core/element/virtual-rows.js';
import { announceFailures, branchStyles } from './branches.js';
import { TreeEngine } from './engine.js';
import type { NodeRenderer } from './node-view.js';
import { styles } from './tree-view.styles.js';

/**
 * Shows a `TreeStore` of any size.
 *
 * @tag mu-tree-view
 * @slot empty - Shown when there are no nodes.
 * @fires mu-item-click - A node was clicked.
 * @fires mu-item-dblclick - A node was double-clicked, or Enter was pressed on it.
 * @fires mu-selection-change - The user changed the selection, or selected nodes left the store.
 * @fires mu-check-change - The user checked or unchecked a node.
 * @fires mu-before-edit - A node is about to be renamed. Cancelable.
 * @fires mu-edit - The user renamed a node.
 * @fires mu-before-drop - Records are about to be dropped. It can be cancelled or put off.
 * @fires mu-drop - Records were dropped.
 * @csspart scroller - The element that scrolls.
 * @csspart body - Holds the rows.
 * @csspart row - A node.
 * @csspart row-selected - A selected node.
 * @csspart row-error - A node whose last write failed.
 * @csspart toggle - What opens and closes a node.
 * @csspart toggle-expanded - The toggle of an open node.
 * @csspart toggle-collapsed - The toggle of a closed node.
 * @csspart toggle-loading - The toggle of a node whose children are on their way.
 * @csspart toggle-none - The space in place of a toggle.
 * @csspart checkbox - A node's checkbox.
 * @csspart icon - A node's icon.
 * @csspart label - A node's text.
 * @csspart editor - The input that renames a node.
 * @csspart node-error - Says that a node's children could not be loaded, or why it was not saved.
 * @csspart node-retry - The button that loads them again.
 * @csspart loading - The loading state.
 * @csspart cancel - The button that ends a long load.
 * @csspart empty - The empty state.
 * @csspart error - The error state.
 * @csspart error-message - The cause of the error.
 * @csspart retry - The button that loads again.
 * @csspart notice - Says what could not be done.
 * @csspart restore - The button that brings back rows whose deletion was refused.
 * @csspart discard - The button that undoes refused changes to rows that are not shown.
 * @cssprop --mu-tree-indent - How far each level is indented.
 */
export class TreeView extends Bindable(Renderable) {
  static override styles = [tokens, boxStyles, statusStyles, branchStyles, styles];

  /** @internal */
  static override rules = {
    selectionMode: oneOf('single', 'none', 'multi'),
    dragMode: oneOf('move', 'clone'),
    rowHeight: numberFrom(8),
    expandDelay: numberFrom(0, 700),
    locale: localeRule,
  };

  /** The tree's name for screen readers. */
  @property() label: string | undefined;
  /** How values are formatted, and for `data` and `src` how text sorts. Default: the nearest `lang`. */
  @property() locale: string | undefined;
  /** In pixels. Default: `--mu-row-height`. */
  @property({ type: Number, attribute: 'row-height' }) rowHeight: number | undefined;
  /** How many nodes the user can select. */
  @property({ attribute: 'selection-mode' }) selectionMode: 'none' | 'single' | 'multi' = 'single';
  /** The field that nodes show. Default: the first there is of `text`, `name`, `label` and `title`. */
  @property({ attribute: 'display-field' }) displayField: string | undefined;
  /** Draws a node's label. Text that it returns is shown as text, never as markup. */
  @property({ attribute: false }) renderer: NodeRenderer | undefined;
  /** The field that names a node's icon, in place of a folder or a file. */
  @property({ attribute: 'icon-field' }) iconField: string | undefined;
  /** Whether nodes have icons. */
  @property({ converter: onUnlessFalse }) icons = true;
  /** Gives every node a checkbox. Without it, those have one whose rows have `checked`. */
  @property({ type: Boolean }) checkboxes = false;
  /** Lets F2 or a double click rename a node. */
  @property({ type: Boolean }) editable = false;
  /** Nodes can be dragged to elements with this `drop-group`. Several are separated by spaces. */
  @property({ attribute: 'drag-group' }) dragGroup: string | undefined;
  /** Takes records dragged from elements with this `drag-group`. */
  @property({ attribute: 'drop-group' }) dropGroup: string | undefined;
  /** Stands for a `drag-group` and a `drop-group` of this name, so that nodes can be reordered or swapped. */
  @property({ attribute: 'dd-group' }) ddGroup: string | undefined;
  /** With `clone` a drag always copies. Otherwise it does while Ctrl is down. */
  @property({ attribute: 'drag-mode' }) dragMode: 'move' | 'clone' = 'move';
  /** Drops go into nodes, and never between them. */
  @property({ type: Boolean, attribute: 'append-only' }) appendOnly = false;
  /** A drop below the last node goes to the end of the top level. */
  @property({ type: Boolean, attribute: 'allow-container-drops' }) allowContainerDrops = false;
  /** A drop between an open node and its first child goes after that node, and not inside it. */
  @property({ type: Boolean, attribute: 'allow-parent-inserts' }) allowParentInserts = false;
  /** How long a drag rests on a closed node before it opens, in milliseconds. */
  @property({ type: Number, attribute: 'expand-delay' }) expandDelay = 700;

  readonly #engine = new TreeEngine(this);
  readonly #list = this.#engine.list;
  readonly #dragging = new DragOnDemand(this, async () => {
    const { attachDragging } = await import('./dragging.js');
    return () => attachDragging(this.#engine);
  });
  #stopAnnouncing: (() => void) | undefined;

  /** A `TreeStore`, the config for one, or a `storeId`. */
  override get store(): TreeStore | null {
    return super.store as TreeStore | null;
  }

  override set store(source: StoreSource | TreeStoreConfig<Model<object>> | TreeStore<Model<object>>) {
    this.bindStore(source as StoreSource);
  }

  /** The selected nodes. One that is folded away or filtered out stays selected. */
  @property({ attribute: false, noAccessor: true })
  set selection(nodes: readonly Model<object>[] | Model<object> | null | undefined) {
    this.#list.select(listOf(nodes) as Model[]);
  }

  get selection(): TreeNode[] {
    return this.#list.selection.records as TreeNode[];
  }

  /** With `selection-mode="multi"`, selects every node that is shown. */
  selectAll(): void {
    this.#list.selection.selectAll();
  }

  /** Scrolls to the node at an index among those shown. */
  scrollToRow(index: number, { block = 'nearest' }: { block?: ScrollBlock } = {}): void {
    if (Number.isNaN(Number(index)))
      throw new TypeError(`scrollToRow() takes the index of a row, not "${index}".`);
    this.#list.rows.reveal(Math.floor(index), block);
    this.#list.rows.flush();
  }

  /** Opens a node's ancestors and lets the user rename it. Resolves to whether editing began. */
  async startEdit(node: Model<object>): Promise<boolean> {
    const { parent } = node as TreeNode;
    if (!parent || !this.#engine.tree) return false;
    await this.store!.expandPath(parent);
    await this.updateComplete;
    return this.#engine.rename.start(node as Model);
  }

  /** Draws the nodes again, for a renderer that depends on more than its node. */
  refresh(): void {
    this.requestUpdate();
  }

  /** Focuses the node that last had the focus. */
  override focus(options?: FocusOptions): void {
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    this.#list.focus(options);
  }

  /** @internal */
  override get storeStatus(): StoreStatus {
    if (!this.store || treeOf(this.store)) return super.storeStatus;
    return { kind: 'error', hasRows: false, text: say(this, 'A tree view needs a TreeStore.') };
  }

  /** @internal A file holds the whole tree. */
  protected override createStore(config: StoreConfig, isFile?: boolean): Store {
    const whole = isFile && { proxy: { ...(config.proxy as object), nodeParam: '' }, lazy: false };
    return new TreeStore({ ...config, ...whole } as TreeStoreConfig) as Store<Model<object>> as Store;
  }

  protected override onBindStore(store: Store): void {
    const tree = treeOf(store);
    this.#stopAnnouncing = tree && announceFailures(this, tree, (text) => this.#list.announce(text));
  }

  protected override onUnbindStore(): void {
    this.#stopAnnouncing?.();
  }

  protected override onStoreChange(): void {
    this.#list.rows.schedule();
  }

  /** Resolves once the rows, too, show the store as it is. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    if (this.#dragging.ready) await this.#dragging.ready;
    this.#list.rows.flush();
    return super.getUpdateComplete();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#engine.stamp++;
    if (!changed.has('rowHeight')) return;
    const { style } = this.renderRoot.querySelector('.base') as HTMLElement;
    style.setProperty('--_row-height', this.rowHeight ? `${this.rowHeight}px` : '');
  }

  protected override render(): TemplateResult {
    return html`
      <div class="base">
        <div part="scroller" tabindex="-1" aria-label=${this.label ?? this.ariaLabel ?? say(this, 'Tree')}>
          <div part="body" role="none"></div>
        </div>
        ${this.renderStatus()}
        <div class="probe"></div>
        <div class="announcer visually-hidden" aria-live="polite"></div>
      </div>
    `;
  }
}
