import { GroupRuns } from '../query/group-runs.js';
import { LocalView } from '../query/view.js';
import type { Store } from '../store/store.js';

export type { GroupRuns };

const known = new WeakMap<LocalView, { revision: number; runs: GroupRuns }>();

/** The groups of the rows as they are shown, if there are any. The same object until a row changes. */
export function groupRunsOf({ collection: { table, view }, arrangement }: Store): GroupRuns | undefined {
  const groupers = arrangement.shownGroupers;
  if (!(view instanceof LocalView) || groupers.length === 0 || view.count === 0) return undefined;
  const { revision } = view;
  let found = known.get(view);
  if (found?.revision !== revision)
    known.set(view, (found = { revision, runs: new GroupRuns(table, view, groupers) }));
  return found.runs;
}
