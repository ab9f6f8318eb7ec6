// What the `ajax` and `rest` proxies send for a write.
import { DataError } from '../../base/data-error.js';
import type { ConnectionRequest, Params } from '../../net/connection.js';
import { writerOptions, writers } from '../formats/writer.js';
import type { Id } from '../model/model.js';
import type { WriteOperation } from './operation.js';
import type { RestOptions } from './server-options.js';

export async function requestFor(
  { action, rows, ids, model }: WriteOperation,
  proxy: RestOptions,
  rest: boolean,
): Promise<{ id: Id | null; params?: Params; content?: Pick<ConnectionRequest, 'body' | 'headers'> }> {
  let id = ids.length === 1 && action !== 'create' ? ids[0] : null;
  if (action === 'create' && proxy.dialect === 'ext4' && rows.length === 1 && rows[0][model.idProperty] === 0)
    id = 0;
  if (rest && action === 'destroy' && !proxy.dialect && id !== null && proxy.appendId !== false)
    return { id };
  const options = writerOptions(proxy);
  const { body, contentType } = await writers.need(options.type ?? 'json')(rows, options);
  if (!options.encode) return { id, content: { body, headers: { 'Content-Type': contentType } } };
  if (!options.rootProperty) throw new DataError('config', 'A writer with encode needs a rootProperty.');
  return { id, params: { [options.rootProperty]: body } };
}
