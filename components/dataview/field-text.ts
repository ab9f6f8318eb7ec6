import { displayText, plainText } from '../../core/data/fields/display.js';
import { Unreadable } from '../../core/data/fields/field.js';
import type { Model } from '../../core/data/model/model.js';
import { localeOf, say } from '../../core/element/localize.js';

/** A field of a record as a reader sees it: in its type's format, and in the host's locale. */
export function fieldText(host: Element, record: Model, name: string): string {
  const { schema } = record.$values;
  const field = schema.field(name);
  const cell = record.$values.cell(field);
  if (cell === null || cell instanceof Unreadable) return plainText(cell?.raw);
  const { format } = field.type;
  if (format === displayText && typeof cell === 'boolean') return say(host, cell ? 'Yes' : 'No');
  // These are labels, not amounts: 2024 is not 2,024.
  const isLabel = name === schema.idProperty || /(^|_)(id|year|zip)$|[a-z](Id|Year|Zip)$/.test(name);
  if (format === displayText && typeof cell === 'number' && isLabel) return String(cell);
  return plainText(format(cell, { locale: localeOf(host) }));
}
