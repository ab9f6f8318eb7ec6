import type { ModelClass } from '../model/model.js';
import { Registry } from '../../base/registry.js';
import type { FileNotes } from './file-notes.js';
import type { ReaderConfig, FormatConfig } from './format-config.js';
import { builtInFormats } from './format-options.js';
import type { ResultSet } from './result-set.js';

export type { ReaderConfig };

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
  proxy: FormatConfig;
  /** @internal Where the reader says how it read the data. */
  notes: FileNotes;
  /** @internal Whether the rows may stay in columns. A reader gives a `rowSource` either way. */
  takesColumns?: boolean;
  /** @internal Shows the rows so far, with which the final ones start. It is there on a store's first load. */
  onRows?: (result: ResultSet) => void;
}

/** What a proxy knows of a read. */
export type GivenContext = Omit<ReadContext, 'options' | 'proxy' | 'notes'>;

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
  builtInFormats.reader.delete(type);
}
