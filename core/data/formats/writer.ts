import type { Row } from '../../values/own-keys.js';
import { writePath } from '../../values/path.js';
import { Registry } from '../../base/registry.js';
import type { WriterConfig, FormatConfig } from './format-config.js';
import { builtInFormats } from './format-options.js';

export type { WriterConfig };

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

export function writerOptions({ writer, dialect }: FormatConfig): WriterConfig {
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
  builtInFormats.writer.delete(type);
}
