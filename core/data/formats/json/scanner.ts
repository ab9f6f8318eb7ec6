const [LINE_FEED, RETURN, QUOTE, APOSTROPHE, STAR, COMMA, SLASH] = [10, 13, 34, 39, 42, 44, 47];
const [OPEN_ARRAY, BACKSLASH, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [91, 92, 93, 123, 125];

/**
 * Follows the brackets and commas of JSON through its pieces, to tell where it can be cut. It knows the comments
 * and single quotes of loose JSON, and checks nothing. Offsets count from the start of the whole text.
 */
export class JsonScanner {
  depth = 0;
  deepest = 0;
  /** By depth, from 1: the offset of the open bracket, and of the last comma straight inside it. */
  readonly brackets: number[] = [-1];
  readonly commas: number[] = [-1];
  /** What is open: a string by its quote, a line comment by `SLASH`, a block comment by `STAR`, or else 0. */
  #inside = 0;
  /** The last character, if it changes what the next one means. */
  #pending = 0;

  /**
   * Reads on from `at` in a piece whose offset is `base`. Stops after a bracket that takes the depth below `floor`
   * and returns that place, or else returns -1 at the end of the piece.
   */
  scan(piece: string, at: number, base: number, floor: number): number {
    const { brackets, commas } = this;
    const { length } = piece;
    while (at < length) {
      if (this.#inside === QUOTE || this.#inside === APOSTROPHE) at = this.#passString(piece, at);
      if (at >= length) break;
      const code = piece.charCodeAt(at++);
      if ((this.#inside !== 0 || this.#pending !== 0) && this.#isComment(code)) continue;
      if (code === QUOTE || code === APOSTROPHE) this.#inside = code;
      else if (code === COMMA) commas[this.depth] = base + at - 1;
      else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
        brackets[++this.depth] = base + at - 1;
        commas[this.depth] = -1;
        if (this.depth > this.deepest) this.deepest = this.depth;
      } else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
        if (this.depth > 0 && --this.depth < floor) return at;
      } else if (code === SLASH) this.#pending = SLASH;
    }
    return -1;
  }

  #passString(piece: string, at: number): number {
    const quote = this.#inside;
    if (this.#pending === BACKSLASH) at++;
    while (at < piece.length) {
      const code = piece.charCodeAt(at++);
      if (code === BACKSLASH) at++;
      else if (code === quote) {
        this.#inside = 0;
        break;
      }
    }
    this.#pending = at > piece.length ? BACKSLASH : 0;
    return at;
  }

  #isComment(code: number): boolean {
    const [inside, pending] = [this.#inside, this.#pending];
    this.#pending = inside === STAR && code === STAR ? STAR : 0;
    if (inside === 0) return (this.#inside = code === SLASH || code === STAR ? code : 0) !== 0;
    const ends = inside === STAR ? pending === STAR && code === SLASH : code === LINE_FEED || code === RETURN;
    if (ends) this.#inside = 0;
    return true;
  }
}
