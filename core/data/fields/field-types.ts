import { listOf } from '../../values/own-keys.js';
import { Registry } from '../../base/registry.js';
import { formatDate, parseFormatted } from '../../values/date-format.js';
import { asInstant, parseDate, toIso } from '../../values/dates.js';
import { displayText, plainText, type FormatContext } from '../../values/display.js';
import type { FieldConfig } from './field.js';
import type { ValidatorConfig } from './validators.js';

/** The value that each type holds. Augment it to type a custom field type. */
export interface FieldTypes {
  auto: unknown;
  string: string;
  int: number;
  number: number;
  boolean: boolean;
  date: Date;
  array: unknown[];
}

type FieldDefaults = Omit<FieldConfig, 'name' | 'type' | 'convert' | 'serialize' | 'validators'>;

/**
 * No function here is called with a missing value. Any other option, a field's or one of your own, is a
 * default for the fields of this type, and reaches `convert` and `serialize` in their `field`.
 */
export interface FieldTypeConfig<Value = unknown> extends FieldDefaults {
  /** The type that supplies whatever this one leaves out. Default: `auto`. */
  extend?: string;
  /** Raw data to a value. `null`, `undefined`, `NaN` or a throw say that it cannot be converted. */
  convert?(raw: unknown, field: FieldConfig): Value | null | undefined;
  /** A value to what a server receives. */
  serialize?(value: Value, field: FieldConfig): unknown;
  /** A value to the text that a person reads. */
  format?(value: Value, context: FormatContext): string;
  /** Text that a person typed to a value. Default: `convert`. */
  parse?(text: string, context: FormatContext): Value | null | undefined;
  /** What the value is sorted and compared by. */
  sortKey?(value: Value): number | string;
  /** Checks for every field of this type, added to those of the type it extends. */
  validators?: ValidatorConfig | readonly ValidatorConfig[];
}

/** What a type does itself. */
export type TypeBehaviour = Omit<FieldTypeConfig, keyof FieldDefaults>;

export interface FieldType extends TypeBehaviour {
  validators?: readonly ValidatorConfig[];
  /** The options that a field of this type has unless it gives them itself. */
  defaults?: Partial<FieldConfig>;
  /** The built-in type that this one descends from. */
  base: keyof FieldTypes;
  convert(raw: unknown, field: FieldConfig): unknown;
  format(value: unknown, context: FormatContext): string;
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const BOOLEANS = new Map<string, boolean>([
  ...['true', '1', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', '0', 'no', 'off'].map((word) => [word, false] as const),
]);

function toNumber(raw: unknown): number | null {
  if (typeof raw === 'number') return raw;
  const text = typeof raw === 'string' || typeof raw === 'bigint' ? String(raw).trim() : '';
  if (!DECIMAL.test(text)) return null;
  const value = Number(text);
  const losesDigits = Math.abs(value) > Number.MAX_SAFE_INTEGER && !/[.e]/i.test(text);
  return losesDigits || !Number.isFinite(value) ? null : value;
}

function toDate(raw: unknown, field: FieldConfig): Date | null {
  if (raw instanceof Date) return raw;
  if (typeof raw !== 'string' && typeof raw !== 'number') return null;
  const text = String(raw).trim();
  const format = field.dateReadFormat ?? field.dateFormat;
  if (format) return parseFormatted(text, format) ?? parseDate(text);
  return typeof raw === 'number' ? asInstant(new Date(raw)) : parseDate(text);
}

function toArray(raw: unknown, { separator = ',', map }: FieldConfig): unknown[] {
  const items = typeof raw === 'string' ? raw.split(separator).map((item) => item.trim()) : listOf(raw);
  return map ? items.map((item) => map(item)) : (items as unknown[]);
}

function builtIn(
  base: keyof FieldTypes,
  convert: FieldType['convert'],
  more?: Partial<FieldType>,
): FieldType {
  return { base, format: displayText, ...more, convert };
}

export const fieldTypes = new Registry<FieldType>('field type', 'defineFieldType', {
  auto: builtIn('auto', (raw) => raw),
  string: builtIn('string', (raw) => {
    if (typeof raw === 'string') return raw;
    return typeof raw === 'object' && !(raw instanceof Date) ? null : plainText(raw);
  }),
  int: builtIn('int', (raw) => {
    const value = toNumber(raw);
    return Number.isInteger(value) ? value : null;
  }),
  number: builtIn('number', toNumber),
  boolean: builtIn('boolean', (raw) =>
    typeof raw === 'boolean' ? raw : BOOLEANS.get(plainText(raw).trim().toLowerCase()),
  ),
  date: builtIn('date', toDate, {
    serialize(value: Date, field) {
      const format = field.dateWriteFormat ?? field.dateFormat;
      return format ? formatDate(value, format) : toIso(value);
    },
  }),
  array: builtIn('array', toArray, {
    serialize: (value: unknown[], { separator }) => (separator === undefined ? value : value.join(separator)),
  }),
});

// Ext JS's other names for them.
for (const [alias, name] of Object.entries({ float: 'number', integer: 'int', bool: 'boolean' })) {
  fieldTypes.set(alias, fieldTypes.need(name));
}
