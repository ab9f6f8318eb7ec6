// What a model asks of the control of one name.
import { draftOf, hasTwin } from '../../core/data/access/drafts.js';
import type { Field } from '../../core/data/fields/field.js';
import type { ValidatorConfig } from '../../core/data/fields/validators.js';
import type { Model } from '../../core/data/model/model.js';
import type { Schema } from '../../core/data/model/schema.js';
import { listOf } from '../../core/values/own-keys.js';

const declaredFor = (schema: Schema | undefined, name: string, field?: Field): ValidatorConfig[] => [
  ...listOf(field?.config.validators),
  ...(schema?.validators.get(name) ?? []),
];

const allowsEmpty = (validator: ValidatorConfig): boolean =>
  typeof validator === 'object' &&
  'type' in validator &&
  validator.type === 'presence' &&
  validator.allowEmpty === true;

/** Whether the model takes empty text and not `null`, which is what an empty control holds. */
export function wantsEmptyText(schema: Schema | undefined, name: string): boolean {
  const field = schema?.field(name);
  if (!field || (field.type.base !== 'string' && field.type.base !== 'auto')) return false;
  const { allowNull, emptyValue } = field.config;
  return (allowNull === false && emptyValue === '') || declaredFor(schema, name, field).some(allowsEmpty);
}

/** `recordNow` gives the form's record, for the check of `unique`. */
export function validatorsFor(
  schema: Schema | undefined,
  name: string,
  recordNow: () => Model | undefined,
): ValidatorConfig[] {
  const field = schema?.declares(name) ? schema.field(name) : undefined;
  const config = field?.config;
  const mayBeEmpty = wantsEmptyText(schema, name);
  const isRequired = config?.allowBlank === false || (config?.allowNull === false && !mayBeEmpty);
  const isUnique = (value: unknown): boolean | string => {
    const record = recordNow();
    if (!record || value === null) return true;
    const draft = draftOf(record);
    draft.set(name, value);
    return !hasTwin(record, draft, field!) || 'Must be unique';
  };
  return [
    ...(isRequired ? ['presence'] : []),
    ...declaredFor(schema, name, field).filter((validator) => !(mayBeEmpty && allowsEmpty(validator))),
    ...(config?.unique ? [isUnique] : []),
  ];
}
