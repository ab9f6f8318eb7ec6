// The options that the built-in readers and writers understand.
import { checkOptions, optionNames } from '../../base/check-options.js';
import { isObject } from '../../values/own-keys.js';
import type { FormatConfig, ReaderConfig, WriterConfig } from './format-config.js';

/** A config's own options, without the index signature that lets other types have theirs. */
export type Named<Config> = { [Name in keyof Config as string extends Name ? never : Name]: true };

const READER = optionNames<Named<ReaderConfig>>({
  type: true,
  rootProperty: true,
  root: true,
  totalProperty: true,
  successProperty: true,
  messageProperty: true,
  idProperty: true,
  transform: true,
  record: true,
  delimiter: true,
  headerLine: true,
  sheet: true,
  encoding: true,
  locale: true,
  dateFormat: true,
  onWarning: true,
});

const WRITER = optionNames<Named<WriterConfig>>({
  type: true,
  writeAllFields: true,
  writeRecordId: true,
  writeAssociations: true,
  nameProperty: true,
  expandData: true,
  dateFormat: true,
  clientIdProperty: true,
  rootProperty: true,
  root: true,
  allowSingle: true,
  encode: true,
  documentRoot: true,
  record: true,
  header: true,
});

/** The types whose options are known. One that an application defines anew is taken out. */
export const builtInFormats = {
  reader: new Set(['json', 'array', 'jsonl', 'xml', 'csv', 'xlsx', 'parquet', 'arrow']),
  writer: new Set(['json', 'xml']),
};

/** Warns of the options of a reader that its type does not understand. */
export function checkReaderOptions(owner: string, reader: FormatConfig['reader']): void {
  if (isObject(reader) && builtInFormats.reader.has(reader.type ?? 'json'))
    checkOptions(owner, reader, READER);
}

/** Warns of the options of a writer that its type does not understand. */
export function checkWriterOptions(owner: string, writer: FormatConfig['writer']): void {
  if (isObject(writer) && builtInFormats.writer.has(writer.type ?? 'json'))
    checkOptions(owner, writer, WRITER);
}
