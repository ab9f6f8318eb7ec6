// Parquet and Arrow keep a column in runs of rows. A run stays in its buffers, and a cell becomes a value only
// when it is asked for.

export type Codes = Uint8Array | Uint16Array | Uint32Array;

export interface Cells<Value = unknown> {
  readonly length: number;
  readonly at: (index: number) => Value;
  /** Where the cells are entries of a dictionary. The code of an empty cell is the dictionary's length. */
  readonly coding?: { dictionary: Cells; codes: Codes };
}

/** The narrowest array that holds codes up to `most`. */
export const codesUpTo = (most: number, length: number): Codes =>
  new (most < 2 ** 8 ? Uint8Array : most < 2 ** 16 ? Uint16Array : Uint32Array)(length);

export const cellsIn = <Value>(array: ArrayLike<Value>): Cells<Value> => ({
  length: array.length,
  at: (index) => array[index],
});

export const mapped = <From, To>({ length, at }: Cells<From>, convert: (value: From) => To): Cells<To> => ({
  length,
  at: (index) => convert(at(index)),
});

/** For a dictionary: each entry is worked out once. */
export function remembered({ length, at }: Cells): Cells {
  let known: unknown[] | undefined;
  return { length, at: (index) => ((known ??= new Array(length))[index] ??= at(index)) };
}

/** The values at those places. The place past the last value is that of an empty cell. */
export const picked = ({ length, at }: Cells, places: Codes): Cells => ({
  length: places.length,
  at: (index) => (places[index] < length ? at(places[index]) : null),
});

export const coded = (dictionary: Cells, codes: Codes): Cells => ({
  ...picked(dictionary, codes),
  coding: { dictionary, codes },
});

/** Runs of cells, end to end. Adding a run changes none of the cells before it. */
export class JoinedCells implements Cells {
  length = 0;
  readonly #runs: Cells[] = [];
  readonly #starts: number[] = [];
  /** For each run, the column's code for the first entry of its dictionary, or -1. */
  readonly #firstCodes: number[] = [];
  #codeCount = 0;
  #lastDictionary: { dictionary: Cells; firstCode: number } | undefined;
  /** The run that was read last, which is usually the next to be read. */
  #current = 0;

  get hasCodes(): boolean {
    return this.#codeCount > 0;
  }

  add(run: Cells): void {
    if (run.length === 0) return;
    const dictionary = run.coding?.dictionary;
    if (dictionary && dictionary !== this.#lastDictionary?.dictionary) {
      this.#lastDictionary = { dictionary, firstCode: this.#codeCount };
      this.#codeCount += dictionary.length + 1;
    }
    this.#firstCodes.push(dictionary ? this.#lastDictionary!.firstCode : -1);
    this.#starts.push(this.length);
    this.#runs.push(run);
    this.length += run.length;
  }

  readonly at = (index: number): unknown => {
    const run = this.#runOf(index);
    return this.#runs[run].at(index - this.#starts[run]);
  };

  readonly codeAt = (index: number): number => {
    const run = this.#runOf(index);
    const { coding } = this.#runs[run];
    return coding ? this.#firstCodes[run] + coding.codes[index - this.#starts[run]] : -1;
  };

  #runOf(index: number): number {
    const starts = this.#starts;
    const offset = index - starts[this.#current];
    if (offset >= 0 && offset < this.#runs[this.#current].length) return this.#current;
    let low = 0;
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= index) low = middle;
      else high = middle;
    }
    return (this.#current = low);
  }
}
