import { english, type Words } from '../../language/words.js';
import { Unreadable, type Field } from '../fields/field.js';
import { unreadableMessage } from '../fields/unreadable-message.js';
import { runValidator, type ValidatorConfig } from '../fields/validators.js';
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
