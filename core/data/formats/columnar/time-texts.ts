// Days and times as ISO 8601 text, which keeps every digit, and whether there was a time zone.
// `scale` is the number of decimals of a second that a count has: 3 for milliseconds.
import { pad } from '../../../values/dates.js';
import { decimalText, type Whole } from './exact-numbers.js';

const DAY_SECONDS = 86_400;

/** Whole seconds, rounded down, and the rest as a point and digits, if there is any. */
function split(count: Whole, scale: number): [seconds: number, fraction: string] {
  const unit = 10 ** scale;
  const remainder = typeof count === 'number' ? count % unit : Number(count % BigInt(unit));
  const seconds = typeof count === 'number' ? (count - remainder) / unit : Number(count / BigInt(unit));
  if (remainder === 0) return [seconds, ''];
  const digits = pad((remainder + unit) % unit, scale).replace(/(000)+$/, '');
  return [remainder < 0 ? seconds - 1 : seconds, `.${digits}`];
}

/** Databases write their endless dates as the greatest and least counts, which no `Date` holds. */
const endless = (count: Whole): string => (count < 0 ? '-infinity' : 'infinity');

let lastDay = { days: 0, text: '1970-01-01' };

/** Gives nothing for a day that no `Date` holds. */
function isoDay(days: number): string | undefined {
  if (days === lastDay.days) return lastDay.text;
  const date = new Date(days * DAY_SECONDS * 1000);
  if (Number.isNaN(date.getTime())) return undefined;
  lastDay = { days, text: date.toISOString().slice(0, -'T00:00:00.000Z'.length) };
  return lastDay.text;
}

const clockText = (seconds: number): string =>
  `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}`;

/** `days` count from 1970. */
export const dayText = (days: number): string => isoDay(days) ?? endless(days);

/** `count` is from the start of 1970: in UTC, or else on a clock of no particular place. */
export function timestampText(count: Whole, scale: number, isUtc: boolean): string {
  const [seconds, fraction] = split(count, scale);
  const days = Math.floor(seconds / DAY_SECONDS);
  const day = isoDay(days);
  if (!day) return endless(count);
  return `${day}T${clockText(seconds - days * DAY_SECONDS)}${fraction}${isUtc ? 'Z' : ''}`;
}

/** `count` is from midnight. */
export function timeText(count: Whole, scale: number): string {
  const [seconds, fraction] = split(count, scale);
  return clockText(seconds) + fraction;
}

export function intervalText(months: number, days: number, count: Whole, scale: number): string {
  const seconds = decimalText(count, scale).replace(/\.?0+$/, '');
  const parts = `${months ? `${months}M` : ''}${days ? `${days}D` : ''}${count ? `T${seconds}S` : ''}`;
  return `P${parts || '0D'}`;
}
