// The date tokens that PHP and Ext JS servers use, such as `Y-m-d H:i:s`. Names are always English.
import {
  MONTHS,
  asInstant,
  dateFromParts,
  daysInMonth,
  fractionToMs,
  monthNumber,
  pad,
  parseOffset,
} from './dates.js';

const DAY_MS = 86_400_000;
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const TOKEN = /\\(.)|./gs;

/** Days since 1970 of a calendar day; `day` may overflow the month. */
const dayNumber = (year: number, month: number, day: number): number =>
  new Date(0).setUTCFullYear(year, month, day) / DAY_MS;
const dayOfYear = (date: Date): number =>
  dayNumber(date.getFullYear(), date.getMonth(), date.getDate()) - dayNumber(date.getFullYear(), 0, 1);
/** An ISO week belongs to the year that holds its Thursday. */
function thursdayOf(date: Date): Date {
  const thursday = new Date(date);
  thursday.setDate(date.getDate() + 4 - (date.getDay() || 7));
  return thursday;
}
function zone(date: Date, separator: string): string {
  const east = -Math.round(date.getTimezoneOffset());
  return (east < 0 ? '-' : '+') + pad(Math.floor(Math.abs(east) / 60)) + separator + pad(Math.abs(east) % 60);
}

/** For each token: how it is written, and the pattern that reads it. */
const TOKENS: Record<string, [write: (date: Date) => string | number, pattern: string]> = {
  Y: [(date) => pad(date.getFullYear(), 4), '\\d{4}'],
  y: [(date) => pad(date.getFullYear() % 100), '\\d\\d'],
  o: [(date) => thursdayOf(date).getFullYear(), '\\d{4}'],
  L: [(date) => daysInMonth(date.getFullYear(), 2) - 28, '[01]'],
  m: [(date) => pad(date.getMonth() + 1), '\\d\\d'],
  n: [(date) => date.getMonth() + 1, '1[0-2]|0?\\d'],
  M: [(date) => MONTHS[date.getMonth()].slice(0, 3), '[a-z]{3}'],
  F: [(date) => MONTHS[date.getMonth()], MONTHS.join('|')],
  t: [(date) => daysInMonth(date.getFullYear(), date.getMonth() + 1), '\\d\\d'],
  d: [(date) => pad(date.getDate()), '\\d\\d'],
  j: [(date) => date.getDate(), '[0-3]?\\d'],
  S: [
    (date) => ['st', 'nd', 'rd'][(date.getDate() % 20) - 1] ?? (date.getDate() === 31 ? 'st' : 'th'),
    'st|nd|rd|th',
  ],
  z: [dayOfYear, '\\d{1,3}'],
  D: [(date) => WEEKDAYS[date.getDay()].slice(0, 3), '[a-z]{3}'],
  l: [(date) => WEEKDAYS[date.getDay()], WEEKDAYS.join('|')],
  N: [(date) => date.getDay() || 7, '[1-7]'],
  w: [(date) => date.getDay(), '[0-6]'],
  W: [(date) => pad(Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1), '\\d\\d'],
  H: [(date) => pad(date.getHours()), '\\d\\d'],
  G: [(date) => date.getHours(), '[0-2]?\\d'],
  h: [(date) => pad(date.getHours() % 12 || 12), '0[1-9]|1[0-2]'],
  g: [(date) => date.getHours() % 12 || 12, '1[0-2]|0?[1-9]'],
  a: [(date) => (date.getHours() < 12 ? 'am' : 'pm'), '[ap]m'],
  A: [(date) => (date.getHours() < 12 ? 'AM' : 'PM'), '[ap]m'],
  i: [(date) => pad(date.getMinutes()), '\\d\\d'],
  s: [(date) => pad(date.getSeconds()), '\\d\\d'],
  u: [(date) => pad(date.getMilliseconds(), 3), '\\d{1,12}'],
  O: [(date) => zone(date, ''), '[+-]\\d{4}'],
  P: [(date) => zone(date, ':'), '[+-]\\d\\d:\\d\\d'],
  T: [
    (date) => date.toLocaleTimeString('en-US', { timeZoneName: 'short' }).replace(/.*\s/, ''),
    '[a-z]{1,5}(?:[+-][\\d:]{1,8})?',
  ],
  Z: [(date) => Math.round(date.getTimezoneOffset()) * -60 || 0, '[+-]?\\d{1,5}'],
  c: [(date) => formatDate(date, 'Y-m-d\\TH:i:sP'), '\\d{4}[-+:.,\\dTZ ]{0,40}'],
  C: [(date) => date.toISOString(), '\\d{4}[-:.\\dTZ]{0,40}'],
  U: [(date) => Math.round(date.getTime() / 1000), '-?\\d{1,13}'],
};

