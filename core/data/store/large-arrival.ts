// Readies a store for the rows of a large file, so that taking them does not hold the page up.
import { paced } from '../../base/steps.js';
import type { Collection } from '../collection/collection.js';
import { localViewOf } from '../collection/local-view.js';
import { pairInUse } from '../collection/pair-in-use.js';
import type { ResultSet } from '../formats/result-set.js';
import type { ModelClass } from '../model/model.js';
import { Schema } from '../model/schema.js';
import { leavesOf } from '../query/filters.js';
import { LocalView } from '../query/view.js';
import { Table } from '../table/table.js';

/** A view of the rows under the store's query, worked out in slices. Functions need records, so they get none. */
async function arrangeAhead(
  { model, inference, query }: Collection,
  { rowSource, inferred, fields }: ResultSet,
  signal: AbortSignal | undefined,
): Promise<LocalView | undefined> {
  const { sorters, filters } = query;
  const hasFunctions =
    sorters.some(({ sorterFn }) => sorterFn) || filters.flatMap(leavesOf).some(({ filterFn }) => filterFn);
  if (!rowSource || fields || hasFunctions || sorters.length + filters.length === 0) return undefined;
  let { schema } = model;
  if (!schema.declaresAll) {
    if (!inference || !inferred) return undefined;
    // The store's own fields describe the old rows for as long as those are shown.
    schema = new Schema(schema.name);
    schema.setFields(inference.withStatedTypes(inferred));
  }
  const view = new LocalView(new Table({ schema } as ModelClass, rowSource));
  try {
    view.setQuery(query);
  } catch {
    // The store reports a filter that does not suit the rows when it takes them.
    return undefined;
  }
  await paced(view.catchUp(view), { signal });
  return view;
}

export async function prepare(
  collection: Collection,
  result: ResultSet,
  signal: AbortSignal | undefined,
): Promise<{ pair: typeof pairInUse; makeView: (table: Table) => LocalView }> {
  const { query } = collection;
  const ahead = await arrangeAhead(collection, result, signal);
  const makeView = (table: Table): LocalView => {
    const view = localViewOf(table, collection.query);
    if (!ahead || collection.query !== query) return view;
    view.startFrom(ahead);
    // Records may have edits, or be removed or new, and rows that the file lacks may have been carried over.
    const names = table.schema.fields.map(({ name }) => name);
    const carried = Array.from(
      { length: table.size - result.rowSource!.length },
      (_, at) => table.size - 1 - at,
    );
    for (const slot of [...table.records.keys(), ...carried]) {
      view.invalidate(slot, names);
      view.invalidate(slot);
    }
    return view;
  };
  return { pair: pairInUse, makeView };
}
