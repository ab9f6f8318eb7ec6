import { asInstant, dateFromParts, daysInMonth, isCalendarDay, pad } from '../../../../core/values/dates.js';
import { DecimalSum, withoutNoise } from '../../../../core/data/query/decimal-sum.js';

/** The value at any place before or after the given ones, which are at 0, 1 and so on. */
type Series = (place: number) => unknown;

const DAY = 86_400_000;

export const wrapped = (place: number, length: number): number => ((place % length) + length) % length;

/** The step between whole numbers, if it is the same all along, and not 0. */
function stepOf(numbers: number[]): number | undefined {
  const step = numbers[1] - numbers[0];
  return step && numbers.every((each, at) => each === numbers[0] + at * step) ? step : undefined;
}

/** A value times a whole number, as text with every digit. */
function times(value: number, factor: number): string {
  const [, whole, fraction = '', exponent] = /^(-?\d)\.?(\d+)?e(.*)$/.exec(value.toExponential()) as string[];
  return `${BigInt(whole + fraction) * BigInt(factor)}e${Number(exponent) - fraction.length}`;
}

function numbersFrom(numbers: number[]): Series | undefined {
  const [first, second] = numbers;
  if (first === second || !numbers.every(Number.isFinite)) return undefined;
  const isRough = [first, second].some(
    (each) => !Number.isInteger(each) && Number(each.toPrecision(15)) !== each,
  );
  const numberAt = (place: number): number => {
    const total = new DecimalSum();
    total.addText(times(first, 1 - place));
    total.addText(times(second, place));
    return isRough ? withoutNoise(total.sum, Math.abs(second * place)) : total.sum;
  };
  const slack = Math.abs(second - first) * 1e-6;
  return numbers.every((each, at) => Math.abs(each - numberAt(at)) <= slack) ? numberAt : undefined;
}

const monthOf = (date: Date): number => date.getFullYear() * 12 + date.getMonth();
const lengthOf = (month: number): number => daysInMonth(Math.floor(month / 12), (month % 12) + 1);
const timeOf = (date: Date): [number, number, number, number] | undefined =>
  isCalendarDay(date)
    ? undefined
    : [date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()];

function datesFrom(dates: Date[]): Series | undefined {
  const [first] = dates;
  const time = timeOf(first);
  if (dates.some((each) => String(timeOf(each)) !== String(time))) {
    const step = stepOf(dates.map(Number));
    return step ? (place) => asInstant(new Date(first.getTime() + place * step)) : undefined;
  }
  const dateIn = (month: number, day: number): Date | null =>
    dateFromParts({ year: Math.floor(month / 12), month: (month % 12) + 1, day, time });

  // A month that is too short for the day has its last one instead.
  const areEnds = dates.every((each) => each.getDate() === lengthOf(monthOf(each)));
  const day = areEnds ? 31 : Math.max(...new Set(dates.map((each) => each.getDate())));
  const dayIn = (month: number): number => Math.min(day, lengthOf(month));
  const months = dates.every((each) => each.getDate() === dayIn(monthOf(each))) && stepOf(dates.map(monthOf));
  if (months)
    return (place) => dateIn(monthOf(first) + place * months, dayIn(monthOf(first) + place * months));

  // Rounded, because a day on which the clocks change is not 24 hours long.
  const days = stepOf(dates.map((each) => Math.round((each.getTime() - first.getTime()) / DAY)));
  if (!days) return undefined;
  return (place) => {
    const noon = new Date(first.getFullYear(), first.getMonth(), first.getDate() + place * days, 12);
    return dateIn(monthOf(noon), noon.getDate());
  };
}

/** The twelve months in each way in which they are written, in the locale and in English. */
function spellingsOfMonths(locale: string | undefined): string[][] {
  const names = [locale, 'en-US'].flatMap((each) =>
    (['long', 'short'] as const).map((month) => {
      const format = new Intl.DateTimeFormat(each, { month, calendar: 'gregory' });
      return Array.from({ length: 12 }, (_, at) => format.format(new Date(2024, at, 15)));
    }),
  );
  const cased = (change: (name: string) => string): string[][] => names.map((list) => list.map(change));
  return [...names, ...cased((name) => name.toUpperCase()), ...cased((name) => name.toLowerCase())];
}

/** Months as text: `Jan`, `January 2025` or `2025-01`. */
function monthsFrom(texts: string[], locale: string | undefined): Series | undefined {
  if (texts.every((text) => /^\d{4}-(0[1-9]|1[0-2])$/.test(text))) {
    const months = texts.map((text) => Number(text.slice(0, 4)) * 12 + Number(text.slice(5)) - 1);
    const step = stepOf(months);
    const textOf = (month: number): string => `${pad(Math.floor(month / 12), 4)}-${pad((month % 12) + 1)}`;
    return step ? (place) => textOf(months[0] + place * step) : undefined;
  }
  const parts = texts.map((text) => /^(.*?)(?:([ -])(\d{4}))?$/s.exec(text) as string[]);
  const gap = parts[0][2];
  const names = spellingsOfMonths(locale).find((list) => parts.every(([, name]) => list.includes(name)));
  if (!names || parts.some((each) => each[2] !== gap)) return undefined;
  const months = parts.map(([, name, , year = 0]) => Number(year) * 12 + names.indexOf(name));
  const step = gap ? stepOf(months) : wrapped(months[1] - months[0], 12);
  if (!step || months.some((month, at) => wrapped(month - months[0] - at * step, 12) !== 0)) return undefined;
  return (place) => {
    const month = months[0] + place * step;
    return names[wrapped(month, 12)] + (gap ? gap + Math.floor(month / 12) : '');
  };
}

/** Two or more evenly spaced numbers, times, days or months go on in that step. Anything else repeats. */
export function seriesFrom(values: readonly unknown[], locale?: string): Series {
  const repeat: Series = (place) => values[wrapped(place, values.length)];
  if (values.length < 2) return repeat;
  if (values.every((value) => value instanceof Date)) return datesFrom(values as Date[]) ?? repeat;
  if (values.every((value) => typeof value === 'number')) return numbersFrom(values as number[]) ?? repeat;
  if (values.every((value) => typeof value === 'string'))
    return monthsFrom(values as string[], locale) ?? repeat;
  return repeat;
}
