// A press takes the focus from an editor, whose save may sort the rows before the button comes up again.
import type { Store } from '../../core/data/store/store.js';

/** How far the pointer may move before the press counts as a drag. */
const SLOP = 4;

interface List {
  store(): Store | null;
  /** The record's key and the index that the row under an event was drawn with. */
  drawnAt(event: Event): { key: number; index: number } | undefined;
  repaint(): void;
}

/** Keeps a list's rows still during a press, and tells which record the press was on. */
export class Press {
  readonly #list: List;
  #pressed: { key: number; index: number; hasMoved?: boolean } | undefined;
  #holding: AbortController | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  /** Whether a paint now would take the pressed row from under the pointer. */
  get holdsRows(): boolean {
    const pressed = this.#holding && this.#pressed;
    if (!pressed || this.#indexNow(pressed.key) === pressed.index) return false;
    return (pressed.hasMoved = true);
  }

  watch(scroller: HTMLElement): void {
    scroller.addEventListener('mousedown', (event) => this.#begin(event), { capture: true });
  }

  /** Where the record is now that a click or the focus is meant for: -1 if it is not shown. */
  indexFor(event: Event): number | undefined {
    const drawn = this.#list.drawnAt(event);
    if (!drawn) return undefined;
    const isOfPress = event instanceof MouseEvent ? event.detail > 0 : this.#holding;
    const { key, index } = (isOfPress && this.#pressed?.hasMoved && this.#pressed) || drawn;
    // A negative key stands for a row that has not been loaded.
    return key < 0 ? index : this.#indexNow(key);
  }

  #indexNow(key: number): number {
    return this.#list.store()?.rows.indexOfKey(key) ?? -1;
  }

  #begin(down: MouseEvent): void {
    this.#release();
    // The second press of a double click is meant for the record of the first.
    if (down.detail > 1 && this.#pressed?.hasMoved) return;
    const drawn = down.button === 0 ? this.#list.drawnAt(down) : undefined;
    this.#pressed = drawn && drawn.key >= 0 ? { key: drawn.key, index: drawn.index } : undefined;
    if (!this.#pressed) return;
    const { signal } = (this.#holding = new AbortController());
    const release = (): void => void (signal.aborted || this.#release());
    const options = { capture: true, passive: true, signal };
    const onMove = ({ clientX, clientY }: PointerEvent): void => {
      if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLOP) release();
    };
    window.addEventListener('pointermove', onMove, options);
    for (const name of ['click', 'wheel', 'keydown', 'dragstart'])
      window.addEventListener(name, release, options);
    window.addEventListener('mouseup', () => setTimeout(release), options);
  }

  #release(): void {
    const wasHeld = this.holdsRows || (this.#holding && this.#pressed?.hasMoved);
    this.#holding?.abort();
    this.#holding = undefined;
    if (wasHeld) this.#list.repaint();
  }
}
