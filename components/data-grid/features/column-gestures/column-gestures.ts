import { isRtl } from '../../../../core/element/tree.js';
import type { GridColumn, GridContext } from '../../kernel/index.js';
import { reportColumn } from '../../support/report-column.js';
import { ColumnActions } from './column-actions.js';

const DRAG_THRESHOLD = 5;
const AUTOSCROLL_ZONE = 40;

interface Gesture {
  /** `travel` is how far the pointer has gone towards the inline end, and `x` where it is in the viewport. */
  move(travel: number, x: number): void;
  end(commit: boolean): void;
}

/** Resizing and reordering columns with a pointer. */
export class ColumnGestures {
  /** Whether the click that ends the present press belongs to a drag. */
  #swallowsClick = false;
  readonly #dropMark = Object.assign(document.createElement('div'), { className: 'drop-mark', hidden: true });
  readonly actions: ColumnActions;
  readonly #grid: GridContext;
  #cancel: (() => void) | undefined;

  constructor(grid: GridContext) {
    this.#grid = grid;
    this.actions = new ColumnActions(grid);
    grid.parts.header.append(this.#dropMark);
    const onClick = (event: Event): void => {
      if (this.#swallowsClick && grid.parts.header.contains(event.target as Node)) event.preventDefault();
      this.#swallowsClick = false;
    };
    grid.parts.scroller.addEventListener('click', onClick, true);
  }

  cancel(): void {
    this.#cancel?.();
  }

  press(event: PointerEvent, column: GridColumn, cell: HTMLElement, isOnHandle: boolean): void {
    this.cancel();
    this.#swallowsClick = false;
    // A finger on a header scrolls.
    if (
      event.button !== 0 ||
      !(isOnHandle || (column.config.movable !== false && event.pointerType !== 'touch'))
    )
      return;
    const { scroller, header } = this.#grid.parts;
    const box = scroller.getBoundingClientRect();
    const rtl = isRtl(scroller);
    // Under zoom or a transform, the pointer's pixels are not the grid's.
    const scale = box.width / scroller.offsetWidth;
    const along = ({ clientX }: PointerEvent): number =>
      (rtl ? box.right - clientX : clientX - box.left) / scale;
    const start = along(event);
    let gesture: Gesture | undefined;

    const listeners = new AbortController();
    const options = { signal: listeners.signal, capture: true };
    const end = (commit: boolean): void => {
      listeners.abort();
      this.#cancel = undefined;
      delete header.dataset.gesture;
      gesture?.end(commit);
    };
    this.#cancel = () => end(false);
    const onMove = (next: PointerEvent): void => {
      if (next.pointerId !== event.pointerId) return;
      if (next.buttons === 0) return end(false);
      const travel = along(next) - start;
      if (!gesture && Math.abs(travel) < (isOnHandle ? 1 : DRAG_THRESHOLD)) return;
      if (!gesture) {
        gesture = isOnHandle ? this.#resize(column) : this.#reorder(column, cell);
        header.dataset.gesture = isOnHandle ? 'resize' : 'move';
        header.setPointerCapture(event.pointerId);
        this.#swallowsClick = true;
      }
      gesture.move(travel, along(next));
    };
    const onKey = (key: KeyboardEvent): void => {
      if (key.key !== 'Escape' || !gesture) return;
      key.preventDefault();
      key.stopPropagation();
      end(false);
    };
    window.addEventListener('pointermove', onMove, options);
    window.addEventListener('pointerup', () => end(true), options);
    window.addEventListener('pointercancel', () => end(false), options);
    window.addEventListener('keydown', onKey, options);
  }

  #resize(column: GridColumn): Gesture {
    const grid = this.#grid;
    const { width, minWidth, id } = column;
    const restore = this.actions.holdWidthsUpTo(column);
    return {
      move: (travel) => grid.host.updateColumn(id, { width: Math.max(minWidth, Math.round(width + travel)) }),
      end: (commit) => (commit ? reportColumn(grid.host, id) : restore()),
    };
  }

  #reorder(column: GridColumn, cell: HTMLElement): Gesture {
    const grid = this.#grid;
    const { viewport: rows, parts } = grid;
    const [actions, dropMark] = [this.actions, this.#dropMark];
    let target = column;
    let pointer = 0;
    let frame = 0;
    const aim = (): void => {
      const x = pointer + rows.inlinePosition;
      const movable = grid.columns.visible.filter(({ config }) => config.movable !== false);
      target = movable.findLast(({ offset }) => offset <= x) ?? movable[0] ?? column;
      const edge = target.offset + (target.index > column.index ? target.width : 0);
      dropMark.hidden = target.id === column.id;
      dropMark.style.insetInlineStart = `${Math.max(0, Math.min(edge, grid.totalWidth - 1) - 1)}px`;
    };
    const autoscroll = (): void => {
      const push =
        Math.max(0, pointer - rows.width + AUTOSCROLL_ZONE) + Math.min(0, pointer - AUTOSCROLL_ZONE);
      if (push !== 0) parts.scroller.scrollLeft += (isRtl(parts.scroller) ? -push : push) / 3;
      aim();
      frame = requestAnimationFrame(autoscroll);
    };
    cell.classList.add('moving');
    return {
      move(_, x) {
        pointer = x;
        if (frame) aim();
        else autoscroll();
      },
      end(commit) {
        cancelAnimationFrame(frame);
        cell.classList.remove('moving');
        dropMark.hidden = true;
        if (commit) actions.moveTo(column, target);
      },
    };
  }
}
