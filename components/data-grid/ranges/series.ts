import { isCalendarDay } from '../../../core/data/fields/dates.js';

const DAY = 86_400_000;

/** The step between the numbers, if it is the same all along. */
function stepOf(numbers: number[]): number | undefined {
  const step = Number((numbers[1] - numbers[0]).toPrecision(12));
  const isEven = numbers.every(
    (each, at) => Math.abs(each - numbers[0] - at * step) <= Math.abs(step) * 1e-6,
  );
  return isEven ? step : undefined;
}

function daysFrom(days: Date[]): ((place: number) => Date) | undefined {
  const [year, month, day] = [days[0].getFullYear(), days[0].getMonth(), days[0].getDate()];
  const isMonthly = day <= 28 && days.every((each) => each.getDate() === day);
  const months = isMonthly && stepOf(days.map((each) => each.getFullYear() * 12 + each.getMonth()));
  if (months) return (place) => new Date(year, month + place * months, day);
  // Rounded, because a day on which the clocks change is not 24 hours long.
  const step = stepOf(days.map((each) => Math.round((each.getTime() - days[0].getTime()) / DAY)));
  return step ? (place) => new Date(year, month, day + place * step) : undefined;
}

/**
 * The value at any place before or after the given ones, which are at 0, 1 and so on. Two or more evenly
 * spaced numbers, days or months go on in that step. Anything else repeats.
 */
export function seriesFrom(values: readonly unknown[]): (place: number) => unknown {
  const { length } = values;
  const repeat = (place: number): unknown => values[((place % length) + length) % length];
  if (length < 2) return repeat;
  if (values.every((value) => value instanceof Date && isCalendarDay(value)))
    return daysFrom(values as Date[]) ?? repeat;
  const step = values.every((value) => typeof value === 'number') && stepOf(values as number[]);
  if (!step) return repeat;
  return (place) => {
    const value = (values[0] as number) + place * step;
    return Number.isInteger(value) ? value : Number(Number(value.toFixed(14)).toPrecision(15));
  };
}
