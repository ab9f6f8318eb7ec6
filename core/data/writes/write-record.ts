// Saving and erasing one record, with or without a store.
import { DataError } from '../../base/data-error.js';
import type { Model } from '../model/model.js';
import type { RequestOptions } from '../proxies/proxy.js';
import { proxyOf } from './model-proxy.js';
import { WriteRun } from './write-run.js';

function throwFailure({ failures }: WriteRun): void {
  if (failures.length > 0) throw failures[0].error;
}

export async function saveRecord(record: Model, askedAt: number, options?: RequestOptions): Promise<void> {
  const { schema } = record.$values;
  const run = new WriteRun(proxyOf(schema, record), askedAt, options);
  while (record.$state.request) await record.$state.request;
  if (record.$state.erased) {
    throw new DataError('not-found', `Model "${schema.name}": the record was erased, so it cannot be saved.`);
  }
  const action = record.phantom ? 'create' : 'update';
  await run.write(action, [record], () => run.needs(action, record));
  // Another call got there first and created the record, perhaps without the latest edits.
  if (action === 'create' && run.sent === 0 && !record.phantom) return saveRecord(record, askedAt, options);
  throwFailure(run);
}

export async function eraseRecord(record: Model, askedAt: number, options?: RequestOptions): Promise<void> {
  const { $state: state, $values: values } = record;
  while (state.request) await state.request;
  if (!record.phantom) {
    const run = new WriteRun(proxyOf(values.schema, record), askedAt, options);
    await run.write('destroy', [record], () => !state.erased);
    throwFailure(run);
  } else {
    for (const link of values.schema.links) await link.beforeErase?.(record);
  }
  state.erased = true;
  for (const owner of record.$owners) owner.erased(record);
}
