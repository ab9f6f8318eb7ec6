import { cellOf, schemaOf } from '../../core/data/access/records.js';
import { displayText, plainText } from '../../core/values/display.js';
import { Unreadable } from '../../core/data/fields/field.js';
import { isLabelLike } from '../../core/data/fields/label-like.js';
import type { Model } from '../../core/data/model/model.js';
import { localeOf, say } from '../../core/element/localize.js';

/** A field of a record as a reader sees it: in its type's format, and in the host's locale. */
export function fieldText(host: Element, record: Model, name: string): string {
  const schema = schemaOf(record);
  const field = schema.field(name);
  const cell = cellOf(record, field);
  if (cell === null || cell instanceof Unreadable) return plainText(cell?.raw);
  const { format } = field.type;
  if (format === displayText && typeof cell === 'boolean') return say(host, cell ? 'Yes' : 'No');
  if (format === displayText && typeof cell === 'number' && isLabelLike(name, schema.idProperty))
    return String(cell);
  return plainText(format(cell, { locale: localeOf(host) }));
}
