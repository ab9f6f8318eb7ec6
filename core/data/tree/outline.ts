import { LocalView, type Query, type View } from '../query/view.js';
import { LIVE, type Table } from '../table/table.js';
import { NONE, OPEN, ROOT, UNLOADED, type Links } from './links.js';

/** Siblings as lists, by slot plus one: those that the filters keep, in the sorters' order. */
interface Siblings {
  version: number;
  first: Int32Array;
  next: Int32Array;
  /** A node's place among them from 1, and how many children it has. */
  places: Int32Array;
  sizes: Int32Array;
}

/** The nodes of a tree whose ancestors are all open, from top to bottom. Worked out when it is read. */
export class Outline implements View {
  readonly #table: Table;
  readonly #links: Links;
  #sorted: LocalView | undefined;
  #matches: LocalView | undefined;
  #filters: Query['filters'] = [];
  /** A filter opens the ancestors of its matches, and leaves their own state for when it is cleared. */
  readonly #closedInFilter = new Set<number>();
  #siblings: Siblings | undefined;
  #lists = new Int32Array(0);
  #shown: Uint32Array | undefined;
  #buffer = new Uint32Array(0);
  /** By slot: the index plus one, and the level from 1. */
  #indices = new Uint32Array(0);
  #levels = new Uint32Array(0);

  constructor(table: Table, links: Links) {
    this.#table = table;
    this.#links = links;
  }

  get count(): number {
    return this.slots().length;
  }

  /** The nodes that pass the filters themselves, if there are any filters. */
  get matches(): Uint32Array | undefined {
    return this.#matches?.slots();
  }

  slotAt(index: number): number {
    return this.slots()[index] ?? -1;
  }

  indexOf(slot: number): number {
    this.slots();
    return (this.#indices[slot] ?? 0) - 1;
  }

  slots(): Uint32Array {
    const siblings = this.#currentSiblings();
    return (this.#shown ??= this.#walk(siblings));
  }

  /** For a node that is shown. */
  levelOf(slot: number): number {
    this.slots();
    return this.#levels[slot];
  }

  placeOf(slot: number): number {
    return this.#currentSiblings().places[slot + 1];
  }

  /** How many children the filters leave it. */
  sizeOf(slot: number): number {
    return this.#currentSiblings().sizes[slot + 1];
  }

  canOpen(slot: number): boolean {
    return this.sizeOf(slot) > 0 || this.#links.has(slot, UNLOADED) > 0;
  }

  isOpen(slot: number): boolean {
    if (this.#matches && this.sizeOf(slot) > 0) return !this.#closedInFilter.has(slot);
    return this.#links.has(slot, OPEN) > 0;
  }

  setOpen(slot: number, isOpen: boolean): void {
    if (!this.#matches || this.sizeOf(slot) === 0) this.#links.mark(slot, OPEN, isOpen);
    if (isOpen) this.#closedInFilter.delete(slot);
    else if (this.#matches) this.#closedInFilter.add(slot);
    this.#shown = undefined;
  }

  /** In the sorters' order, whatever the filters. */
  childrenOf(parent: number): number[] {
    const [links, sorted] = [this.#links, this.#sorted];
    const children: number[] = [];
    for (let slot = links.firstOf(parent); slot !== NONE; slot = links.nextOf(slot))
      if (this.#table.stateAt(slot) === LIVE) children.push(slot);
    if (!sorted) return children;
    const indices = new Map(children.map((slot) => [slot, sorted.indexOf(slot)]));
    return children.sort((a, b) => indices.get(a)! - indices.get(b)!);
  }

  /** Throws, and changes nothing, for a filter that cannot be applied. */
  setQuery({ sorters, filters, locale }: Query): void {
    const viewFor = (view: LocalView | undefined, query: Query): LocalView | undefined => {
      if (query.sorters.length + query.filters.length === 0) return undefined;
      (view ??= new LocalView(this.#table)).setQuery(query);
      // A filter function may read variables that change after the call.
      view.settle();
      return view;
    };
    this.#matches = viewFor(this.#matches, { sorters: [], filters, locale });
    this.#sorted = viewFor(this.#sorted, { sorters, filters: [], locale });
    if (filters !== this.#filters) this.#closedInFilter.clear();
    this.#filters = filters;
    this.#siblings = undefined;
  }

  invalidate(slot: number, names?: readonly string[]): void {
    this.#matches?.invalidate(slot, names);
    this.#sorted?.invalidate(slot, names);
    if (!names || this.#matches || this.#sorted) this.#siblings = undefined;
  }

  /** The matches and their ancestors: a mark for each slot, and the root with those that have a kept child. */
  #kept(): { kept?: Uint8Array; parents?: Set<number> } {
    const { matches } = this;
    if (!matches) return {};
    const kept = new Uint8Array(this.#table.size);
    const parents = new Set<number>();
    for (const match of matches) {
      for (let slot = match; slot >= 0 && !kept[slot]; parents.add(slot)) {
        kept[slot] = 1;
        slot = this.#links.parentOf(slot);
      }
    }
    return { kept, parents };
  }

  #currentSiblings(): Siblings {
    const [table, links] = [this.#table, this.#links];
    if (this.#siblings?.version === links.version) return this.#siblings;
    const room = table.size + 1;
    const { kept, parents } = this.#kept();
    // Fresh memory costs more than the loops do.
    const lists =
      this.#lists.length === room * 5 ? this.#lists.fill(0) : (this.#lists = new Int32Array(room * 5));
    const [first, next, last, places, sizes] = [0, 1, 2, 3, 4].map((at) =>
      lists.subarray(at * room, (at + 1) * room),
    );
    lists.fill(NONE, 0, room * 2);
    const add = (slot: number, parent: number): void => {
      if (kept ? !kept[slot] : table.stateAt(slot) !== LIVE) return;
      if (sizes[parent + 1] === 0) first[parent + 1] = slot;
      else next[last[parent + 1] + 1] = slot;
      last[parent + 1] = slot;
      places[slot + 1] = ++sizes[parent + 1];
    };
    const addChildren = (parent: number): void => {
      for (let slot = links.firstOf(parent); slot !== NONE; slot = links.nextOf(slot)) add(slot, parent);
    };
    if (this.#sorted) for (const slot of this.#sorted.slots()) add(slot, links.parentOf(slot));
    else if (parents) parents.forEach(addChildren);
    else for (let parent = ROOT; parent < room - 1; parent++) addChildren(parent);
    this.#shown = undefined;
    return (this.#siblings = { version: links.version, first, next, places, sizes });
  }

  #walk({ first, next }: Siblings): Uint32Array {
    const { size } = this.#table;
    if (this.#buffer.length === size) this.#indices.fill(0);
    else [this.#buffer, this.#indices, this.#levels] = [0, 1, 2].map(() => new Uint32Array(size));
    const [shown, indices, levels] = [this.#buffer, this.#indices, this.#levels];
    let count = 0;
    for (let slot = first[0], level = 1; slot !== NONE;) {
      shown[count] = slot;
      indices[slot] = ++count;
      levels[slot] = level;
      if (first[slot + 1] !== NONE && this.isOpen(slot)) {
        slot = first[slot + 1];
        level++;
      } else {
        for (; slot !== ROOT && next[slot + 1] === NONE; level--) slot = this.#links.parentOf(slot);
        slot = next[slot + 1];
      }
    }
    return shown.subarray(0, count);
  }
}
