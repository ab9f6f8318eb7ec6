import type { Schema } from '../model/schema.js';
import type { FormatConfig } from './format-config.js';

/** The key under which a server echoes the temporary id of a create. */
export function clientIdProperty(schema: Schema, { writer }: FormatConfig): string | undefined {
  return schema.clientIdProperty ?? (typeof writer === 'object' ? writer.clientIdProperty : undefined);
}
