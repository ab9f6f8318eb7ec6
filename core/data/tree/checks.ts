import { listOf } from '../../values/own-keys.js';
import { CHECKABLE, CHECKED, ROOT } from './links.js';
import type { TreeCollection } from './tree-collection.js';

const [OFF, ON, MIXED] = [1, 2, 3];

interface Known {
  stamp: string;
  /** By slot plus one. */
  states: Uint8Array;
  /** Whether every node has a checkbox. */
  isForAll: boolean;
}

/** Which nodes are checked. A parent's state follows from its children's. */
export class Checks {
  /** Set by a view that gives every node a checkbox, and not only those whose rows ask for one. */
  includesAll = false;
  readonly #tree: TreeCollection;
  #known: Known | undefined;

  constructor(tree: TreeCollection) {
    this.#tree = tree;
  }

  /** The checked nodes, parents first. */
  get slots(): number[] {
    const { states, isForAll } = this.#current();
    const tree = this.#tree;
    return tree
      .below(ROOT)
      .filter((slot) => states[slot + 1] === ON && (isForAll || tree.links.has(slot, CHECKABLE)));
  }

  stateOf(slot: number): boolean | 'mixed' {
    const state = this.#current().states[slot + 1];
    return state === MIXED ? 'mixed' : state === ON;
  }

  /** Sets nodes and all that is below them. */
  set(nodes: number | readonly number[], isChecked: boolean): void {
    const tree = this.#tree;
    const { links, table } = tree;
    const tops = new Set(listOf(nodes));
    const slots = new Set([...tops].flatMap((top) => [top, ...tree.below(top)]));
    for (const slot of slots) links.mark(slot, CHECKED, isChecked);
    this.#known = undefined;
    for (const top of tops) {
      for (let slot = links.parentOf(top); slot >= 0 && !slots.has(slot); slot = links.parentOf(slot)) {
        links.mark(slot, CHECKED, this.stateOf(slot) === true);
        slots.add(slot);
      }
    }
    tree.batch(() => {
      for (const slot of table.schema.declares('checked') ? slots : []) {
        if (slot !== ROOT && (this.includesAll || tops.has(slot) || links.has(slot, CHECKABLE)))
          table.recordAt(slot).set('checked', links.has(slot, CHECKED) > 0);
      }
      tree.changed();
    });
  }

  forget(): void {
    this.#known = undefined;
  }

  #current(): Known {
    const tree = this.#tree;
    const { links, table } = tree;
    const stamp = `${links.version} ${table.counts} ${this.includesAll}`;
    if (this.#known?.stamp === stamp) return this.#known;
    const slots = tree.below(ROOT).reverse();
    const isForAll = this.includesAll || !slots.some((slot) => links.has(slot, CHECKABLE));
    const states = new Uint8Array(table.size + 1);
    for (const slot of slots) {
      if (isForAll || links.has(slot, CHECKABLE)) states[slot + 1] ||= links.has(slot, CHECKED) ? ON : OFF;
      states[links.parentOf(slot) + 1] |= states[slot + 1];
    }
    return (this.#known = { stamp, states, isForAll });
  }
}
