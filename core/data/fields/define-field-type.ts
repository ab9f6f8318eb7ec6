import { checkSpelling, optionNames } from '../../base/check-options.js';
import { listOf } from '../../values/own-keys.js';
import type { FieldConfig } from './field-config.js';
import { FIELD_OPTIONS, given } from './field-options.js';
import { fieldTypes, type FieldTypeConfig, type TypeBehaviour } from './field-types.js';
import { checkValidators } from './validators.js';

const BEHAVIOUR = optionNames<TypeBehaviour>({
  extend: true,
  convert: true,
  serialize: true,
  format: true,
  parse: true,
  sortKey: true,
  validators: true,
});

/** The options of a type that are defaults for its fields. */
function fieldDefaultsIn(config: FieldTypeConfig): Partial<FieldConfig> {
  const notForFields = [...BEHAVIOUR, 'name', 'type'];
  return Object.fromEntries(given(config).filter(([name]) => !notForFields.includes(name)));
}

function checkTypeOptions(name: string, config: FieldTypeConfig): void {
  const owner = `Field type "${name}"`;
  checkSpelling(owner, config, [...BEHAVIOUR, ...FIELD_OPTIONS]);
  checkValidators(owner, config.validators);
}

/** Defines a type that any field or column can name. */
export function defineFieldType<Value>(name: string, config: FieldTypeConfig<Value>): void {
  const extClass = /^Ext\.data\.field\.(\w+)$/.exec(config.extend ?? '')?.[1].toLowerCase();
  const parent = fieldTypes.need(extClass?.replace('field', 'auto') ?? config.extend ?? 'auto');
  checkTypeOptions(name, config);
  fieldTypes.set(name, {
    ...parent,
    ...Object.fromEntries(given(config)),
    validators: [...(parent.validators ?? []), ...listOf(config.validators)],
    defaults: { ...parent.defaults, ...fieldDefaultsIn(config) },
  });
}
