import { messageOf, report } from '../../events/report.js';
import { english, type BuiltIn, type Words } from '../../language/words.js';
import type { Model } from '../model/model.js';
import { Registry } from '../registry.js';
import { plainText } from './display.js';

/** `true` or nothing accepts the value; `false` refuses it; text refuses it with that message. */
export type Verdict = boolean | string | null | undefined | void;

export interface ValidatorOptions {
  /** `presence`, `length`, `format`, `inclusion`, `exclusion`, `email`, `range`, or a defined one. */
  type: string;
  /** Replaces the validator's own message. It may use `{min}`, `{max}` and `{list}`. */
  message?: string;
  min?: number | Date;
  max?: number | Date;
  matcher?: RegExp;
  list?: readonly unknown[];
  [option: string]: unknown;
}

// Declared as methods, so that a validator may name the type of value it expects.
interface Signatures {
  inline(value: unknown, record: Model): Verdict;
  named(value: unknown, options: ValidatorOptions, record: Model): Verdict;
}

export type ValidatorConfig = string | RegExp | ValidatorOptions | Signatures['inline'];

const isBlank = (value: unknown): boolean =>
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

const validators = new Registry<Signatures['named']>('validator', 'defineValidator', {
  presence: (value) => !isBlank(value) || 'Must be present',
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
} satisfies Record<string, Signatures['named']> & BuiltIn);

/** Defines a validator that any field can name. It is not called for a missing or empty value. */
export function defineValidator(type: string, validate: Signatures['named']): void {
  validators.set(type, validate);
}

/** Returns the message of a validator that refuses the value. */
export function runValidator(
  config: ValidatorConfig,
  value: unknown,
  record: Model,
  words: Words = english,
): string | undefined {
  let judge: () => Verdict;
  let given: Partial<ValidatorOptions> = {};
  if (typeof config === 'function') judge = () => config(value, record);
  else {
    let options = typeof config === 'string' ? { type: config } : config;
    if (options instanceof RegExp) options = { type: 'format', matcher: options };
    const validate = validators.need(options.type);
    // An optional field may stay empty: only `presence` has a say on that.
    if ((value === null || value === '') && options.type !== 'presence') return undefined;
    judge = () => validate(value, options, record);
    given = options;
  }
  try {
    const verdict = judge();
    if (verdict !== false && !(typeof verdict === 'string' && verdict)) return undefined;
    const { message, min, max, list } = given;
    const values = { min: shown(min), max: shown(max), list: plainText(list) };
    return words(message ?? (verdict || 'Is not valid'), values);
  } catch (error) {
    report(error);
    return words('Could not be checked: {cause}', { cause: messageOf(error) });
  }
}
