import { english, type Words } from '../../language/words.js';
import { plainText } from '../../values/display.js';
import { Unreadable, type Field } from '../fields/field.js';
import { runValidator, type ValidatorConfig } from './validators.js';
import { listOf } from '../../values/own-keys.js';
import type { Model } from './model.js';

export interface FieldError {
  field: string;
  message: string;
}

export interface Validation {
  valid: boolean;
  errors: FieldError[];
}

const UNREADABLE = new Map([
  ['string', '"{text}" is not text'],
  ['int', '"{text}" is not a whole number'],
  ['number', '"{text}" is not a number'],
  ['boolean', '"{text}" is not true or false'],
  ['date', '"{text}" is not a date'],
  ['value', '"{text}" is not a valid value'],
]);

export function unreadableMessage(
  { config: { type = 'value', dateFormat = '', dateReadFormat: format = dateFormat, errorMessage } }: Field,
  { raw }: Unreadable,
  words: Words = english,
): string {
  const text = format
    ? '"{text}" is not a date in the format {format}'
    : (UNREADABLE.get(type) ?? '"{text}" is not a valid {type}');
  return words(errorMessage ?? text, { text: plainText(raw), type, format });
}

function messagesFor(record: Model, field: Field, words: Words): string[] {
  const value = record.$values.cell(field);
  if (value instanceof Unreadable) return [unreadableMessage(field, value, words)];
  const { config } = field;
  const validators: ValidatorConfig[] = [
    ...(config.allowBlank === false || (config.allowNull === false && value === null) ? ['presence'] : []),
    ...(value === null ? [] : (field.type.validators ?? [])),
    ...listOf(config.validators),
    ...(record.$values.schema.validators.get(field.name) ?? []),
  ];
  const messages = validators.flatMap(
    (validator) => runValidator(validator, value, record, words, config.errorMessage) ?? [],
  );
  if (config.unique && value !== null && record.$owners.some((owner) => owner.hasTwin(record, field))) {
    messages.push(words('Must be unique'));
  }
  return [...new Set(messages)];
}

export function validateRecord(record: Model, words: Words = english): Validation {
  const { schema } = record.$values;
  const names = new Set([...schema.fields.map(({ name }) => name), ...schema.validators.keys()]);
  const errors = [...names].flatMap((field) =>
    messagesFor(record, schema.field(field), words).map((message) => ({ field, message })),
  );
  return { valid: errors.length === 0, errors };
}

/**
 * The errors that stop a write. What came from the server invalid or unreadable is not the user's doing,
 * and goes back as it came.
 */
export function blockingErrors(record: Model): FieldError[] {
  const { $values: values } = record;
  return validateRecord(record).errors.filter(
    ({ field }) =>
      (record.phantom || values.before.has(field)) &&
      !(values.cell(values.schema.field(field)) instanceof Unreadable),
  );
}
