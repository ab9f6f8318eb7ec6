import { DataError } from '../data-error.js';
import { plainText } from '../fields/display.js';
import type { ModelClass } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { pathReader } from '../path.js';
import type { ProxyConfig, ResultSet } from '../proxies/proxy.js';
import { Registry } from '../registry.js';
import { readEnvelope } from './envelope.js';
import { parseJson } from './json.js';

export interface ReaderConfig {
  /** `json`, `array`, `xml`, `csv`, or a defined type. Default: `csv` if the reply says so, else `json`. */
  type?: string;
  /** The path to the rows. `root` is the same. */
  rootProperty?: string;
  root?: string;
  /** Default: `total`. */
  totalProperty?: string;
  /** Default: `success`. */
  successProperty?: string;
  /** Default: `message`. */
  messageProperty?: string;
  /** The key, or for XML the element, that wraps each row. */
  record?: string;
  /** For CSV. Default: detected. */
  delimiter?: string;
  /** Options of other reader types. */
  [option: string]: unknown;
}

export interface ReadContext {
  options: ReaderConfig;
  model: ModelClass;
  /** Whether this answers a read of many records, rather than a write or a read of one. */
  isList: boolean;
  /** @internal */
  proxy: ProxyConfig;
}

/** `body` is text, or data that a transport such as Ext Direct has already parsed. */
type Reader = (body: unknown, context: ReadContext) => ResultSet | Promise<ResultSet>;

async function readJson(body: unknown, context: ReadContext): Promise<ResultSet> {
  return readEnvelope(typeof body === 'string' ? await parseJson(body) : body, context);
}

const readers = new Registry<Reader>('reader type', 'defineReader', {
  json: readJson,
  array: readJson,
  csv: async (body, { options }) => (await import('./csv.js')).readCsv(String(body), options),
});

/** Defines a reader type, which turns a reply into rows. It throws to say that the reply is a failure. */
export function defineReader(type: string, read: Reader): void {
  readers.set(type, read);
}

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

/** The server's own words in a failed reply. */
export function messageIn(reply: object, messageProperty?: string): string | undefined {
  const paths = [
    messageProperty ?? 'message',
    'message',
    'msg',
    'error.message',
    'error',
    'detail',
    'errors',
  ];
  return paths.map((path) => plainText(pathReader(path)(reply))).find(Boolean);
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