export function formatDate(date: Date, format: string): string {
  if (format === 'timestamp') return formatDate(date, 'U');
  if (format === 'time') return String(date.getTime());
  if (format === 'MS') return `/Date(${date.getTime()})/`;
  return format.replace(
    TOKEN,
    (token, literal?: string) => literal ?? String(TOKENS[token]?.[0](date) ?? token),
  );
}

type Found = Partial<Record<string, string>>;

const LOOSE_ISO =
  /^(?<Y>\d{4})(?:-(?<m>\d\d)(?:-(?<d>\d\d)(?:[T ](?<H>\d\d):(?<i>\d\d)(?::(?<s>\d\d)(?:[.,](?<u>\d+))?)?(?<P>Z|[+-]\d\d(?::?\d\d)?)?)?)?)?$/i;

function fromEpoch(digits: string | undefined, unitMs: number): Date | null {
  const date = new Date(/^-?\d+(\.\d+)?$/.test(digits ?? '') ? Number(digits) * unitMs : NaN);
  return Number.isNaN(date.getTime()) ? null : asInstant(date);
}

function calendarDay(found: Found): [year: number, month: number, day: number] | null {
  const short = found.y === undefined ? undefined : +found.y + (+found.y > 50 ? 1900 : 2000);
  const year = Number(found.Y ?? short ?? found.o ?? 1970);
  const day = found.d ?? found.j;
  if (day === undefined && (found.z ?? found.W) !== undefined) {
    const fourthOfJanuary = dayNumber(Number(found.o ?? year), 0, 4);
    const firstMonday = fourthOfJanuary - ((((fourthOfJanuary + 3) % 7) + 7) % 7);
    const days = found.z
      ? dayNumber(year, 0, 1 + +found.z)
      : firstMonday + (Number(found.W) - 1) * 7 + Number(found.N ?? 1) - 1;
    const date = new Date(days * DAY_MS);
    const owner = found.z ? date : new Date((days - Number(found.N ?? 1) + 4) * DAY_MS);
    if (owner.getUTCFullYear() !== (found.z ? year : Number(found.o ?? year))) return null;
    return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  }
  const name = found.M ?? found.F;
  return [year, name ? monthNumber(name) : Number(found.m ?? found.n ?? 1), Number(day ?? 1)];
}

function assemble(found: Found): Date | null {
  if (found.U) return fromEpoch(found.U, 1000);
  const iso = found.c ?? found.C;
  if (iso) {
    const parts = LOOSE_ISO.exec(iso)?.groups;
    return parts ? assemble(parts) : null;
  }
  const day = calendarDay(found);
  const hour = found.H ?? found.G ?? found.h ?? found.g;
  const half = (found.a ?? found.A)?.toLowerCase();
  const hours =
    half && Number(hour) <= 12 ? (Number(hour) % 12) + (half === 'pm' ? 12 : 0) : Number(hour ?? 0);
  const offset = found.O ?? found.P;
  const timed = (hour ?? found.i ?? found.s) !== undefined;
  return (
    day &&
    dateFromParts({
      year: day[0],
      month: day[1],
      day: day[2],
      time: timed
        ? [hours, Number(found.i ?? 0), Number(found.s ?? 0), fractionToMs(found.u ?? '')]
        : undefined,
      offset: offset ? parseOffset(offset) : found.Z ? Number(found.Z) / 60 : undefined,
    })
  );
}

const compiled = new Map<string, { pattern: RegExp; tokens: string[] }>();

/** Returns `null` for text that does not fit the format or names no date. */
export function parseFormatted(text: string, format: string): Date | null {
  if (format === 'timestamp') return fromEpoch(text, 1000);
  if (format === 'time') return fromEpoch(text, 1);
  if (format === 'MS') return fromEpoch(/^\\?\/Date\((-?\d+)(?:[+-]\d{4})?\)\\?\/$/.exec(text)?.[1], 1);
  let reader = compiled.get(format);
  if (!reader) {
    const tokens: string[] = [];
    const source = format.replace(TOKEN, (token, literal?: string) => {
      if (literal !== undefined || !TOKENS[token])
        return (literal ?? token).replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
      tokens.push(token);
      return `(${TOKENS[token][1]})`;
    });
    compiled.set(format, (reader = { pattern: new RegExp(`^${source}$`, 'i'), tokens }));
  }
  const match = reader.pattern.exec(text);
  if (!match) return null;
  const found: Found = {};
  reader.tokens.forEach((token, index) => (found[token] = match[index + 1]));
  return assemble(found);
}
