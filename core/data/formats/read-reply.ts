import { DataError } from '../data-error.js';
import type { Schema } from '../model/schema.js';
import { pathReader } from '../path.js';
import type { ProxyConfig, ResultSet } from '../proxies/proxy.js';
import { readers, type ReadContext, type ReaderConfig } from './reader.js';
import { messageIn } from './server-message.js';

export function readerOptions({ reader }: ProxyConfig): ReaderConfig {
  const given = typeof reader === 'string' ? { type: reader } : reader;
  return { rootProperty: given?.root, ...given };
}

/** The error for a reply or a row that says `success: false`. */
export function refusalIn(source: object, options: ReaderConfig, schema?: Schema): DataError | undefined {
  const { successProperty = 'success', messageProperty } = options;
  if (!successProperty || schema?.declares(successProperty)) return undefined;
  const success = pathReader(successProperty)(source);
  if (success !== false && success !== 'false') return undefined;
  return new DataError('server', messageIn(source, messageProperty) ?? 'The server refused the request.', {
    reply: source,
  });
}

/** Reads a reply with the proxy's reader. `likelyType` applies if the proxy names none. */
export async function readReply(
  body: unknown,
  proxy: ProxyConfig,
  { model, isList }: Pick<ReadContext, 'model' | 'isList'>,
  likelyType = 'json',
): Promise<ResultSet> {
  const options = readerOptions(proxy);
  const reader = readers.need(options.type ?? likelyType);
  if (body === undefined || body === null || (typeof body === 'string' && !body.trim())) return { rows: [] };
  return reader(body, { options, model, isList, proxy });
}
