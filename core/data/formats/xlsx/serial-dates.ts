// A sheet keeps dates and times as counts of days, and knows no time zones.
import { pad } from '../../../values/dates.js';

/** The day that has the number 0. Excel's 1900 system also counts a 29 February 1900, which never was. */
export type DateSystem = '1900' | '1904' | '1899-12-30';

const DAY_MS = 86_400_000;
/** The number of 1970-01-01, except in the 1904 system. */
const EPOCH = 25_569;
const EPOCH_1904 = 24_107;
/** The numbers of 1900-03-01, from which spreadsheets agree, and of the day after 9999-12-31. */
export const FIRST_SERIAL = 61;
export const END_SERIAL = 2_958_466;

/** The number of the time that the clock shows at that moment, in the 1900 system. */
export function serialOf(date: Date): number {
  const day = new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  const seconds = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds();
  return (day + seconds * 1000 + date.getMilliseconds()) / DAY_MS + EPOCH;
}

/** `14:07:09`, or `36:30:00` for more than a day. */
export function clockText(days: number): string {
  const ms = Math.round(Math.abs(days) * DAY_MS);
  const seconds = Math.floor(ms / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const fraction = ms % 1000 ? `.${pad(ms % 1000, 3)}` : '';
  return (days < 0 ? '-' : '') + parts.map((part) => pad(part)).join(':') + fraction;
}

/**
 * ISO text with no zone, which reads as that time on the clock wherever the user is. A time that the format
 * hides is kept. It is `undefined` for a number that is no date.
 */
export function dateText(serial: number, showsTime: boolean, system: DateSystem): string | undefined {
  const isEarly = system === '1900' && serial >= 0 && serial < FIRST_SERIAL;
  if (isEarly && serial < 1) return undefined;
  if (isEarly && serial >= FIRST_SERIAL - 1) return '1900-02-29';
  const epoch = system === '1904' ? EPOCH_1904 : EPOCH - Number(isEarly);
  const ms = Math.round((serial - epoch) * DAY_MS);
  const date = new Date(ms);
  if (!(date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999)) return undefined;
  return date.toISOString().slice(0, ms % 1000 ? 23 : showsTime || ms % DAY_MS ? 19 : 10);
}
