// The ways in which a model's config gives validators, brought to one.
import { warnOnce } from '../../base/check-options.js';
import {
  checkValidators,
  isValidatorType,
  type ValidatorConfig,
  type ValidatorOptions,
} from '../fields/validators.js';
import { listOf } from '../../values/own-keys.js';
import type { Schema } from './schema.js';

/** A validator that names its field. */
export interface FieldValidator extends ValidatorOptions {
  /** The field to check. */
  field?: string;
  /** The same as `field`. */
  name?: string;
}

export type ModelValidators =
  Record<string, ValidatorConfig | readonly ValidatorConfig[]> | FieldValidator | readonly FieldValidator[];

/** `{ type: 'presence', name: 'email' }` is one validator, or those of the fields `type` and `name`. */
function namesItsField(given: Record<string, unknown>, schema: Schema): boolean {
  const key = 'field' in given ? 'field' : 'name';
  const target = given[key];
  if (typeof given.type !== 'string' || typeof target !== 'string') return false;
  const signs = [
    schema.declares(target),
    !isValidatorType(target),
    !(schema.declares('type') && schema.declares(key)),
  ];
  return signs.filter(Boolean).length >= 2;
}

/** Each field's name with validators for it. */
export function validatorsByField(
  given: ModelValidators | undefined,
  schema: Schema,
): [string, readonly ValidatorConfig[]][] {
  const owner = `Model "${schema.name}"`;
  if (given && !Array.isArray(given) && !namesItsField(given as Record<string, unknown>, schema)) {
    return Object.entries(given as Record<string, ValidatorConfig>).map(([field, validators]) => {
      checkValidators(`${owner}, field "${field}"`, validators);
      return [field, listOf(validators)];
    });
  }
  return listOf(given as FieldValidator).flatMap((validator) => {
    const field = validator.field ?? validator.name;
    checkValidators(field ? `${owner}, field "${field}"` : owner, validator, ['field', 'name']);
    if (field && typeof validator === 'object') return [[field, [validator]]];
    warnOnce(`${owner}: a validator in a list checks nothing unless it is { type, field }.`);
    return [];
  });
}
