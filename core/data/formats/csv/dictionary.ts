// The distinct texts of a column, as UTF-8 bytes. Each has a code, which counts up from 0.

/** Texts are decoded 2 to the power of this many at a time, which costs little more than decoding one. */
export const PAGE_BITS = 5;
/** Past this many entries the lookup starts anew, so that it stays in the processor's cache. */
const MOST_KNOWN = 49_152;
/** Where hardly any text repeats, looking them up saves nothing. It is tried again after so many blocks. */
const BLOCKS_UNCHECKED = 15;

/** A run of entries, from `firstCode` on. */
export interface Entries {
  firstCode: number;
  bytes: Uint8Array;
  /** Where each page starts in `bytes`, and where the last ends. */
  pages: Uint32Array;
  /** Where each entry ends in the text of its page. */
  ends: Uint16Array | Uint32Array;
}

export class Dictionary {
  #bytes = new Uint8Array(0);
  /** For each known entry its hash, then where it ends in `#bytes`. A first pair stands for none. */
  #known = new Int32Array(8);
  /** Open addressing, with the number of an entry's pair. */
  #lookup = new Int32Array(8);
  #count = 0;
  /** How many entries have been forgotten, and how many of the known ones have been handed on. */
  #forgotten = 0;
  #taken = 0;
  /** How many texts of this block were known, and for how many more blocks none is looked up. */
  #repeats = 0;
  #unchecked = 0;

  /** The code of the text between `start` and `end`, which is added if it is new. */
  codeOf(source: Uint8Array, start: number, end: number): number {
    if (this.#unchecked > 0) return this.#add(source, start, end, 0);
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ source[at], 0x01000193);
    hash ^= hash >>> 15;
    const known = this.#known;
    const lookup = this.#lookup;
    const bytes = this.#bytes;
    const mask = lookup.length - 1;
    let place = hash & mask;
    for (let entry; (entry = lookup[place]) > 0; place = (place + 1) & mask) {
      if (known[entry * 2] !== hash) continue;
      let own = known[entry * 2 - 1];
      if (known[entry * 2 + 1] - own !== end - start) continue;
      let at = start;
      while (at < end && source[at] === bytes[own++]) at++;
      if (at < end) continue;
      this.#repeats++;
      return this.#forgotten + entry - 1;
    }
    lookup[place] = this.#count + 1;
    return this.#add(source, start, end, hash);
  }

  /** The entries that are new since the last call, if there are any. */
  take(): Entries | undefined {
    const [from, to, known] = [this.#taken, this.#count, this.#known];
    const repeats = this.#repeats;
    this.#repeats = 0;
    if (from === to) return undefined;
    const offset = known[from * 2 + 1];
    const bytes = this.#bytes.slice(offset, known[to * 2 + 1]);
    const pages = new Uint32Array(((to - from - 1) >> PAGE_BITS) + 2);
    const ends = new Uint32Array(to - from);
    let longest = 0;
    for (let index = 0, at = 0, units = 0; index < ends.length; index++) {
      if (index % (1 << PAGE_BITS) === 0) {
        pages[index >> PAGE_BITS] = at;
        units = 0;
      }
      for (const end = known[(from + index) * 2 + 3] - offset; at < end; at++) {
        // A character's first byte counts for one UTF-16 unit, or for two if it starts four bytes.
        const byte = bytes[at];
        if (byte >> 6 !== 0b10) units += byte >= 0xf0 ? 2 : 1;
      }
      ends[index] = units;
      if (units > longest) longest = units;
    }
    pages[pages.length - 1] = bytes.length;
    const firstCode = this.#forgotten + from;
    this.#taken = to;
    const isAllNew = this.#unchecked > 0 || (ends.length > 1000 && repeats * 20 < ends.length);
    if (isAllNew) this.#unchecked = this.#unchecked > 0 ? this.#unchecked - 1 : BLOCKS_UNCHECKED;
    if (isAllNew || to > MOST_KNOWN || known[to * 2 + 1] > 2 ** 24) this.#forget();
    return { firstCode, bytes, pages, ends: longest < 2 ** 16 ? new Uint16Array(ends) : ends };
  }

  #add(source: Uint8Array, start: number, end: number, hash: number): number {
    const entry = ++this.#count;
    let own = this.#known[entry * 2 - 1];
    if (own + end - start > this.#bytes.length) {
      const more = new Uint8Array((own + end - start) * 2);
      more.set(this.#bytes);
      this.#bytes = more;
    }
    const bytes = this.#bytes;
    for (let at = start; at < end; at++) bytes[own++] = source[at];
    this.#known[entry * 2] = hash;
    this.#known[entry * 2 + 1] = own;
    if (entry * 2 + 2 === this.#known.length) this.#grow();
    return this.#forgotten + entry - 1;
  }

  #grow(): void {
    const known = new Int32Array(this.#known.length * 2);
    const lookup = new Int32Array(known.length);
    known.set(this.#known);
    for (let entry = 1; entry <= this.#count && this.#unchecked === 0; entry++) {
      let place = known[entry * 2] & (lookup.length - 1);
      while (lookup[place] > 0) place = (place + 1) & (lookup.length - 1);
      lookup[place] = entry;
    }
    [this.#known, this.#lookup] = [known, lookup];
  }

  #forget(): void {
    this.#forgotten += this.#count;
    this.#count = this.#taken = 0;
    this.#lookup.fill(0);
  }
}
