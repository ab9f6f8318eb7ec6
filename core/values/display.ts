import { isCalendarDay, toIso } from './dates.js';

/** Where and how a value is shown or typed. */
export interface FormatContext {
  locale?: string;
  /** Options for `Intl.NumberFormat` or `Intl.DateTimeFormat`. */
  options?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;
}

/** Enough digits for a coordinate or a tiny rate, and too few to show floating-point noise. */
const NUMBER: Intl.NumberFormatOptions = {
  maximumFractionDigits: 6,
  maximumSignificantDigits: 6,
  roundingPriority: 'morePrecision',
};
const DAY: Intl.DateTimeFormatOptions = { dateStyle: 'medium' };
const INSTANT: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'short' };

/** Building an `Intl` formatter costs a thousand times what using it does. */
function formatterCache<Options extends object, Formatter>(
  make: (locale: string | undefined, options: Options) => Formatter,
): (locale: string | undefined, options: Options) => Formatter {
  const byOptions = new WeakMap<Options, Map<string | undefined, Formatter>>();
  return (locale, options) => {
    let byLocale = byOptions.get(options);
    if (!byLocale) byOptions.set(options, (byLocale = new Map()));
    let formatter = byLocale.get(locale);
    if (!formatter) byLocale.set(locale, (formatter = make(locale, options)));
    return formatter;
  };
}

const numberFormat = formatterCache(
  (locale, options: Intl.NumberFormatOptions) =>
    // So that what rounds to zero has no minus.
    new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options }),
);
const dateFormat = formatterCache(
  (locale, options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, options),
);

/** Any value as text that does not depend on a locale. */
export function plainText(value: unknown): string {
  if (typeof value !== 'object') return value === undefined ? '' : String(value);
  if (value === null) return '';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? String(value) : toIso(value);
  if (Array.isArray(value)) return value.map(plainText).join(', ');
  try {
    return JSON.stringify(value) ?? '';
  } catch {
    return '{…}';
  }
}

/** Any value as text for a reader in the given locale. */
export function displayText(value: unknown, { locale, options }: FormatContext): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') {
    return numberFormat(locale, (options as Intl.NumberFormatOptions) ?? NUMBER).format(value);
  }
  if (value instanceof Date && !Number.isNaN(value.getTime())) {
    const style = (options as Intl.DateTimeFormatOptions) ?? (isCalendarDay(value) ? DAY : INSTANT);
    return dateFormat(locale, style).format(value);
  }
  return plainText(value);
}
