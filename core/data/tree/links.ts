/** Stands for a slot: the root has none in the table. */
export const ROOT = -1;
export const NONE = -2;

export const OPEN = 1;
/** Its children have yet to be asked for, or are out of date. */
export const UNLOADED = 2;
export const LEAF = 4;
/** Said to be a parent, though it may have no children. */
export const FOLDER = 8;
export const CHECKABLE = 16;
export const CHECKED = 32;
/** Removed only because an ancestor was, and so to come back with it. */
export const WITH_PARENT = 64;

/** Added to its place in a reply, this ranks a node with no index before all that have one. */
export const UNNUMBERED = -(2 ** 52);

const [PARENT, FIRST, LAST, NEXT, PREVIOUS, WIDTH] = [0, 1, 2, 3, 4, 5];

/** The shape of a tree, in typed arrays by slot. Siblings are a linked list in order of rank. */
export class Links {
  /** Goes up when the shape changes. */
  version = 0;
  #links = new Int32Array(0);
  #flags = new Uint8Array(0);
  /** Each node's rank, then the rank that it was loaded with. */
  #ranks = new Float64Array(0);

  constructor(size = 0) {
    this.reserve(size);
  }

  /** Makes room for that many slots. */
  reserve(size: number): void {
    if (size < this.#flags.length) return;
    const room = Math.max(size + 1, this.#flags.length * 2);
    const [links, flags, ranks] = [this.#links, this.#flags, this.#ranks];
    (this.#links = new Int32Array(room * WIDTH).fill(NONE)).set(links);
    (this.#flags = new Uint8Array(room)).set(flags);
    (this.#ranks = new Float64Array(room * 2)).set(ranks);
  }

  parentOf(slot: number): number {
    return this.#links[(slot + 1) * WIDTH + PARENT];
  }

  firstOf(slot: number): number {
    return this.#links[(slot + 1) * WIDTH + FIRST];
  }

  lastOf(slot: number): number {
    return this.#links[(slot + 1) * WIDTH + LAST];
  }

  nextOf(slot: number): number {
    return this.#links[(slot + 1) * WIDTH + NEXT];
  }

  previousOf(slot: number): number {
    return this.#links[(slot + 1) * WIDTH + PREVIOUS];
  }

  /** Those of the flags that the node has. */
  has(slot: number, flags: number): number {
    return this.#flags[slot + 1] & flags;
  }

  mark(slot: number, flags: number, isOn: unknown = true): void {
    if (isOn) this.#flags[slot + 1] |= flags;
    else this.#flags[slot + 1] &= ~flags;
  }

  rankOf(slot: number): number {
    return this.#ranks[slot * 2];
  }

  loadedRankOf(slot: number): number {
    return this.#ranks[slot * 2 + 1];
  }

  setRank(slot: number, rank: number, loadedRank = this.loadedRankOf(slot)): void {
    this.#ranks[slot * 2] = rank;
    this.#ranks[slot * 2 + 1] = loadedRank;
  }

  /** Whether `slot` is `ancestor`, or anywhere below it. */
  isWithin(slot: number, ancestor: number): boolean {
    if (this.firstOf(ancestor) === NONE) return slot === ancestor;
    while (slot !== ancestor && slot !== NONE) slot = this.parentOf(slot);
    return slot === ancestor;
  }

  /** Whether the way up from a node never reaches the root. */
  isCutOff(slot: number): boolean {
    for (let steps = this.#flags.length; slot >= 0 && steps > 0; steps--) slot = this.parentOf(slot);
    return slot !== ROOT;
  }

  detach(slot: number): void {
    const parent = this.parentOf(slot);
    if (parent === NONE) return;
    this.#join(parent, this.previousOf(slot), this.nextOf(slot));
    this.#links[(slot + 1) * WIDTH + PARENT] = NONE;
    this.version++;
  }

  /** Puts a node after a sibling, or with `NONE` first. By default it goes where its rank belongs. */
  attach(slot: number, parent: number, previous?: number): void {
    this.detach(slot);
    if (previous === undefined) {
      previous = this.lastOf(parent);
      while (previous !== NONE && this.rankOf(previous) > this.rankOf(slot))
        previous = this.previousOf(previous);
    }
    const next = previous === NONE ? this.firstOf(parent) : this.nextOf(previous);
    this.#links[(slot + 1) * WIDTH + PARENT] = parent;
    this.#join(parent, previous, slot);
    this.#join(parent, slot, next);
    this.version++;
  }

  /** The descendants that pass, parents first. What is below one that fails is left out. */
  below(top: number, passes: (slot: number) => unknown): number[] {
    const found: number[] = [];
    for (let slot = this.firstOf(top); slot !== NONE;) {
      const first = passes(slot) ? (found.push(slot), this.firstOf(slot)) : NONE;
      if (first !== NONE) slot = first;
      else {
        while (slot !== top && this.nextOf(slot) === NONE) slot = this.parentOf(slot);
        slot = slot === top ? NONE : this.nextOf(slot);
      }
    }
    return found;
  }

  #join(parent: number, previous: number, next: number): void {
    const links = this.#links;
    links[previous === NONE ? (parent + 1) * WIDTH + FIRST : (previous + 1) * WIDTH + NEXT] = next;
    links[next === NONE ? (parent + 1) * WIDTH + LAST : (next + 1) * WIDTH + PREVIOUS] = previous;
  }
}
