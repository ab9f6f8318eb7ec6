import { finish, type Steps } from '../../base/steps.js';
import { GroupRuns, isInKeyOrder } from '../query/group-runs.js';
import { LocalView } from '../query/view.js';
import { preparations } from '../store/changeover.js';
import type { Store } from '../store/store.js';
import type { Table } from '../table/table.js';

export type { GroupRuns };

const known = new WeakMap<LocalView, GroupRuns>();

function* findRuns(table: Table, view: LocalView): Steps {
  const runs = new GroupRuns(table, view);
  yield* runs.split(known.get(view), view.moved);
  known.set(view, runs);
  view.moved = new Set();
}

/** Rows may be edited between the steps, so it is only for groups that the view's own keys tell apart. */
function* prepare(table: Table, view: LocalView): Steps {
  const groupers = view.query.sorters.filter(({ groups }) => groups);
  if (groupers.length > 0 && groupers.every(isInKeyOrder)) yield* findRuns(table, view);
}

/**
 * The groups of the rows as they are shown, if there are any. It is the same object until a row moves. From
 * the first call on, a change that is worked out in slices finds its groups in slices too.
 */
export function groupRunsOf({ collection, arrangement }: Store): GroupRuns | undefined {
  const { table, view } = collection;
  preparations.set(collection, prepare);
  if (!(view instanceof LocalView) || arrangement.shownGroupers.length === 0 || view.count === 0)
    return undefined;
  if (view.moved?.size !== 0) finish(findRuns(table, view));
  return known.get(view);
}
