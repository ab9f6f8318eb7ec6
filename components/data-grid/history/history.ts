// Undo and redo of what the user did in the grid. They are changes like any other, and are synced as such.
import type { Store } from '../../../core/data/store/store.js';
import { fire } from '../../../core/element/fire.js';
import { say } from '../../../core/element/localize.js';
import { bindCellKeys } from '../editing/cell-keys.js';
import { lineOfRecord } from '../editing/edits.js';
import { notify } from '../editing/notice.js';
import type { GridEngine } from '../engine.js';
import type { GridFeature } from '../feature.js';
import type { Step } from './steps.js';

const MOST_STEPS = 100;

class History implements GridFeature {
  readonly #grid: GridEngine;
  #store: Store | null = null;
  #done: Step[] = [];
  #undone: Step[] = [];
  #keys: Set<number> | undefined;
  /** Keeps the steps' records in the store while it shows another page. */
  readonly #isReferred = (key: number): boolean =>
    (this.#keys ??= new Set(
      [...this.#done, ...this.#undone].flatMap(({ records }) => records.map((record) => record.key)),
    )).has(key);

  constructor(grid: GridEngine, signal: AbortSignal) {
    this.#grid = grid;
    bindCellKeys(grid, signal, {
      'Mod+Z': () => void this.undo(),
      'Mod+Shift+Z Mod+Y': () => void this.redo(),
    });
    signal.addEventListener('abort', () => this.disconnected());
  }

  add(step: Step): void {
    this.prepare();
    this.#done = [...this.#done, step].slice(-MOST_STEPS);
    this.#undone = [];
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
    if (store !== this.#store) {
      this.disconnected();
      this.#store = store;
      if (this.#done.splice(0).length + this.#undone.splice(0).length > 0) this.#changed();
    }
    if (isConnected) store?.rows.referrers.add(this.#isReferred);
  }

  disconnected(): void {
    this.#store?.rows.referrers.delete(this.#isReferred);
  }

  #travel(direction: 'undo' | 'redo'): boolean {
    this.prepare();
    const grid = this.#grid;
    const { host, cursor, columns } = grid;
    const store = this.#store;
    const [from, to] = direction === 'undo' ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const step = from.pop();
    if (!step || !store) return false;
    to.push(step);
    const records = store.batch(() => step[direction](store));
    this.#changed();
    if (records.length < step.records.length)
      notify(
        grid,
        say(host, 'Some of the rows have been added or removed since, and were left as they are.'),
      );
    else grid.announce(say(host, direction === 'undo' ? 'Undone' : 'Redone'));

    const line = records.length > 0 ? lineOfRecord(grid, records[0], true) : -1;
    const column = columns.visible.find(({ source }) => step.field && source?.name === step.field);
    if (line >= 0 && grid.root.activeElement === cursor.element) grid.goTo(line, column ?? cursor.column);
    else if (line >= 0) grid.rows.reveal(line);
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

export function create(grid: GridEngine, signal: AbortSignal): History {
  return new History(grid, signal);
}
