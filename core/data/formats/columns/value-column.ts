import type { Column } from '../../table/row-source.js';
import { BLOCK_BITS, BLOCK_SIZE, BlockWriter, EMPTY, kindIn, type Block } from './blocks.js';

const CODED = 1;
const NUMBER = 2;
/** Past this many distinct values, looking one up costs more than it saves, so the lookup starts anew. */
const MOST_KNOWN = 2 ** 16;

/** Collects a column of values of any type: numbers in typed arrays, and the rest in a dictionary. */
export class ValueColumnWriter {
  readonly #blocks: Block[] = [];
  readonly #writer = new BlockWriter();
  readonly #entries: unknown[] = [];
  readonly #codes = new Map<unknown, number>();

  /** How many values the dictionary has. */
  get size(): number {
    return this.#entries.length;
  }

  /** Slots must not go down. One that is passed over reads as `undefined`. */
  set(slot: number, value: unknown): void {
    if (value === undefined) return;
    this.#reach(slot);
    const index = slot % BLOCK_SIZE;
    if (typeof value === 'number') return this.#writer.set(index, NUMBER, value);
    let code = this.#codes.get(value);
    if (code === undefined) {
      if (this.#codes.size === MOST_KNOWN) this.#codes.clear();
      this.#codes.set(value, (code = this.#entries.push(value) - 1));
    }
    this.#writer.set(index, CODED, code);
  }

  /** The first `length` slots, which are to include all that are set. More may be set afterwards. */
  column(length: number): Column {
    this.#reach(length);
    return columnOf([...this.#blocks, this.#writer.pack(length % BLOCK_SIZE)], this.#entries);
  }

  #reach(slot: number): void {
    while (slot >>> BLOCK_BITS > this.#blocks.length) {
      this.#blocks.push(this.#writer.pack(BLOCK_SIZE));
      this.#writer.clear();
    }
  }
}

function columnOf(blocks: readonly Block[], entries: readonly unknown[]): Column {
  return {
    rawAt(slot) {
      const block = blocks[slot >>> BLOCK_BITS];
      const index = slot & (BLOCK_SIZE - 1);
      const kind = kindIn(block, index);
      if (kind === EMPTY) return undefined;
      const value = block.base + block.values[index];
      return kind === CODED ? entries[value] : value;
    },
    codeAt(slot) {
      const block = blocks[slot >>> BLOCK_BITS];
      const index = slot & (BLOCK_SIZE - 1);
      return kindIn(block, index) === CODED ? block.base + block.values[index] : -1;
    },
  };
}
