// A press can end an edit, whose save sorts or filters the rows, and a reply can do so at any moment. Rows that
// have moved are therefore not drawn anew until the button is up, so that the click goes to what was pressed.

/** How far the pointer may wander before a press is a drag, which needs the rows where they are now. */
const SLACK = 4;
const ENDS_PRESS = ['click', 'pointerdown', 'pointercancel', 'keydown', 'wheel', 'contextmenu', 'dragstart'];

/** A record's key, text for a row that is no record, or a negative number for one that is not loaded. */
export type RowKey = number | string;

export interface DrawnRow {
  readonly element: HTMLElement;
  readonly key: RowKey;
  /** Its place among the list's rows when it was drawn. */
  readonly place: number;
}

export interface PressedList {
  drawnRows(): readonly DrawnRow[];
  /** The place that the row has now, or -1 if it is no longer shown. */
  placeOfKey(key: RowKey): number;
  /**
   * If the rows move between the halves of a double click, the second half is kept from the list, and this
   * element gets the `dblclick`. A list without it asks `placeFor` instead.
   */
  firstClicked?(): HTMLElement | undefined;
}

const isPlaceholder = (key: RowKey): boolean => typeof key === 'number' && key < 0;

/** Keeps a list's rows still during a press, and tells which row the press was on. */
export class Press {
  readonly #list: PressedList;
  readonly #repaint: () => void;
  #listeners: AbortController | undefined;
  #pressedKey: RowKey | undefined;
  #haveRowsMoved = false;
  /** Whether the rows moved under the last press, so that the second of a double click is on another. */
  #didRowsMove = false;

  constructor(list: PressedList, repaint: () => void) {
    this.#list = list;
    this.#repaint = repaint;
  }

  /** Whether the rows must stay as they are drawn. */
  get holdsRows(): boolean {
    if (!this.#listeners) return false;
    this.#haveRowsMoved ||= this.#list.drawnRows().some((row) => this.placeOf(row) !== row.place);
    return this.#haveRowsMoved;
  }

  /** Listens at the root, to be ahead of whatever listens on the scroller. */
  watch(root: Node, canvas: HTMLElement): void {
    const listen = (name: string, act: (event: MouseEvent) => void): void =>
      root.addEventListener(
        name,
        (event) => event.composedPath().includes(canvas) && act(event as MouseEvent),
        true,
      );
    // After a touch, the focus moves only with the mouse events that follow it.
    for (const name of ['pointerdown', 'mousedown']) listen(name, (event) => this.#begin(event));
    listen('mousedown', (event) => this.#notePressed(event));
    for (const name of ['mousedown', 'click', 'dblclick']) listen(name, (event) => this.#redirect(event));
  }

  /** Where a drawn row belongs now: -1 if it is no longer shown. */
  placeOf({ key, place }: DrawnRow): number {
    return isPlaceholder(key) ? place : this.#list.placeOfKey(key);
  }

  /** The key of the row that was last pressed, if the rows have moved under that press. */
  get movedKey(): RowKey | undefined {
    return this.#didRowsMove ? this.#pressedKey : undefined;
  }

  /** Lets the rows move again. */
  end(): void {
    if (!this.#listeners) return;
    const wasHeld = this.holdsRows;
    this.#listeners.abort();
    this.#listeners = undefined;
    this.#haveRowsMoved = false;
    this.#didRowsMove ||= wasHeld;
    if (wasHeld) this.#repaint();
  }

  rowUnder(event: Event): DrawnRow | undefined {
    const path = event.composedPath();
    return this.#list.drawnRows().find(({ element }) => path.includes(element));
  }

  #begin({ button, clientX, clientY }: MouseEvent): void {
    if (button !== 0 || this.#listeners) return;
    const listeners = (this.#listeners = new AbortController());
    const options = { capture: true, passive: true, signal: listeners.signal };
    const end = (): void => {
      if (this.#listeners === listeners) this.end();
    };
    const onMove = (event: PointerEvent): void => {
      if (event.buttons === 0 || Math.hypot(event.clientX - clientX, event.clientY - clientY) > SLACK) end();
    };
    window.addEventListener('pointermove', onMove, options);
    for (const name of ENDS_PRESS) window.addEventListener(name, end, options);
    // If there is a click, it follows in the same task.
    for (const name of ['pointerup', 'mouseup'])
      window.addEventListener(name, () => setTimeout(end), options);
  }

  #notePressed(event: MouseEvent): void {
    if (event.detail < 2) this.#didRowsMove = false;
    if (this.#didRowsMove) return;
    const key = this.rowUnder(event)?.key;
    this.#pressedKey = key === undefined || isPlaceholder(key) ? undefined : key;
  }

  #redirect(event: MouseEvent): void {
    const first = this.#didRowsMove && event.detail === 2 ? this.#list.firstClicked?.() : undefined;
    if (!first || first.contains(event.target as Node)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'dblclick') first.dispatchEvent(new MouseEvent('dblclick', event));
  }
}

/** Where the row is now that a click or the focus is meant for: -1 if there is none, or it is not shown. */
export function placeFor(press: Press, event: Event): number {
  const row = press.rowUnder(event);
  if (!row) return -1;
  // A click that a key or a program has made has no `detail`.
  const isOfPress = event instanceof MouseEvent && event.detail > 0;
  const key = isOfPress ? press.movedKey : undefined;
  return press.placeOf(key === undefined ? row : { ...row, key });
}
