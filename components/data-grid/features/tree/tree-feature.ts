import { css } from 'lit';
import { treeOf, type TreeSource } from '../../../../core/data/access/tree-source.js';
import { DragOnDemand } from '../../../../core/drag/on-demand.js';
import { isRtl } from '../../../../core/element/tree.js';
import {
  announceFailures,
  BranchMarks,
  branchStyles,
  describeNode,
  openSiblings,
} from '../../../tree-view/branches.js';
import type {
  CellView,
  GridColumn,
  GridContext,
  GridFeature,
  PlacedColumn,
  RowView,
} from '../../kernel/index.js';

const styles = css`
  /* Dragging over text would select it. */
  :host(:is([drag-group], [dd-group])) [part='body'] {
    user-select: none;
  }

  ${branchStyles}

  [part~='cell']:has(> [part~='toggle']) {
    padding-inline-start: calc(var(--_space) / 3);
    text-align: start;
  }

  /* The cells of a row that wraps have padding of their own. */
  .wraps [part~='toggle'] {
    height: 1lh;
    vertical-align: top;
  }

  /* Out of the line, which a narrow column cuts off. */
  [part='node-error'] {
    float: inline-end;
  }
`;

/** Shows a `TreeStore` as a tree grid, with the indent and toggle in the first column that has a field. */
class TreeFeature implements GridFeature {
  readonly styles = styles;
  readonly #grid: GridContext;
  readonly #marks = new WeakMap<CellView, BranchMarks>();
  #announcing: { tree: TreeSource; stop: () => void } | undefined;

  constructor(grid: GridContext, signal: AbortSignal) {
    this.#grid = grid;
    const { host, parts } = grid;
    const options = { capture: true, signal };
    parts.scroller.addEventListener('keydown', (event) => this.#onKey(event), options);
    parts.scroller.addEventListener('click', (event) => this.#onClick(event), options);
    parts.scroller.addEventListener(
      'dblclick',
      (event) => (event.target as Element).part.contains('toggle') && event.preventDefault(),
      options,
    );
    const dragging = new DragOnDemand(host, async () => {
      const { attachDragging } = await import('./dragging.js');
      return () => (signal.aborted ? () => {} : attachDragging(grid));
    });
    signal.addEventListener('abort', () => {
      dragging.hostDisconnected();
      host.removeController(dragging);
    });
  }

  get #tree(): TreeSource | undefined {
    return treeOf(this.#grid.host.store);
  }

  get #column(): GridColumn | undefined {
    const { visible } = this.#grid.columns;
    return visible.find(({ shownAs: field }) => field) ?? visible.at(-1);
  }

  /** A width measured from the text alone would leave no room for the indent. */
  arrangeColumns(columns: PlacedColumn[]): PlacedColumn[] {
    const first = columns.find(({ field, hidden }) => field && !hidden);
    return columns.map((column) =>
      column === first && !column.width && !column.flex
        ? { ...column, flex: 1, minWidth: column.minWidth ?? 240 }
        : column,
    );
  }

  nestsRows(): boolean {
    return true;
  }

  indentOf(key: number): number {
    return (this.#tree?.levelOf(key) ?? 1) - 1;
  }

  prepare(): void {
    const [grid, tree] = [this.#grid, this.#tree];
    if (!tree || tree === this.#announcing?.tree) return;
    this.#stopAnnouncing();
    this.#announcing = { tree, stop: announceFailures(grid.host, tree, (text) => grid.announce(text)) };
  }

  drawRow({ element, index }: RowView): void {
    if (this.#tree) describeNode(element, this.#tree, this.#tree.keyAt(index));
  }

  drawAnyCell(cell: CellView, { index, key }: RowView): void {
    const tree = this.#tree;
    let marks = this.#marks.get(cell);
    if (!tree || index < 0 || cell.column !== this.#column) {
      marks?.toggle.remove();
      return marks?.failure.remove();
    }
    if (!marks) this.#marks.set(cell, (marks = new BranchMarks()));
    if (!marks.toggle.parentNode) cell.element.prepend(marks.toggle);
    marks.draw(this.#grid.host, marks.toggle, tree, key as number);
  }

  connected(signal: AbortSignal): void {
    signal.addEventListener('abort', () => this.#stopAnnouncing());
  }

  #stopAnnouncing(): void {
    this.#announcing?.stop();
    this.#announcing = undefined;
  }

  #onClick(event: MouseEvent): void {
    const grid = this.#grid;
    const { row, cell } = grid.body.locate(event.target as Node) ?? {};
    if (!row || !cell || !this.#tree || !this.#marks.get(cell)?.takes(event, this.#tree, row.key as number))
      return;
    event.preventDefault();
    cell.element.focus({ preventScroll: true });
  }

  #onKey(event: KeyboardEvent): void {
    const [grid, tree] = [this.#grid, this.#tree];
    const { cursor } = grid;
    const { key } = event;
    grid.viewport.flush();
    if (!tree || cursor.index < 0 || event.target !== cursor.element || cursor.column !== this.#column)
      return;
    if (event.ctrlKey || event.altKey || event.metaKey || (event.shiftKey && key !== '*')) return;
    const node = tree.keyAt(cursor.index)!;
    const [isOpen, parent] = [tree.opennessOf(node), tree.indexOfKey(tree.parentOf(node)!)];
    const [inward, outward] = isRtl(grid.host) ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    if (key === '*') openSiblings(tree, node);
    else if (key === inward && isOpen === false) tree.setOpen(node, true);
    else if (key === 'Enter' && tree.loadErrorOf(node)) tree.setOpen(node, true);
    else if (key === outward && isOpen) tree.setOpen(node, false);
    else if (key === outward && parent >= 0) {
      grid.goTo(grid.lines.lineOf(parent), cursor.column);
      if (grid.host.selectionMode === 'single') grid.selection.choose(parent);
    } else return;
    event.preventDefault();
  }
}

export const create = (grid: GridContext, signal: AbortSignal): GridFeature => new TreeFeature(grid, signal);
