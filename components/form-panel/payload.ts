// What a submit carries.
import { formatDate } from '../../core/values/date-format.js';
import { plainText } from '../../core/values/display.js';
import { fieldTypes } from '../../core/data/fields/field-types.js';
import { listOf, writeKey, type Row } from '../../core/values/own-keys.js';
import { parsePath, writePath } from '../../core/values/path.js';
import { encodeParams, type Params } from '../../core/net/params.js';
import { formatTime } from '../time-field/clock.js';
import { submitFormatOf, type Control } from './control.js';
import { EXT_DATE, EXT_TIME, type FormRequest } from './request.js';

/** The value as a date or a time in the format that the field or the dialect asks for, if either does. */
function formatted(control: Control, dialectFormat: string | undefined): string | undefined {
  const { value, element } = control;
  const config = control.modelField?.config;
  const hasOwn = config?.dateWriteFormat ?? config?.dateFormat ?? config?.serialize;
  const isTime = typeof value === 'string' && element.matches('mu-time-field, [type=time]');
  const usual = hasOwn ? undefined : dialectFormat && (isTime ? EXT_TIME : dialectFormat);
  const format = submitFormatOf(control) ?? usual;
  if (!format) return undefined;
  return isTime ? formatTime(value, format) : value instanceof Date ? formatDate(value, format) : undefined;
}

/** Whether an option says how the value is sent, whatever form it came in. */
function hasRule(control: Control): boolean {
  const { config, type } = control.modelField ?? {};
  const hasOwnType = type && type.serialize !== fieldTypes.need(type.base).serialize;
  return Boolean(submitFormatOf(control) ?? config?.serialize ?? config?.dateWriteFormat ?? hasOwnType);
}

/** What goes in place of the control's own value: the form that it came in, or the model's `emptyValue`. */
function substitute(control: Control, { dialect }: FormRequest): unknown {
  const { value, original, modelField: field } = control;
  const isUntouched = original !== undefined && !control.dirty && (value === null || !hasRule(control));
  // Ext JS sends what it has converted, but that is no reason to lose the digits of a long decimal.
  const isLong = typeof original === 'string' && Number(original) === value && original.length > 15;
  if (isUntouched && (!dialect || isLong)) return original;
  return listOf(value).length === 0 ? field?.config.emptyValue : undefined;
}

/** A display field shows a value, and does not send it. */
const isSent = ({ element }: Control): boolean => !element.matches('mu-display-field');

/** What these send in a form's data is decided by their markup. */
const OWN_ENTRIES = 'mu-checkbox, mu-switch, mu-dataview-field, mu-file-field, [type=checkbox], [type=file]';

export function jsonOf(controls: readonly Control[], params: Params, request: FormRequest): Row {
  const { dialect } = request;
  const json: Row = {};
  for (const control of controls.filter(isSent)) {
    const { name, element } = control;
    if (element.matches('mu-file-field, [type=file]')) continue;
    let value = substitute(control, request);
    if (value === undefined)
      value = formatted(control, dialect && 'Y-m-d\\TH:i:s') ?? control.serializedValue;
    (dialect || parsePath(name).length < 2 ? writeKey : writePath)(json, name, value);
  }
  return dialect ? { ...params, ...json } : { ...json, ...params };
}

function entriesOf(control: Control, request: FormRequest): readonly (string | File)[] {
  const { dialect, submitEmptyText = true } = request;
  const { element, entries } = control;
  // A control that sends nothing while it is empty, such as a radio group, still sends nothing.
  const value = element.matches(OWN_ENTRIES) ? undefined : substitute(control, request);
  if (value !== undefined && value !== null) return listOf(value).map(plainText);
  const placeholder =
    dialect && submitEmptyText && control.value === null && Reflect.get(element, 'placeholder');
  const text = formatted(control, dialect && EXT_DATE) ?? placeholder;
  return text ? [text] : entries.filter((entry) => typeof entry === 'string' || entry.name !== '');
}

export function formDataOf(controls: readonly Control[], params: Params, request: FormRequest): FormData {
  const data = new FormData();
  for (const control of controls.filter(isSent)) {
    const { name } = control;
    if (!request.dialect && Object.hasOwn(params, name) && params[name] !== undefined) continue;
    for (const entry of entriesOf(control, request)) data.append(name, entry);
  }
  const ofFields = new Set(data.keys());
  for (const [name, value] of encodeParams(params)) if (!ofFields.has(name)) data.append(name, value);
  return data;
}
