import { render } from 'lit';
import type { TreeSource } from '../../core/data/access/tree-source.js';
import { displayText } from '../../core/values/display.js';
import { rawOf, valueOf, type Cell } from '../../core/data/fields/field.js';
import type { TreeNode } from '../../core/data/tree/tree-node.js';
import { setAttribute } from '../../core/element/recycler.js';
import { sayRefusal } from '../../core/element/refusal.js';
import { report } from '../../core/events/report.js';
import { BranchMarks, describeNode } from './branches.js';
import type { TreeEngine } from './engine.js';
import type { TreeView } from './tree-view.js';

/** Returns text, a Lit template or a Node. `text` is what would be shown without it. */
export type NodeRenderer = (value: unknown, node: TreeNode, context: { text: string }) => unknown;

export interface CheckChangeDetail {
  record: TreeNode;
  checked: boolean;
}

declare global {
  interface HTMLElementEventMap {
    'mu-check-change': CustomEvent<CheckChangeDetail>;
  }
}

export const CONTROLS = 'a[href], button, input, select, textarea, mu-button';

/** Renderers that have thrown, which is reported once for each and not for every node. */
const reported = new WeakSet<NodeRenderer>();

export const textOf = (cell: Cell, locale: string | undefined): string =>
  displayText(rawOf(cell), { locale });

export function hasCheckbox(host: TreeView, tree: TreeSource, key: number): boolean {
  return host.checkboxes || tree.isCheckable(key);
}

/** The row of one node. It is reused for others as the tree scrolls. */
export class NodeView {
  readonly element = document.createElement('div');
  readonly marks = new BranchMarks();
  readonly checkArea = Object.assign(document.createElement('span'), { className: 'check' });
  readonly label = document.createElement('span');
  /** The node's index when it was drawn. */
  place = -1;
  key = -1;
  // The row has the role and the state, so the box is only a picture.
  readonly #checkbox = Object.assign(document.createElement('input'), { type: 'checkbox', inert: true });
  readonly #icon = document.createElement('mu-icon');
  readonly #refusal = document.createElement('span');
  #offset = NaN;
  #drawn = '';

  constructor() {
    const { element, label } = this;
    element.role = 'treeitem';
    label.part.add('label');
    this.#icon.part.add('icon');
    this.#refusal.part.add('node-error');
    this.#checkbox.part.add('checkbox');
    this.checkArea.append(this.#checkbox);
    element.append(this.marks.toggle, this.checkArea, this.#icon, label);
  }

  draw(engine: TreeEngine, tree: TreeSource, index: number): void {
    const { element } = this;
    const { host } = engine;
    const { rows, selection } = engine.list;
    const key = tree.keyAt(index)!;
    this.place = index;
    this.key = key;
    const offset = rows.offsetOf(index);
    if (offset !== this.#offset) element.style.transform = `translateY(${offset}px)`;
    this.#offset = offset;
    setAttribute(element, 'tabindex', index === engine.cursor ? '0' : '-1');
    const isSelected = selection.has(key);
    const drawn = `${key} ${tree.version} ${engine.stamp} ${isSelected}`;
    if (drawn === this.#drawn) return;
    this.#drawn = drawn;

    const error = tree.madeRecordAt(index)?.error;
    setAttribute(element, 'part', `row${isSelected ? ' row-selected' : ''}${error ? ' row-error' : ''}`);
    setAttribute(element, 'aria-selected', host.selectionMode === 'none' ? undefined : String(isSelected));
    setAttribute(element, 'aria-busy', tree.isLoading(key) ? 'true' : undefined);
    describeNode(element, tree, key);
    this.marks.draw(host, this.label, tree, key);
    // The name of the field that the node shows would add nothing.
    const ofText = error?.fieldErrors[engine.field.name]?.join(' ');
    this.#drawRefusal(ofText ?? (error ? sayRefusal(host, error) : ''));

    const checked = hasCheckbox(host, tree, key) ? tree.checkedOf(key) : undefined;
    setAttribute(element, 'aria-checked', checked?.toString());
    this.checkArea.hidden = checked === undefined;
    Object.assign(this.#checkbox, { checked: checked === true, indeterminate: checked === 'mixed' });
    this.#drawIcon(host, tree);
    this.#drawLabel(engine, tree);
  }

  #drawRefusal(textContent: string): void {
    if (!textContent) return this.#refusal.remove();
    this.#refusal.title = textContent;
    this.#refusal.replaceChildren(Object.assign(document.createElement('span'), { textContent }));
    this.element.append(this.#refusal);
  }

  #drawIcon({ icons, iconField }: TreeView, tree: TreeSource): void {
    this.#icon.hidden = !icons;
    if (!icons) return;
    const own = iconField && tree.cellOfKey(this.key, tree.store.model.schema.field(iconField));
    const isOpen = tree.opennessOf(this.key);
    const usual = isOpen ? 'folder-open' : isOpen === false || tree.isFolder(this.key) ? 'folder' : 'file';
    this.#icon.name = own && typeof own === 'string' ? own : usual;
  }

  #drawLabel(engine: TreeEngine, tree: TreeSource): void {
    const { renderer } = engine.host;
    const text = engine.textOf(this.key);
    let content: unknown = text;
    try {
      const value = valueOf(tree.cellOfKey(this.key, engine.field));
      if (renderer) content = renderer(value, tree.nodeOf(this.key) as TreeNode, { text });
    } catch (error) {
      if (!reported.has(renderer!)) report(error);
      reported.add(renderer!);
    }
    render(content, this.label);
    // The tree is one tab stop.
    if (renderer)
      for (const control of this.label.querySelectorAll<HTMLElement>(CONTROLS)) control.tabIndex = -1;
  }
}
