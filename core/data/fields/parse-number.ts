import { plainDigits, signsOf } from './digits.js';

const CURRENCY =
  /[A-Z]{0,3}\p{Sc}|\b[A-Z]{3}(?![A-Za-z])|(?<=\d)[A-Z]{3}$|(?:kr\.?|zł|Kč|Ft|lei|Fr\.|円|元)/u;
/** Thousands, or lakhs and crores. */
const GROUPED = /^(?:\d*|[1-9]\d{0,2}(?:_\d{3})+|[1-9]\d?(?:_\d\d)+_\d{3})$/;

function withoutCurrency(text: string): string {
  return text
    .replace(CURRENCY, (sign, at: number) => {
      const isInside = /\d/.test(text.slice(0, at)) && /\d/.test(text.slice(at));
      const isWord = /^[A-Z]{3}$/.test(sign) && !Intl.supportedValuesOf('currency').includes(sign);
      return isInside || isWord ? sign : '';
    })
    .trim();
}

/** Reads a number as people write it in a locale. Returns `null` for text that is not clearly one number. */
export function parseNumber(typed: string, locale?: string): number | null {
  const { decimal, group } = signsOf(locale);
  const text = withoutCurrency(plainDigits(typed).replace(/[−–]/g, '-')).replace(/^\(([^+-]*)\)$/, '-$1');
  const match = /^([+-]?) *([\d.,٫٬'’ ]*[\d.,٫])(e[+-]?\d+)?$/i.exec(text);
  if (!match) return null;
  const [, sign, digits, exponent = ''] = match;
  // A keypad's point serves as the decimal sign where it cannot be taken for a thousands separator.
  const takesPoint = group !== '.' && /^\d*\.(?!\d{3}$)\d*$/.test(digits);
  const [whole, fraction = '', extra] = digits.split(takesPoint ? '.' : decimal);
  const grouped = whole.trimEnd().replaceAll(group, '_').replace(/['’ ]/g, '_');
  if (extra !== undefined || !GROUPED.test(grouped) || !/^\d*$/.test(fraction)) return null;
  const value = Number(`${sign}${grouped.replaceAll('_', '')}.${fraction}${exponent}`);
  const losesDigits = exponent
    ? value === 0 && /[1-9]/.test(digits)
    : Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return Number.isFinite(value) && !losesDigits ? value || 0 : null;
}

/** Moves the decimal point, which multiplying by a power of ten would not do without noise. */
export function shiftPoint(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** Reads `35%` or `%35` as 0.35. Returns `null` for text that is not a number with one percent sign. */
export function parsePercent(typed: string, locale?: string): number | null {
  const text = plainDigits(typed);
  const bare = text.replace(/^([+−–(-]?) ?[%٪] ?| ?[%٪](\)?)$/, '$1$2');
  const value = bare === text ? null : parseNumber(bare, locale);
  return value === null ? null : shiftPoint(value, -2);
}
