// Deleting rows.
import { limits } from '../../../../core/base/limits.js';
import { selectedRows } from '../../../../core/data/access/exported-rows.js';
import { sourceOf } from '../../../../core/data/access/list-source.js';
import type { Model } from '../../../../core/data/model/model.js';
import { between } from '../../../../core/element/load-rows.js';
import { listOf } from '../../../../core/values/own-keys.js';
import type { Store } from '../../../../core/data/store/store.js';
import { fire } from '../../../../core/element/fire.js';
import { say } from '../../../../core/element/localize.js';
import { showNotice } from '../../../../core/element/notice.js';
import { report } from '../../../../core/events/report.js';
import type { GridContext } from '../../kernel/index.js';
import { deleteStep } from '../../support/steps.js';
import { whenLoaded } from '../../support/when-loaded.js';
import { confirm, hiddenBelow } from './hidden-rows.js';

interface Chosen {
  records: readonly Model[];
  /** How many more are selected, but hidden by a closed group, a filter or another page. */
  hidden: number;
}

/** Calls `act` with the records that the user has chosen and can see, once a buffered store has loaded them. */
async function withChosen(
  grid: GridContext,
  store: Store,
  act: (chosen: Chosen) => unknown,
): Promise<unknown> {
  const { host, cursor, selection } = grid;
  if (host.selectionMode === 'cell' || host.selectionMode === 'none') {
    const indexes = grid.ask('selectedCells')?.indexes ?? [cursor.index].filter((index) => index >= 0);
    const records = (): Model[] => indexes.flatMap((index) => store.getAt(index) ?? []);
    return whenLoaded(grid, indexes, 'change', () => act({ records: records(), hidden: 0 }));
  }
  if (selection.completing && !(await selection.completing)) return undefined;
  const all = host.selection;
  const source = sourceOf(store);
  const places = (): (number | undefined)[] =>
    source.isBuffered ? all.map(({ key }) => selection.places.of(key)) : [];
  // Where the server's filters have changed since a row was seen, only its pages tell whether they hide it.
  const mayPass = (): boolean =>
    selectedRows(store, selection).total > places().filter((place) => place !== undefined).length;
  const needsAll = places().includes(undefined) && source.count <= limits.gestureRows && mayPass();
  const indexes = needsAll
    ? [...between(0, source.count - 1)]
    : (places().filter(Number.isFinite) as number[]);
  return whenLoaded(grid, indexes, 'change', () => {
    const [loaded, known] = [source.loaded(), places()];
    const shown = new Set<number>();
    for (let index = 0; index < loaded.count; index++)
      if (selection.isShown(index)) shown.add(loaded.keyAt(index));
    const records = all.filter(({ key }, at) => shown.has(key) || known[at] !== undefined);
    return act({ records, hidden: all.length - records.length });
  });
}

/** `discardNew` ends the draft of a new row, and returns whether the record was one. */
export async function deleteRows(
  grid: GridContext,
  given: readonly Model[] | Model | undefined,
  discardNew: (record: Model) => boolean,
): Promise<boolean> {
  const { host } = grid;
  const { store } = host;
  if (!store) return false;
  if (given) return deleteRecords(grid, store, listOf(given), discardNew);
  let deletion: Promise<boolean> | undefined;
  await withChosen(grid, store, ({ records, hidden }) => {
    deletion = deleteRecords(grid, store, records, discardNew).then((isDeleted) => {
      if (hidden > 0 && (isDeleted || records.length === 0))
        showNotice(
          host,
          say(host, 'Selected rows that are hidden were not deleted: {count}', { count: hidden }),
        );
      return isDeleted;
    });
    return deletion;
  });
  return deletion ?? false;
}

async function deleteRecords(
  grid: GridContext,
  store: Store,
  records: readonly Model[],
  discardNew: (record: Model) => boolean,
): Promise<boolean> {
  const { host } = grid;
  const answers: PromiseLike<unknown>[] = [];
  let isAsking = true;
  const waitUntil = (answer: PromiseLike<unknown>): void => {
    if (!isAsking)
      throw new Error('mu-before-delete: call waitUntil() in the listener itself, before any await.');
    answers.push(answer);
  };
  if (records.length === 0 || !fire(host, 'mu-before-delete', { records, waitUntil })) return false;
  isAsking = false;
  if (answers.length > 0) {
    const verdicts = await Promise.all(answers).catch((error: unknown) => (report(error), [false]));
    if (verdicts.includes(false) || host.store !== store) return false;
  }

  const count = hiddenBelow(grid, records);
  if (count > 0) {
    const question = say(host, 'Rows that the filter hides would be deleted too: {count}', { count });
    if (!(await confirm(grid, question, say(host, 'Delete'))) || host.store !== store) return false;
  }

  // A new row that was never saved is only discarded: undoing that would add it unchecked.
  const saved = records.filter((record) => !discardNew(record));
  const step = deleteStep(store, saved);
  const removed = step.redo(store);
  if (removed.length === 0) return saved.length < records.length;
  grid.tell('changed', step);
  grid.announce(say(host, 'Rows deleted: {count}', { count: removed.length }));
  fire(host, 'mu-delete', { records: removed });
  return true;
}
