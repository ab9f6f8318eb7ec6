import type { ModelClass } from '../model/model.js';
import type { ProxyConfig, ResultSet } from '../proxies/proxy.js';
import { Registry } from '../registry.js';

export interface ReaderConfig {
  /** `json`, `array`, `xml`, `csv`, or a defined type. Default: `csv` or `xml` if the reply says so, else `json`. */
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

const readJson: Reader = async (body, context) => (await import('./envelope.js')).readJson(body, context);

export const readers = new Registry<Reader>('reader type', 'defineReader', {
  json: readJson,
  array: readJson,
  xml: async (body, context) => (await import('./xml-reader.js')).readXml(body, context),
  csv: async (body, { options }) => (await import('./csv.js')).readCsv(String(body), options),
});

/** Defines a reader type, which turns a reply into rows. It throws to say that the reply is a failure. */
export function defineReader(type: string, read: Reader): void {
  readers.set(type, read);
}
