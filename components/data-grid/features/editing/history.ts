// Undo and redo of what the user did in the grid. They are changes like any other, and are synced as such.
import { successorOf } from '../../../../core/data/access/edits.js';
import { sourceOf } from '../../../../core/data/access/list-source.js';
import { answeredRead, freshStartsOf } from '../../../../core/data/access/loading.js';
import { plainText } from '../../../../core/values/display.js';
import type { Store } from '../../../../core/data/store/store.js';
import { fire } from '../../../../core/element/fire.js';
import { say } from '../../../../core/element/localize.js';
import { showNotice } from '../../../../core/element/notice.js';
import { report } from '../../../../core/events/report.js';
import { bindCellKeys } from '../../support/cell-keys.js';
import { lineOfRecord } from '../../support/edits.js';
import { confirm, hiddenBelow, isOutOfSight } from './hidden-rows.js';
import type { GridContext } from '../../kernel/index.js';
import type { Step } from '../../support/steps.js';

const MOST_STEPS = 100;

export class History {
  readonly #grid: GridContext;
  #store: Store | null = null;
  #freshStarts = 0;
  #done: Step[] = [];
  #undone: Step[] = [];
  /** The filters and the page as each step left them. Under the same, its rows are hidden only by its own doing. */
  readonly #sights = new WeakMap<Step, string>();
  #release: (() => void) | undefined;
  #keys: Set<number> | undefined;
  /** Keeps the steps' records in the store while it shows another page. */
  readonly #isReferred = (key: number): boolean =>
    (this.#keys ??= new Set(
      [...this.#done, ...this.#undone].flatMap(({ records }) => records.map((record) => record.key)),
    )).has(key);

  constructor(grid: GridContext, signal: AbortSignal) {
    this.#grid = grid;
    bindCellKeys(grid, signal, {
      'Mod+Z': () => void this.#askAndTravel('undo').catch(report),
      'Mod+Shift+Z Mod+Y': () => void this.#askAndTravel('redo').catch(report),
    });
  }

  add(step: Step): void {
    this.prepare();
    this.#done = [...this.#done, step].slice(-MOST_STEPS);
    this.#undone = [];
    this.#sights.set(step, this.#sight);
    this.#changed();
  }

  undo(): boolean {
    return this.#travel('undo');
  }

  redo(): boolean {
    return this.#travel('redo');
  }

  prepare(): void {
    const { store, isConnected } = this.#grid.host;
    const freshStarts = store ? freshStartsOf(store) : 0;
    if (store !== this.#store || freshStarts !== this.#freshStarts) {
      this.#freshStarts = freshStarts;
      this.disconnected();
      this.#store = store;
      if (this.#done.splice(0).length + this.#undone.splice(0).length > 0) this.#changed();
    }
    if (isConnected) this.#release ??= sourceOf(store)?.keepAlive(this.#isReferred);
  }

  disconnected(): void {
    this.#release?.();
    this.#release = undefined;
  }

  get #sight(): string {
    const store = this.#store;
    const { start, sorters, grouper, params, filters } = (store && answeredRead(store)) ?? {};
    const page = sourceOf(store)?.isBuffered ? [] : [start, sorters, grouper];
    return plainText([store?.filters, filters, params, page]);
  }

  /** How many records a step would change that a later filter, or another page, hides. */
  #hiddenIn(step: Step | undefined): number {
    const [grid, store] = [this.#grid, this.#store];
    if (!step || !store || this.#sights.get(step) === this.#sight) return 0;
    const present = step.records.flatMap((record) => successorOf(store, record) ?? []);
    const below = step.field === undefined ? hiddenBelow(grid, present) : 0;
    return present.filter((record) => isOutOfSight(grid, record)).length + below;
  }

  async #askAndTravel(direction: 'undo' | 'redo'): Promise<void> {
    this.prepare();
    const { host } = this.#grid;
    const next = (): Step | undefined => (direction === 'undo' ? this.#done : this.#undone).at(-1);
    const step = next();
    const count = this.#hiddenIn(step);
    if (count > 0) {
      const question = say(host, 'Rows that are not shown would be changed: {count}', { count });
      if (!(await confirm(this.#grid, question, say(host, direction === 'undo' ? 'Undo' : 'Redo')))) return;
    }
    if (next() === step) this.#travel(direction, true);
  }

  #travel(direction: 'undo' | 'redo', hasAsked = false): boolean {
    this.prepare();
    const grid = this.#grid;
    const { host, cursor, columns } = grid;
    const store = this.#store;
    const [from, to] = direction === 'undo' ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const step = from.pop();
    if (!step || !store) return false;
    const count = hasAsked ? 0 : this.#hiddenIn(step);
    to.push(step);
    const records = store.batch(() => step[direction](store));
    this.#changed();
    if (records.length < step.records.length)
      showNotice(
        grid.host,
        say(host, 'Some of the rows have been added or removed since, and were left as they are.'),
      );
    else if (count > 0)
      showNotice(host, say(host, 'Rows that are not shown were changed: {count}', { count }));
    else grid.announce(say(host, direction === 'undo' ? 'Undone' : 'Redone'));

    if (store.groupField) for (const record of records) lineOfRecord(grid, record, true);
    const line = records.length > 0 ? lineOfRecord(grid, records[0], true) : -1;
    const column = columns.visible.find(({ source }) => step.field && source?.name === step.field);
    if (line >= 0 && grid.root.activeElement === cursor.element) grid.goTo(line, column ?? cursor.column);
    else if (line >= 0) grid.viewport.reveal(line);
    return true;
  }

  #changed(): void {
    this.#keys = undefined;
    fire(this.#grid.host, 'mu-history-change', {
      canUndo: this.#done.length > 0,
      canRedo: this.#undone.length > 0,
    });
  }
}
