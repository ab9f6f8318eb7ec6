import { DataError } from '../../base/data-error.js';
import type { Id, Model, ModelClass } from '../model/model.js';
import type { RequestOptions } from '../proxies/proxy.js';
import { proxyOf } from './model-proxy.js';
import { readForEditing } from './writing.js';

export async function loadRecord(model: ModelClass, id: Id, options?: RequestOptions): Promise<Model> {
  const { schema } = model;
  if (id === null || id === undefined || id === '') {
    throw new DataError('config', `Model "${schema.name}": load() needs an id.`);
  }
  const { rows, fields, unchanged, response } = await readForEditing(proxyOf(schema), {
    ...options,
    model,
    id,
  });
  if (unchanged) {
    const message = `Model "${schema.name}": the server answered 304 (not modified), so it sent no record to load.`;
    throw new DataError('status', message, { status: 304, headers: response?.headers });
  }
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
