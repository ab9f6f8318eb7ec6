// Loading, saving and erasing one record, with or without a store.
import { DataError } from '../data-error.js';
import { read, type ProxyConfig, type RequestOptions } from '../proxies/proxy.js';
import { WriteRun } from '../proxies/write-run.js';
import type { Id, Model, ModelClass } from './model.js';
import type { Schema } from './schema.js';

function proxyOf(schema: Schema, record?: Model): ProxyConfig {
  const proxy = record?.owners.find((owner) => owner.proxy)?.proxy ?? schema.proxy;
  if (proxy) return proxy;
  throw new DataError('config', `Model "${schema.name}" has no proxy. Give one to the model or its store.`);
}

export async function loadRecord(model: ModelClass, id: Id, options?: RequestOptions): Promise<Model> {
  const { schema } = model;
  if (id === null || id === undefined || id === '') {
    throw new DataError('config', `Model "${schema.name}": load() needs an id.`);
  }
  const { rows, fields } = await read(proxyOf(schema), { ...options, model, id });
  if (fields) schema.addFields(fields);
  // A server may ignore the id and send its whole list.
  const idField = schema.field(schema.idProperty);
  const idOf = (row: object): unknown => schema.cellIn(row, idField);
  const row =
    rows.find((candidate) => String(idOf(candidate)) === String(idField.toCell(id))) ??
    (rows.length === 1 ? rows[0] : undefined);
  if (!row) throw new DataError('not-found', `Model "${schema.name}": there is no record with the id ${id}.`);
  return model.fromRow(row);
}

function throwFailure({ failures }: WriteRun): void {
  if (failures.length > 0) throw failures[0].error;
}

export async function saveRecord(record: Model, options?: RequestOptions): Promise<void> {
  const { schema } = record.values;
  const run = new WriteRun(proxyOf(schema, record), options);
  while (record.state.flight) await record.state.flight;
  if (record.state.erased) {
    throw new DataError('not-found', `Model "${schema.name}": the record was erased, so it cannot be saved.`);
  }
  const action = record.phantom ? 'create' : 'update';
  await run.write(action, [record], () => run.needs(action, record));
  // Another call got there first and created the record, perhaps without the latest edits.
  if (action === 'create' && run.sent === 0 && !record.phantom) return saveRecord(record, options);
  throwFailure(run);
}

export async function eraseRecord(record: Model, options?: RequestOptions): Promise<void> {
  const { state, values } = record;
  while (state.flight) await state.flight;
  if (!record.phantom) {
    const run = new WriteRun(proxyOf(values.schema, record), options);
    await run.write('destroy', [record], () => !state.erased);
    throwFailure(run);
  }
  state.erased = true;
  for (const owner of record.owners) owner.erased(record);
}
