// Which options a field understands, and what it takes from its type.
import { checkOptions, checkSpelling, optionNames } from '../../base/check-options.js';
import type { FieldConfig } from './field-config.js';
import type { FieldType } from './field-types.js';
import { checkValidators } from './validators.js';

export const FIELD_OPTIONS = optionNames<Omit<FieldConfig, 'fits' | 'members'>>({
  name: true,
  type: true,
  defaultValue: true,
  mapping: true,
  convert: true,
  calculate: true,
  depends: true,
  serialize: true,
  emptyValue: true,
  sortType: true,
  persist: true,
  critical: true,
  allowNull: true,
  allowBlank: true,
  allowEmpty: true,
  useNull: true,
  errorMessage: true,
  unique: true,
  dateFormat: true,
  dateReadFormat: true,
  dateWriteFormat: true,
  separator: true,
  map: true,
  validators: true,
  reference: true,
});

export const given = (config: object): [string, unknown][] =>
  Object.entries(config).filter(([, value]) => value !== undefined);

/** A field's config with its type's defaults, and with `allowEmpty` under its other name. */
export function completeConfig(config: FieldConfig, { defaults }: FieldType): FieldConfig {
  const allowBlank = config.allowBlank ?? config.allowEmpty ?? defaults?.allowBlank ?? defaults?.allowEmpty;
  if (!defaults && allowBlank === config.allowBlank) return config;
  return { ...defaults, ...Object.fromEntries(given({ ...config, allowBlank })), name: config.name };
}

/** `base` is the built-in type that `type` descends from. */
export function checkFieldOptions(
  owner: string,
  config: FieldConfig,
  type: FieldType,
  base: FieldType,
): void {
  const known = [...FIELD_OPTIONS, ...Object.keys(type.defaults ?? {})];
  // A type's own functions get the config, and there is no telling which of its options they read.
  const mayReadMore = type.convert !== base.convert || type.serialize !== base.serialize;
  (mayReadMore ? checkSpelling : checkOptions)(owner, config, known);
  checkValidators(owner, config.validators);
}
