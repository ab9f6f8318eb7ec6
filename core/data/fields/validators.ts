import { messageOf, report } from '../../events/report.js';
import { english, type BuiltIn, type Words } from '../../language/words.js';
import { checkOptions } from '../../base/check-options.js';
import { isObject, listOf } from '../../values/own-keys.js';
import { Registry } from '../../base/registry.js';
import { plainText } from '../../values/display.js';

/** `true` or nothing accepts the value; `false` refuses it; text refuses it with that message. */
export type Verdict = boolean | string | null | undefined | void;

interface BuiltInOptions {
  /** `presence`, `length`, `format`, `inclusion`, `exclusion`, `email`, `range`, or a defined one. */
  type: string;
  /** Replaces the validator's own message. It may use `{min}`, `{max}` and `{list}`. */
  message?: string;
  /** The same as `message`. */
  errorMessage?: string;
  /**
   * On `presence`, `true` accepts empty text and refuses only a missing value. On any other validator,
   * `false` refuses a missing or empty value, which otherwise passes.
   */
  allowEmpty?: boolean;
  /** The message for a missing or empty value. */
  emptyMessage?: string;
  /** The message of a validator that has a `min` and no `max`. `{0}` is the bound. */
  minOnlyMessage?: string;
  /** The message of a validator that has a `max` and no `min`. `{0}` is the bound. */
  maxOnlyMessage?: string;
  /** The message of a validator that has both bounds, which are `{0}` and `{1}`. */
  bothMessage?: string;
  min?: number | Date;
  max?: number | Date;
  matcher?: RegExp;
  list?: readonly unknown[];
}

export interface ValidatorOptions extends BuiltInOptions {
  [option: string]: unknown;
}

/** Models stand above fields, so model/model.ts states here the type of the record that a validator is given. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Validated {}
type Model = Validated extends { record: infer Instance } ? Instance : never;

// Declared as methods, so that a validator may name the type of value it expects.
interface Signatures {
  inline(value: unknown, record: Model): Verdict;
  named(value: unknown, options: ValidatorOptions, record: Model): Verdict;
}

export type ValidatorConfig = string | RegExp | ValidatorOptions | Signatures['inline'];

/** Whether a value is missing, blank text or an empty list. */
export const isBlank = (value: unknown): boolean =>
  value === null || (typeof value === 'string' && !value.trim()) || (Array.isArray(value) && !value.length);

function between(amount: number, { min, max }: ValidatorOptions, tooLow: string, tooHigh: string): Verdict {
  if (min !== undefined && !(amount >= Number(min))) return tooLow;
  return max === undefined || amount <= Number(max) || tooHigh;
}

/** A whole number may be a year, which takes no thousands separator. */
const shown = (bound: unknown): string | number =>
  typeof bound === 'number' && bound % 1 ? bound : plainText(bound);

const isListed = (value: unknown, { list = [] }: ValidatorOptions): boolean =>
  list.some((item) => item?.valueOf() === value?.valueOf());

const builtIns = {
  presence: (value, { allowEmpty }) => (allowEmpty ? value !== null : !isBlank(value)) || 'Must be present',
  length: (value, options) =>
    Array.isArray(value)
      ? between(value.length, options, 'Must be at least {min} items', 'Must be at most {max} items')
      : between(
          [...plainText(value)].length,
          options,
          'Must be at least {min} characters',
          'Must be at most {max} characters',
        ),
  format: (value, { matcher = /^/ }) => plainText(value).search(matcher) >= 0 || 'Is in the wrong format',
  inclusion: (value, options) => isListed(value, options) || 'Must be one of {list}',
  exclusion: (value, options) => !isListed(value, options) || 'Is not allowed',
  email: (value) =>
    /^[^\s@]+@(?:[^\s@.]+\.)+[^\s@.]{2,}$/.test(plainText(value)) || 'Is not an email address',
  range: (value, options) =>
    between(Number(value), options, 'Must be at least {min}', 'Must be at most {max}'),
} satisfies Record<string, Signatures['named']> & BuiltIn;

