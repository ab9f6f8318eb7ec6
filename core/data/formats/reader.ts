import type { ModelClass } from '../model/model.js';
import { builtInTypes } from '../proxies/proxy-options.js';
import type { ProxyConfig, ResultSet } from '../proxies/proxy.js';
import { Registry } from '../../base/registry.js';

// A reply's shape is known only to the application.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Transform = (reply: any) => unknown;

export interface ReaderConfig {
  /** `json`, `jsonl`, `array`, `xml`, `csv`, or a defined type. Default: `csv` or `xml` if the reply says so, else `json`. */
  type?: string;
  /** The path to the rows. `root` is the same. */
  rootProperty?: string;
  root?: string;
  /** The path to the number of all rows. Default: `total`, or else a usual name such as `count` or `meta.total`. */
  totalProperty?: string;
  /** Default: `success`. */
  successProperty?: string;
  /** Default: `message`. */
  messageProperty?: string;
  /** The field that identifies a record, for a store or model that names none itself. */
  idProperty?: string;
  /** Reshapes a JSON or XML reply before its rows are looked for. It gets the parsed reply, and returns the new one. */
  transform?: Transform | { fn: Transform; scope?: unknown };
  /** The key, or for XML the element, that wraps each row. */
  record?: string;
  /** For CSV. Default: detected. */
  delimiter?: string;
  /** For CSV: which line is the header, from 1 and not counting empty ones. Default: detected. */
  headerLine?: number;
  /** Such as `shift_jis`, for text with no byte-order mark. Default: as declared, else UTF-8 or Windows-1252. */
  encoding?: string;
  /** For CSV and XML: whose habits decide `1,234` and `01/02/2024`. Default: the store's. */
  locale?: string;
  /** For CSV and XML: how dates are written, such as `d/m/Y`. */
  dateFormat?: string;
  /** Hears of what may not have been read as it was meant. Default: `console.warn`. */
  onWarning?: (message: string) => void;
  /** Options of other reader types. */
  [option: string]: unknown;
}

export interface ReadContext {
  options: ReaderConfig;
  model: ModelClass;
  /** Whether this answers a read of many records, rather than a write or a read of one. */
  isList: boolean;
  /** Aborts when the load is cancelled. */
  signal?: AbortSignal;
  /** Tells the store how far a long read has come, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** @internal The store's. */
  locale?: string;
  /** @internal The body in pieces, which a reader of large texts takes in its place. */
  pieces?: readonly string[];
  /** @internal */
  proxy: ProxyConfig;
}

/** `body` is text, or data that a transport such as Ext Direct has already parsed. */
type Reader = (body: unknown, context: ReadContext) => ResultSet | Promise<ResultSet>;

const readJson: Reader = async (body, context) => (await import('./envelope.js')).readJson(body, context);

export const readers = new Registry<Reader>('reader type', 'defineReader', {
  json: readJson,
  array: readJson,
  jsonl: async (body, context) => (await import('./envelope.js')).readJson(body, context, true),
  xml: async (body, context) => (await import('./xml-reader.js')).readXml(body, context),
  csv: async (body, context) => (await import('./csv.js')).readCsv(String(body), context),
});

/** Defines a reader type, which turns a reply into rows. It throws to say that the reply is a failure. */
export function defineReader(type: string, read: Reader): void {
  readers.set(type, read);
  builtInTypes.reader.delete(type);
}
