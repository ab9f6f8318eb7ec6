const PAGE_SIZE = 16_384;

/** A set of record keys. Keys come in runs, so a million of them take a megabyte and no objects. */
export class KeySet implements Iterable<number> {
  readonly #pages: Uint8Array[] = [];
  #size = 0;

  get size(): number {
    return this.#size;
  }

  has(key: number): boolean {
    return this.#pages[Math.floor(key / PAGE_SIZE)]?.[key % PAGE_SIZE] === 1;
  }

  /** Returns whether that changed the set. */
  toggle(key: number, present: boolean): boolean {
    const number = Math.floor(key / PAGE_SIZE);
    let page = this.#pages[number];
    if ((page?.[key % PAGE_SIZE] === 1) === present) return false;
    page ??= this.#pages[number] = new Uint8Array(PAGE_SIZE);
    page[key % PAGE_SIZE] = Number(present);
    this.#size += present ? 1 : -1;
    return true;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (const [number, page] of Object.entries(this.#pages)) {
      for (let at = page.indexOf(1); at >= 0; at = page.indexOf(1, at + 1))
        yield Number(number) * PAGE_SIZE + at;
    }
  }
}
