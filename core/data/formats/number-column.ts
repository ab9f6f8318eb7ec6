// Numbers in a column of text, where the values together say which sign is the decimal one.
import { plainDigits } from '../fields/digits.js';

export type DecimalSign = '.' | ',';

/** No leading zero, plus sign or bare exponent: `00501`, `+1555` and `12E4` are codes, not amounts. */
const PLAIN = /^-?(?:0|[1-9]\d*)?(?:\.\d+)?(?:[eE][+-]\d\d?)?$/;
const CODE = /^(?:-?0\d+|\+\d{4,}|-?\d{16,}|\d+e\d+)$/i;
const CURRENCY =
  '[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|kr\\.?|zł|Kč|Ft|Fr\\.|円|元';
/** An accountant's zero is a dash where the digits would be. */
const ZERO = new RegExp(`^(?:(${CURRENCY}) *[-–—]+|[-–—]+ *(${CURRENCY}))$`, 'u');
const DRESSED = new RegExp(
  `^([+-]?) ?(${CURRENCY})? ?([+(-]?)([.,]?\\d(?:[\\d.,'’ ]{0,40}\\d)?)([eE][+-]\\d\\d?)? ?(%|${CURRENCY})?([)-]?)$`,
  'u',
);
/** Digits that are not grouped, or are in thousands, or lakhs and crores. */
const spelledWith = (decimal: string, group: string): RegExp =>
  new RegExp(
    `^(0|[1-9]\\d*|[1-9]\\d{0,2}(?:[${group}'’ ]\\d{3})+|[1-9]\\d?(?:,\\d\\d)+[${group}]\\d{3})?(?:[${decimal}](\\d+))?$`,
  );
const SPELLINGS = { '.': spelledWith('.', ','), ',': spelledWith(',', '.') };

/** Whether text is a number as a program writes it, with no digit that a double would lose. */
export function isExactNumber(text: string): boolean {
  if (!PLAIN.test(text)) return false;
  const value = Number(text);
  if (Number.isNaN(value)) return false;
  if (text.length < 16) return true;
  // A double holds 15 digits for certain. Longer ones count only if they come back as they were.
  const digits = text.replace(/e.*|\D/gi, '').replace(/^0+/, '');
  return digits.length <= 15 || (text.includes('.') && String(value) === text.replace(/0+$/, ''));
}

/** `(5)` and `5-` are negative, as in accounts. */
function undress(text: string): RegExpExecArray | null {
  const plain = (/^[ -~€£]*$/.test(text) ? text : plainDigits(text).replace(/[−–]/g, '-'))
    .replace(ZERO, '$1$2 0')
    // The same format pads between the currency and the digits.
    .replace(/ {2,}/g, ' ');
  return DRESSED.exec(plain.replace(/^\((.*)\)$/, '-$1'));
}

function valueOf(parts: RegExpExecArray, decimal: DecimalSign): number | null {
  const [, lead, , inner, digits, exponent = '', unit, trail] = parts;
  const sign = lead + inner + trail;
  const match = SPELLINGS[decimal].exec(digits);
  if (!match || !/^(?:[+-]?|\(\))$/.test(sign)) return null;
  const plain = `${match[1]?.replace(/\D/g, '') ?? 0}${match[2] ? `.${match[2]}` : ''}`;
  if (!isExactNumber(plain)) return null;
  const value = Number(`${plain}e${Number(exponent.slice(1)) - (unit === '%' ? 2 : 0)}`);
  return sign && sign !== '+' ? 0 - value : value;
}

/** `12%` is 0.12. Returns `null` for text that is not one number. */
export function readNumber(text: string, decimal: DecimalSign): number | null {
  if ((decimal === '.' || !text.includes('.')) && isExactNumber(text)) return Number(text);
  const parts = undress(text);
  return parts && valueOf(parts, decimal);
}

export class NumberSurvey {
  /** How many values can be read with one decimal sign only. */
  readonly votes = { '.': 0, ',': 0 };
  /** A value that each sign reads differently, such as `1,234`. */
  doubtful: string | undefined;
  misses = 0;
  #hasCode = false;
  readonly #currencies = new Set<string>();
  /** The one length of values that all look like `555 123 456`; -1 once any does not. */
  #spacedLength = 0;

  /** Whether reading the values as numbers would lose something: zeros, digits or their currencies. */
  get isLossy(): boolean {
    return this.#hasCode || this.#currencies.size > 1 || this.#spacedLength > 8;
  }

  get decimal(): DecimalSign | undefined {
    const lead = this.votes['.'] - this.votes[','];
    return lead === 0 ? undefined : lead > 0 ? '.' : ',';
  }

  add(text: string, count = 1): void {
    if (this.#spacedLength >= 0) {
      const isSame = /^\d+( \d+)+$/.test(text) && (this.#spacedLength || text.length) === text.length;
      this.#spacedLength = isSame ? text.length : -1;
    }
    if (isExactNumber(text)) {
      if (!text.includes('.')) return;
      if (/^-?[1-9]\d{0,2}\.\d{3}$/.test(text)) this.doubtful ??= text;
      else this.votes['.'] += count;
      return;
    }
    this.#hasCode ||= CODE.test(text);
    const parts = undress(text);
    const [byPoint, byComma] = parts ? [valueOf(parts, '.'), valueOf(parts, ',')] : [null, null];
    if (!parts || (byPoint ?? byComma) === null) {
      this.misses += count;
      return;
    }
    const currency = parts[2] ?? parts[6];
    if (currency && currency !== '%') this.#currencies.add(currency);
    if (byPoint === null || byComma === null) this.votes[byPoint === null ? ',' : '.'] += count;
    else if (byPoint !== byComma) this.doubtful = text;
  }
}
