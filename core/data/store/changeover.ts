// Sorts and filters many rows in slices. The store shows them as they were until the last one.
import { LocalView, type Query } from '../query/view.js';
import { paced, type Steps } from '../../base/steps.js';
import type { Collection } from '../collection/collection.js';

const MANY_ROWS = 50_000;

/** The steps end early if a newer query or a load has overtaken this one. */
export function changeOver(rows: Collection, view: LocalView, query: Query): Steps {
  const next = view.successor(query);
  rows.query = query;
  return (function* (): Steps {
    for (const step of next.catchUp(view)) {
      yield step;
      if (rows.query !== query || rows.view !== view) return;
    }
    rows.view = next;
  })();
}

/** Starts to apply the query, and returns true, if the rows are many. */
export function inSlices(rows: Collection, query: Query): boolean {
  if (!(rows.view instanceof LocalView) || rows.table.size < MANY_ROWS) return false;
  const underWay: Promise<void> = paced(changeOver(rows, rows.view, query)).then(() => {
    // An overtaken change ends as the one that overtook it does.
    if (rows.underWay !== underWay) return rows.underWay;
    rows.underWay = undefined;
    rows.arrangement++;
    rows.changed();
  });
  rows.underWay = underWay;
  rows.notify();
  return true;
}
