import { checkLimit } from '../../base/limits.js';
import { Pacer } from '../../base/steps.js';

/** Enough characters to tell a format by. */
const START = 1000;

/** Text as it arrives. Between its pieces the page gets to work, and a cancelled load ends. */
export class TextStream {
  readonly #pieces: AsyncIterator<string> | Iterator<string>;
  readonly #fractionOf: () => number;
  readonly #pacer: Pacer;
  #held: string | undefined;

  constructor(
    pieces: AsyncIterator<string> | Iterator<string>,
    fractionOf: () => number,
    signal?: AbortSignal,
  ) {
    this.#pieces = pieces;
    this.#fractionOf = fractionOf;
    this.#pacer = new Pacer(signal);
  }

  /** The share that has been read. */
  get fraction(): number {
    return this.#fractionOf();
  }

  /** The start of the text, which is still to be read. It is blank only if all the text is. */
  async start(): Promise<string> {
    let head = '';
    for (let solid = 0, piece; solid < START && (piece = await this.read()) !== undefined;) {
      head += piece;
      solid += (solid > 0 ? piece : piece.trimStart()).length;
    }
    return (this.#held = head);
  }

  /** The next piece, or nothing at the end. A piece may end anywhere but inside a character. */
  async read(): Promise<string | undefined> {
    await this.#pacer.pause();
    const held = this.#held;
    this.#held = undefined;
    return held ?? ((await this.#pieces.next()).value as string | undefined);
  }

  /** The rest of the pieces, for a reader that needs the whole text. */
  async all(onProgress?: (fraction: number) => void): Promise<string[]> {
    const pieces = [];
    for (let size = 0, piece; (piece = await this.read()) !== undefined;) {
      checkLimit('textSize', (size += piece.length), 'The data');
      // Readers look for the shape of the data in the first piece.
      if (pieces.length === 1 && size - piece.length < 250_000) pieces[0] += piece;
      else pieces.push(piece);
      if (size > 1_000_000) onProgress?.(this.fraction);
    }
    return pieces.length > 0 ? pieces : [''];
  }
}
