// A date with no time is held as the first moment of that day in the local zone, which shows as the same
// day everywhere. An instant that merely falls on that moment is remembered, so it is not taken for a day.
const instantsAtMidnight = new WeakSet<Date>();

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const MONTH_FIRST = /^([a-z]{3,9})\.? (\d\d?),? (\d{4})$/i;
const DAY_FIRST = /^(\d\d?)[ -]([a-z]{3,9})\.?[ -](\d{4})$/i;

export const MONTHS =
  'January February March April May June July August September October November December'.split(' ');

export interface DateParts {
  year: number;
  /** From 1. */
  month: number;
  day: number;
  /** Hours, minutes, seconds and milliseconds. Absent for a calendar day. */
  time?: [number, number, number, number];
  /** Minutes east of UTC. Absent for local time. */
  offset?: number;
}

export const pad = (value: number, length = 2): string => String(value).padStart(length, '0');

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return 30 + ((month + (month >> 3)) & 1);
}

function localDate(year: number, month: number, day: number, time: DateParts['time'] = [0, 0, 0, 0]): Date {
  const date = new Date(year, month - 1, day, time[0], time[1], time[2], time[3]);
  if (year < 100) {
    // The constructor reads the years 0 to 99 as 1900 to 1999.
    date.setFullYear(year, month - 1, day);
    date.setHours(...time);
  }
  return date;
}

function startsDay(date: Date): boolean {
  // Where the clocks go forward at midnight, a day starts at 01:00.
  return date.getHours() < 2 && date.getDate() !== new Date(date.getTime() - 1).getDate();
}

/** Marks a date as a point in time. */
export function asInstant(date: Date): Date {
  if (startsDay(date)) instantsAtMidnight.add(date);
  return date;
}

export function isCalendarDay(date: Date): boolean {
  return startsDay(date) && !instantsAtMidnight.has(date);
}

/** Returns `null` for parts that name no date, such as 30 February. */
export function dateFromParts({ year, month, day, time, offset }: DateParts): Date | null {
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month))) return null;
  if (!time) return localDate(year, month, day);
  if (time[0] > 23 || time[1] > 59 || time[2] > 59) return null;
  if (offset === undefined) return asInstant(localDate(year, month, day, time));
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(time[0], time[1] - offset, time[2], time[3]);
  return asInstant(date);
}

/** Minutes east of UTC for `Z`, `+01`, `+0100` or `+01:00`. */
export function parseOffset(zone: string): number {
  const digits = zone.slice(1).replace(':', '');
  return (zone[0] === '-' ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)));
}

export const fractionToMs = (digits: string): number => Number(digits.slice(0, 3).padEnd(3, '0'));

/** The number, from 1, of an English month name or its abbreviation; 0 for anything else. */
export function monthNumber(name: string): number {
  return MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

/** Reads the spellings that can mean only one date: ISO 8601, `Jun 12 1998` and `12 June 1998`. */
export function parseDate(text: string): Date | null {
  const iso = ISO.exec(text);
  if (iso) {
    return dateFromParts({
      year: +iso[1],
      month: +iso[2],
      day: +iso[3],
      time: iso[4] ? [+iso[4], +iso[5], +(iso[6] ?? 0), fractionToMs(iso[7] ?? '')] : undefined,
      offset: iso[8] ? parseOffset(iso[8]) : undefined,
    });
  }
  const us = MONTH_FIRST.exec(text);
  if (us) return dateFromParts({ year: +us[3], month: monthNumber(us[1]), day: +us[2] });
  const uk = DAY_FIRST.exec(text);
  return uk && dateFromParts({ year: +uk[3], month: monthNumber(uk[2]), day: +uk[1] });
}

/** `2024-03-05` for a calendar day, UTC with milliseconds for an instant. */
export function toIso(date: Date): string {
  if (!isCalendarDay(date)) return date.toISOString();
  return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
}
