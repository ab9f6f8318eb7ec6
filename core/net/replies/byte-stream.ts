/** Copies the blocks into one. */
export function concat(blocks: readonly Uint8Array[]): Uint8Array {
  if (blocks.length === 1) return blocks[0];
  const bytes = new Uint8Array(blocks.reduce((size, { length }) => size + length, 0));
  blocks.reduce((at, block) => (bytes.set(block, at), at + block.length), 0);
  return bytes;
}

/** The bytes of a file or a reply, as they arrive. They can be read once, and their start looked at before. */
export class ByteStream {
  readonly #size: number | ByteStream;
  readonly #next: () => Promise<Uint8Array | undefined>;
  readonly #held: Uint8Array[] = [];
  #taken = 0;

  /**
   * `next` gives a block, or nothing from the end on. `size` is how many bytes there are said to be, or 0, or the
   * stream that these are unpacked from.
   */
  constructor(next: () => Promise<Uint8Array | undefined>, size: number | ByteStream = 0) {
    this.#next = next;
    this.#size = size;
  }

  /** The share that has been read. Bytes of no known size are only known to be growing. */
  get fraction(): number {
    const size = this.#size;
    if (typeof size !== 'number') return size.fraction;
    return size ? Math.min(1, this.#taken / size) : this.#taken / (this.#taken + 50_000_000);
  }

  /** The next `count` bytes, or as many as there are, without taking them. */
  async peek(count: number): Promise<Uint8Array> {
    let length = this.#held.reduce((sum, block) => sum + block.length, 0);
    while (length < count) {
      const block = await this.#next();
      if (!block) break;
      this.#held.push(block);
      length += block.length;
    }
    return concat(this.#held.map((block) => block.subarray(0, count))).subarray(0, count);
  }

  /** The next block, of at most `most` bytes, or nothing at the end. */
  async read(most = Infinity): Promise<Uint8Array | undefined> {
    const block = this.#held.shift() ?? (await this.#next());
    if (!block) return undefined;
    if (block.length > most) this.#held.unshift(block.subarray(most));
    this.#taken += Math.min(most, block.length);
    return block.subarray(0, most);
  }

  /** The next `count` bytes, or as many as there are. */
  async take(count: number): Promise<Uint8Array> {
    const blocks = [];
    for (let block; count > 0 && (block = await this.read(count)); count -= block.length) blocks.push(block);
    return concat(blocks);
  }

  /** Puts back the last bytes that were read. */
  unread(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#held.unshift(bytes);
    this.#taken -= bytes.length;
  }
}

/** How many bytes are decoded at a time. */
export const PIECE = 2 ** 18;
