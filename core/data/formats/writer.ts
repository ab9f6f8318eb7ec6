import type { Row } from '../../values/own-keys.js';
import { writePath } from '../../values/path.js';
import { builtInTypes } from '../proxies/proxy-options.js';
import type { ProxyConfig } from '../proxies/proxy.js';
import { Registry } from '../../base/registry.js';

export interface WriterConfig {
  /** `json` (the default), `xml`, or a defined type. */
  type?: string;
  /** Whether an update carries the whole record, or only its id, changes and `critical` fields. */
  writeAllFields?: boolean;
  writeRecordId?: boolean;
  /** Nest the loaded records of `hasMany` and `hasOne` associations in the row. */
  writeAssociations?: boolean;
  /** Whether a field is written under its name or its mapping. */
  nameProperty?: 'name' | 'mapping';
  /** Write a dotted name as nested objects. */
  expandData?: boolean;
  /** The format of every date, before the fields' own. */
  dateFormat?: string;
  /** The key under which a new record sends its temporary id. */
  clientIdProperty?: string;
  /** The key that wraps the rows. `root` is the same. */
  rootProperty?: string;
  root?: string;
  /** Whether one record is sent as an object rather than an array. Default: true. */
  allowSingle?: boolean;
  /** Send the JSON as the form parameter named by `rootProperty`. */
  encode?: boolean;
  /** For XML: the outer element (default: `xmlData`), each row's (default: `record`), and text before both. */
  documentRoot?: string;
  record?: string;
  header?: string;
  /** Options of other writer types. */
  [option: string]: unknown;
}

/** A request body. */
export interface Written {
  body: string;
  contentType: string;
}

type Writer = (rows: readonly Row[], options: WriterConfig) => Written | Promise<Written>;

const DEFAULTS: Record<string, WriterConfig> = {
  none: { writeAllFields: true, nameProperty: 'mapping', expandData: true },
  ext4: { writeAllFields: true },
  ext5: {},
};

export function writerOptions({ writer, dialect }: ProxyConfig): WriterConfig {
  const given = typeof writer === 'string' ? { type: writer } : writer;
  return { type: 'json', rootProperty: given?.root, ...DEFAULTS[dialect ?? 'none'], ...given };
}

/** The rows as the JSON writer shapes them: one or a list, inside the root unless that names a parameter. */
export function jsonPayload(rows: readonly Row[], options: WriterConfig): unknown {
  const data = rows.length === 1 && options.allowSingle !== false ? rows[0] : rows;
  if (!options.rootProperty || options.encode) return data;
  const wrapper = {};
  writePath(wrapper, options.rootProperty, data);
  return wrapper;
}

export const writers = new Registry<Writer>('writer type', 'defineWriter', {
  json: (rows, options) => ({
    body: JSON.stringify(jsonPayload(rows, options)),
    contentType: 'application/json',
  }),
  xml: async (rows, options) => (await import('./xml-writer.js')).writeXml(rows, options),
});

/** Defines a writer type, which turns the rows of a write into a request body. */
export function defineWriter(type: string, write: Writer): void {
  writers.set(type, write);
  builtInTypes.writer.delete(type);
}
