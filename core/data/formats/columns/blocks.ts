// A column's cells are kept in blocks, so that it grows without being copied. A cell is a kind and a number,
// whose meanings are the column's. Each full block takes the narrowest arrays that hold it.

export interface Block {
  /** One kind for all the cells, or each cell's up to the last that is not empty. */
  kinds: number | Uint8Array;
  /** A cell's number is this plus its entry in `values`. */
  base: number;
  values: Uint8Array | Uint16Array | Uint32Array | Float64Array;
}

/** A block has 2 to the power of this many cells. */
export const BLOCK_BITS = 14;
export const BLOCK_SIZE = 1 << BLOCK_BITS;

/** The kind of a cell that has no value, and so no number. */
export const EMPTY = 0;

export const NO_CELLS: Block = { kinds: EMPTY, base: 0, values: new Uint8Array(0) };

export const kindIn = ({ kinds }: Block, index: number): number =>
  typeof kinds === 'number' ? kinds : (kinds[index] ?? EMPTY);

/** Collects the cells of one block after another. */
export class BlockWriter {
  #kinds = new Uint8Array(4);
  #values = new Float64Array(4);
  #end = 0;

  /** The index must not go down. Cells that are passed over are `EMPTY`. */
  set(index: number, kind: number, value: number): void {
    if (index >= this.#kinds.length) this.#grow(index);
    this.#kinds[index] = kind;
    this.#values[index] = value;
    this.#end = index + 1;
  }

  /** A block of `size` cells, which are to include all that are set. */
  pack(size: number): Block {
    const length = this.#end;
    if (length === 0) return NO_CELLS;
    const [kinds, values] = [this.#kinds, this.#values];
    let [least, most, isUniform, areWhole] = [Infinity, -Infinity, length === size, true];
    for (let index = 0; index < length; index++) {
      if (kinds[index] !== kinds[0]) isUniform = false;
      if (kinds[index] === EMPTY) continue;
      const value = values[index];
      if (value < least) least = value;
      if (value > most) most = value;
      if (!Number.isSafeInteger(value)) areWhole = false;
    }
    const block = { kinds: isUniform ? kinds[0] : kinds.slice(0, length), base: least };
    const range = most - least;
    if (!areWhole || range >= 2 ** 32) return { ...block, base: 0, values: values.slice(0, length) };
    const narrow = new (range < 2 ** 8 ? Uint8Array : range < 2 ** 16 ? Uint16Array : Uint32Array)(length);
    for (let index = 0; index < length; index++) narrow[index] = values[index] - least;
    return { ...block, values: narrow };
  }

  /** Starts the next block. */
  clear(): void {
    this.#kinds.fill(EMPTY, 0, this.#end);
    this.#end = 0;
  }

  #grow(index: number): void {
    const size = 2 ** (32 - Math.clz32(index));
    const [kinds, values] = [new Uint8Array(size), new Float64Array(size)];
    kinds.set(this.#kinds);
    values.set(this.#values);
    [this.#kinds, this.#values] = [kinds, values];
  }
}
