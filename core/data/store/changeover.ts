// Sorts and filters many rows in slices. The store shows them as they were until the last one.
import { LocalView, type Query } from '../query/view.js';
import { paced, type Steps } from '../../base/steps.js';
import type { Collection } from '../collection/collection.js';

const MANY_ROWS = 50_000;

/** The steps end early if a newer query or a load has overtaken this one. */
export function changeOver(collection: Collection, view: LocalView, query: Query): Steps {
  const next = view.successor(query);
  collection.query = query;
  return (function* (): Steps {
    for (const step of next.catchUp(view)) {
      yield step;
      if (collection.query !== query || collection.view !== view) return;
    }
    collection.view = next;
  })();
}

/** Starts to apply the query, and returns true, if the rows are many. */
export function inSlices(collection: Collection, query: Query): boolean {
  if (!(collection.view instanceof LocalView) || collection.table.size < MANY_ROWS) return false;
  const underWay: Promise<void> = paced(changeOver(collection, collection.view, query)).then(() => {
    // An overtaken change ends as the one that overtook it does.
    if (collection.underWay !== underWay) return collection.underWay;
    collection.underWay = undefined;
    collection.rearrangements++;
    collection.changed();
  });
  collection.underWay = underWay;
  collection.notify();
  return true;
}