const validators = new Registry<Signatures['named']>('validator', 'defineValidator', {
  ...builtIns,
  // Ext JS's other name for it.
  bound: builtIns.range,
});

type OptionNames = readonly (keyof BuiltInOptions)[];

const SHARED: OptionNames = ['type', 'message', 'errorMessage', 'allowEmpty', 'emptyMessage'];
const BOUNDS: OptionNames = ['min', 'max', 'minOnlyMessage', 'maxOnlyMessage', 'bothMessage'];
const OWN_OPTIONS = new Map<Signatures['named'] | undefined, OptionNames>([
  [builtIns.presence, []],
  [builtIns.length, BOUNDS],
  [builtIns.format, ['matcher']],
  [builtIns.inclusion, ['list']],
  [builtIns.exclusion, ['list']],
  [builtIns.email, []],
  [builtIns.range, BOUNDS],
]);

export const isValidatorType = (type: string): boolean => validators.has(type);

/** Warns of options that a built-in validator does not take. Those of a defined one are its own affair. */
export function checkValidators(
  owner: string,
  configs: ValidatorConfig | readonly ValidatorConfig[] | undefined,
  alsoKnown: readonly string[] = [],
): void {
  for (const config of listOf(configs)) {
    if (!isObject(config) || config instanceof RegExp) continue;
    const { type } = config;
    const own = type ? OWN_OPTIONS.get(validators.get(type)) : [...OWN_OPTIONS.values()].flat();
    if (own) checkOptions(`${owner}, validator "${type ?? ''}"`, config, [...SHARED, ...own, ...alsoKnown]);
  }
}

/** The message that a validator's options give for refusing the value. */
function configuredMessage(options: Partial<ValidatorOptions>, value: unknown): string | undefined {
  const { min, max } = options;
  const ofBounds =
    min === undefined
      ? options.maxOnlyMessage?.replaceAll('{0}', '{max}')
      : (max === undefined ? options.minOnlyMessage : options.bothMessage)
          ?.replaceAll('{0}', '{min}')
          .replaceAll('{1}', '{max}');
  return (isBlank(value) ? options.emptyMessage : ofBounds) ?? options.message ?? options.errorMessage;
}

/** Defines a validator that any field can name. It is not called for a missing or empty value. */
export function defineValidator(type: string, validate: Signatures['named']): void {
  validators.set(type, validate);
}

/** Returns the message of a validator that refuses the value. `fieldMessage` serves one that has none of its own. */
export function runValidator(
  config: ValidatorConfig,
  value: unknown,
  record: Model,
  words: Words = english,
  fieldMessage?: string,
): string | undefined {
  let judge: () => Verdict;
  let given: Partial<ValidatorOptions> = {};
  if (typeof config === 'function') judge = () => config(value, record);
  else {
    let options = typeof config === 'string' ? { type: config } : config;
    if (options instanceof RegExp) options = { type: 'format', matcher: options };
    const validate = validators.need(options.type);
    // An optional field may stay empty: only `presence` and `allowEmpty` have a say on that.
    if ((value === null || value === '') && options.type !== 'presence') {
      if (options.allowEmpty !== false) return undefined;
      judge = () => builtIns.presence(value, options);
    } else judge = () => validate(value, options, record);
    given = options;
  }
  try {
    const verdict = judge();
    if (verdict !== false && !(typeof verdict === 'string' && verdict)) return undefined;
    const { min, max, list } = given;
    const isOwnVerdict = typeof config === 'function' && verdict;
    const message = configuredMessage(given, value) ?? (isOwnVerdict ? undefined : fieldMessage);
    const values = { min: shown(min), max: shown(max), list: plainText(list) };
    return words(message ?? (verdict || 'Is not valid'), values);
  } catch (error) {
    report(error);
    return words('Could not be checked: {cause}', { cause: messageOf(error) });
  }
}
