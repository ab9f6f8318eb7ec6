const PAUSE = 700;

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Finds an item by its first letters, whatever their case and accents. */
export class TypeAhead {
  #typed = '';
  #lastAt = -Infinity;

  /** Whether the key adds to a search. A space does so only in the middle of one. */
  takes(event: KeyboardEvent): boolean {
    const isShortcut =
      (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState('AltGraph');
    if ([...event.key].length !== 1 || isShortcut || event.isComposing) return false;
    return event.key !== ' ' || event.timeStamp - this.#lastAt < PAUSE;
  }

  /** The index of the next match from `current`, or -1. The same letter again goes on to the next. */
  find(event: KeyboardEvent, texts: readonly string[], current: number): number {
    if (event.timeStamp - this.#lastAt >= PAUSE) this.#typed = '';
    this.#lastAt = event.timeStamp;
    this.#typed += plain(event.key);
    const letters = new Set(this.#typed);
    const [sought, from] =
      letters.size === 1 ? [[...letters][0], current + 1] : [this.#typed, Math.max(current, 0)];
    for (let step = 0; step < texts.length; step++) {
      const index = (from + step) % texts.length;
      if (plain(texts[index]).startsWith(sought)) return index;
    }
    this.reset();
    return -1;
  }

  reset(): void {
    this.#lastAt = -Infinity;
  }
}
