// Browsers cap an element's height, so a long list has a position of its own, in the pixels it would have
// had, beside the scroller's real one:
//
//   position   0 ──edge──┬──────────── 32,000,000 ────────────┬──edge── range
//                  1:1   │            proportional            │   1:1
//   scrollTop  0 ──edge──┴──────────── 4,000,000 ─────────────┴──edge── scrollRange
//
// A jump of the scrollbar follows that map. A step (wheel, key, touch) moves the position 1:1 instead, and
// the scroller is put back on the map once it has drifted far, or is near an end.

/** The tallest that a scroller's content is made. */
export const MAX_HEIGHT = 4_000_000;

export class ScrollMap {
  /** The greatest position, and the greatest `scrollTop`. */
  constructor(
    readonly range: number,
    readonly scrollRange: number,
  ) {}

  get isScaled(): boolean {
    return this.range > this.scrollRange + 2;
  }

  scrollTopFor(position: number): number {
    return this.#convert(position, this.range, this.scrollRange);
  }

  positionFor(scrollTop: number): number {
    return this.#convert(scrollTop, this.scrollRange, this.range);
  }

  /** The position after the scroller moved from one `scrollTop` to another. */
  follow(position: number, from: number, to: number, isStep: boolean): number {
    if (!this.isScaled) return to;
    if (to < 1) return 0;
    if (to > this.scrollRange - 1) return this.range;
    return isStep
      ? Math.max(0, Math.min(this.range, position + to - from))
      : Math.round(this.positionFor(to));
  }

  /** Whether the scroller must be moved to stay true to the position. Moving it cuts a glide short. */
  hasDrifted(position: number, scrollTop: number): boolean {
    const nearEnd = Math.min(position, this.range - position) < this.#edge;
    return (
      Math.abs(this.scrollTopFor(position) - scrollTop) > (nearEnd || !this.isScaled ? 1 : this.#edge / 2)
    );
  }

  get #edge(): number {
    return this.scrollRange / 200;
  }

  #convert(value: number, from: number, to: number): number {
    const edge = this.#edge;
    if (!this.isScaled || value <= edge) return value;
    if (value >= from - edge) return to - (from - value);
    return edge + ((value - edge) / (from - 2 * edge)) * (to - 2 * edge);
  }
}
