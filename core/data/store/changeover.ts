// Sorts and filters many rows in slices. The store shows them as they were until the last one.
import { LocalView, type Query } from '../query/view.js';
import { paced, type Steps } from '../../base/steps.js';
import type { Collection } from '../collection/collection.js';
import type { Table } from '../table/table.js';

const MANY_ROWS = 50_000;

/** More steps for a new view, which an element wants done before the view is shown. */
export const preparations = new WeakMap<Collection, (table: Table, view: LocalView) => Steps>();

/** The steps end early if a newer query or a load has overtaken this one. */
export function changeOver(collection: Collection, view: LocalView, query: Query): Steps {
  const next = view.successor(query);
  collection.query = query;
  // It is looked up late, as the code of a grid's groups may still be loading.
  function* prepare(): Steps {
    yield* preparations.get(collection)?.(collection.table, next) ?? [];
  }
  return (function* (): Steps {
    for (const step of next.catchUp(view, prepare())) {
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
