// What a submit carries.
import { formatDate } from '../../core/data/fields/date-format.js';
import { writeKey, type Row } from '../../core/data/own-keys.js';
import { parsePath, writePath } from '../../core/data/path.js';
import { encodeParams, type Params } from '../../core/net/params.js';
import { submitFormatOf, type Control } from './control.js';
import { EXT_DATE, type FormRequest } from './request.js';

/** The value as a date in the format that the field or the dialect asks for, if either does. */
function dateText(control: Control, dialectFormat: string | undefined): string | undefined {
  const { value } = control;
  const config = control.modelField?.config;
  const hasOwn = config?.dateWriteFormat ?? config?.dateFormat ?? config?.serialize;
  const format = submitFormatOf(control) ?? (hasOwn ? undefined : dialectFormat);
  return value instanceof Date && format ? formatDate(value, format) : undefined;
}

/** A display field shows a value, and does not send it. */
const isSent = ({ element }: Control): boolean => !element.matches('mu-display-field');

export function jsonOf(controls: readonly Control[], params: Params, { dialect }: FormRequest): Row {
  const json: Row = {};
  for (const control of controls.filter(isSent)) {
    const { name, element } = control;
    if (element.matches('mu-file-field, [type=file]')) continue;
    const value = dateText(control, dialect && 'Y-m-d\\TH:i:s') ?? control.serializedValue;
    (dialect || parsePath(name).length < 2 ? writeKey : writePath)(json, name, value);
  }
  return { ...json, ...params };
}

export function formDataOf(controls: readonly Control[], params: Params, request: FormRequest): FormData {
  const { dialect, submitEmptyText = true } = request;
  const data = new FormData();
  for (const control of controls.filter(isSent)) {
    const { name, element } = control;
    const placeholder =
      dialect && submitEmptyText && control.value === null && Reflect.get(element, 'placeholder');
    const text = dateText(control, dialect && EXT_DATE) ?? placeholder;
    if (Object.hasOwn(params, name) && params[name] !== undefined) continue;
    for (const entry of text ? [text] : control.entries) {
      if (typeof entry === 'string' || entry.name !== '') data.append(name, entry);
    }
  }
  for (const [name, value] of encodeParams(params)) data.append(name, value);
  return data;
}
