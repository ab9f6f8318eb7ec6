// A press can end an edit, whose save sorts or filters the rows, and a reply can do so at any moment. Rows that
// have moved are therefore not drawn anew until the button is up, so that the click goes to what was pressed.
import type { GridContext } from './context.js';
import { keyOfLine } from './lines.js';

/** How far the pointer may wander before a press is a drag, which needs the rows where they are now. */
const SLACK = 4;

export class Press {
  readonly #grid: GridContext;
  #listeners: AbortController | undefined;
  #haveRowsMoved = false;
  /** Whether the rows moved under the last press, so that the second of a double click is on another. */
  #didRowsMove = false;

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  /** Whether the rows must stay as they are drawn. */
  get holdsRows(): boolean {
    const grid = this.#grid;
    if (!this.#listeners) return false;
    return (this.#haveRowsMoved ||= grid.body.rows.some(
      ({ line, key, hasRecord, extra }) => (hasRecord || extra) && keyOfLine(grid, line) !== key,
    ));
  }

  /** Listens round the scroller, to be ahead of whatever listens on it. */
  bind(): void {
    const { root, parts } = this.#grid;
    const listen = (name: string, act: (event: MouseEvent) => void): void =>
      root.addEventListener(
        name,
        (event) => parts.canvas.contains(event.target as Node) && act(event as MouseEvent),
        true,
      );
    // After a touch, the focus moves only with the mouse events that follow it.
    for (const name of ['pointerdown', 'mousedown']) listen(name, (event) => this.#begin(event));
    for (const name of ['mousedown', 'click', 'dblclick']) listen(name, (event) => this.#redirect(event));
  }

  end(): void {
    if (!this.#listeners) return;
    const wasHeld = this.holdsRows;
    this.#listeners.abort();
    this.#listeners = undefined;
    this.#haveRowsMoved = false;
    this.#didRowsMove ||= wasHeld;
    if (wasHeld) this.#grid.viewport.schedule();
  }

  #begin({ button, clientX, clientY }: MouseEvent): void {
    if (button !== 0 || this.#listeners) return;
    const listeners = (this.#listeners = new AbortController());
    const options = { capture: true, passive: true, signal: listeners.signal };
    const end = (): void => void (this.#listeners === listeners && this.end());
    const onMove = (event: PointerEvent): void => {
      if (event.buttons === 0 || Math.hypot(event.clientX - clientX, event.clientY - clientY) > SLACK) end();
    };
    window.addEventListener('pointermove', onMove, options);
    for (const name of ['click', 'pointerdown', 'pointercancel', 'keydown', 'wheel', 'contextmenu'])
      window.addEventListener(name, end, options);
    // If there is a click, it follows in the same task.
    for (const name of ['pointerup', 'mouseup'])
      window.addEventListener(name, () => setTimeout(end), options);
  }

  /** Gives the second half of a double click to the cell that had the first. */
  #redirect(event: MouseEvent): void {
    const cell = this.#grid.cursor.element;
    if (event.type === 'mousedown' && event.detail < 2) this.#didRowsMove = false;
    if (!this.#didRowsMove || event.detail !== 2 || !cell || cell.contains(event.target as Node)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'dblclick') cell.dispatchEvent(new MouseEvent('dblclick', event));
  }
}
