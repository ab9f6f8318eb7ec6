import { plainText } from '../../values/display.js';
import { rawOf } from '../fields/field.js';
import type { ModelClass } from '../model/model.js';

/** A row's id as text; empty if it has none. */
export function idTextIn(row: object, { schema }: ModelClass): string {
  return plainText(rawOf(schema.cellIn(row, schema.field(schema.idProperty))));
}

/** An id that is known as text is a number, unless the model says otherwise. */
export function idFrom(text: string, { schema }: ModelClass): string | number {
  const isText = schema.field(schema.idProperty).type.base === 'string';
  return !isText && String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text;
}
