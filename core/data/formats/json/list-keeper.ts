// Keeps the long lists of objects in a file as columns. Which list has the rows is known only at the end, so in the
// parsed value each stands as its first few items.
import { inChunks, paced } from '../../../base/steps.js';
import { isPlainObject, type Row } from '../../../values/own-keys.js';
import { parsePath } from '../../../values/path.js';
import type { ReadContext } from '../reader.js';
import { MemoryGauge } from './memory-gauge.js';
import { RowColumns } from './row-columns.js';
import type { Frame, Keeper } from './sliced-parser.js';

/** A list of two may be `[meta, rows]`. */
const FEWEST_ROWS = 3;
/** In bytes: an item's place in a list that grows, and in the copies that a store makes of it. */
const ITEM_SIZE = 40;
/** A member's place in the hash table of an object that grows, while that is copied. */
const MEMBER_SIZE = 150;

export class ListKeeper implements Keeper {
  readonly gauge = new MemoryGauge();
  readonly columns = new Map<unknown, RowColumns>();
  readonly #context: ReadContext;
  readonly #makesColumns: boolean;

  constructor(context: ReadContext, makesColumns: boolean) {
    this.#context = context;
    this.#makesColumns = makesColumns;
  }

  async append(frames: readonly Frame[], items: unknown[], areNew: boolean): Promise<void> {
    const list = frames.at(-1)!.value as unknown[];
    const columns = this.columns.get(list);
    if (columns && items.every(isPlainObject)) return columns.add(items);
    if (columns) await this.#restore(list, columns);
    const wasShort = list.length < FEWEST_ROWS;
    for (const item of items) list.push(item);
    if (wasShort && list.length >= FEWEST_ROWS && this.#mayHaveRows(frames) && list.every(isPlainObject)) {
      const made = new RowColumns(this.gauge);
      made.add(list);
      this.columns.set(list, made);
      list.length = FEWEST_ROWS;
      return;
    }
    this.gauge.add(items.length * ITEM_SIZE);
    if (areNew) for (const item of items) this.gauge.keep(item);
  }

  note(members: Row): void {
    this.gauge.keep(members);
    this.gauge.add(Object.keys(members).length * MEMBER_SIZE);
  }

  /** Makes every list whole again. */
  async restoreAll(): Promise<void> {
    for (const [list, columns] of this.columns) await this.#restore(list as unknown[], columns);
  }

  async #restore(list: unknown[], { root, length }: RowColumns): Promise<void> {
    this.columns.delete(list);
    const steps = inChunks(0, length, (slot, end) => {
      for (; slot < end; slot++) this.gauge.keep((list[slot] = root.valueAt(slot)));
      this.gauge.check();
    });
    await paced(steps, { signal: this.#context.signal });
  }

  #mayHaveRows(frames: readonly Frame[]): boolean {
    if (!this.#makesColumns || frames.length === 1) return this.#makesColumns;
    const root = frames[0].value;
    if (Array.isArray(root)) return frames.length === 2 && root.length === 1;
    const keys = frames.slice(1).map(({ key }) => key);
    const { rootProperty } = this.#context.options;
    if (rootProperty) return [rootProperty, parsePath(rootProperty).join('.')].includes(keys.join('.'));
    return keys.every((key) => key !== undefined && !/^(?:metaData|errors?)$/.test(key));
  }
}
