// Inserting and deleting rows.
import type { Model } from '../../../core/data/model/model.js';
import { listOf } from '../../../core/data/own-keys.js';
import type { Store } from '../../../core/data/store/store.js';
import { fire } from '../../../core/element/fire.js';
import { say } from '../../../core/element/localize.js';
import { report } from '../../../core/events/report.js';
import type { GridEngine } from '../engine.js';
import { deleteStep } from '../history/steps.js';

/** Keeps a new record out of the store's syncs, while those of the others go on. Returns the release. */
export function withhold(store: Store, record: Model): () => void {
  record.$state.isWithheld = true;
  return () => {
    record.$state.isWithheld = false;
    store.rows.onPending?.();
  };
}

/** Selected records that a filter hides, or that are on another page, are not deleted unseen. */
function chosenRecords({ host, cursor, features }: GridEngine, store: Store): Model[] {
  if (host.selectionMode === 'cell') return features.get('ranges')?.cells?.records ?? [];
  if (host.selectionMode === 'none') return [...listOf(store.getAt(cursor.index))];
  const { table, view } = store.rows;
  const shown = new Set(Array.from(view.slots(), (slot) => table.keyAt(slot)));
  return host.selection.filter(({ key }) => shown.has(key));
}

export async function deleteRows(grid: GridEngine, given?: readonly Model[] | Model): Promise<boolean> {
  const { host } = grid;
  const { store } = host;
  if (!store) return false;
  const records = given ? listOf(given) : chosenRecords(grid, store);
  const answers: PromiseLike<unknown>[] = [];
  let isAsking = true;
  const waitUntil = (answer: PromiseLike<unknown>): void => {
    if (!isAsking)
      throw new Error('mu-before-delete: call waitUntil() in the listener itself, before any await.');
    answers.push(answer);
  };
  if (records.length === 0 || !fire(host, 'mu-before-delete', { records, waitUntil })) return false;
  isAsking = false;
  const history = grid.features.get('history') ?? (await grid.features.need('history'));
  if (answers.length > 0) {
    const verdicts = await Promise.all(answers).catch((error: unknown) => (report(error), [false]));
    if (verdicts.includes(false) || host.store !== store) return false;
  }

  // A new row that was never saved is only discarded: undoing that would add it unchecked.
  const saved = records.filter((record) => !grid.features.get('editing')?.discardNew(record));
  const step = deleteStep(store, saved);
  const removed = step.redo(store);
  if (removed.length === 0) return saved.length < records.length;
  history.add(step);
  grid.announce(say(host, 'Rows deleted: {count}', { count: removed.length }));
  fire(host, 'mu-delete', { records: removed });
  return true;
}
