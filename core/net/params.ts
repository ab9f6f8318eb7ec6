import { formatDate } from '../values/date-format.js';
import { plainText } from '../values/display.js';
import { isObject } from '../values/own-keys.js';

/** An array repeats its key, `null` is sent empty, `undefined` is left out and an object is sent as JSON. */
export type Params = Record<string, unknown>;

export function encodeParams(params: Params): URLSearchParams {
  const encoded = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value === undefined) continue;
    for (const item of Array.isArray(value) ? value : [value]) encoded.append(name, plainText(item));
  }
  return encoded;
}

/** A copy in which each date, at any depth, is local time with no zone, as Ext JS sends it. */
export function localDates<Value>(value: Value): Value;
export function localDates(value: unknown): unknown {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : formatDate(value, 'Y-m-d\\TH:i:s');
  if (Array.isArray(value)) return value.map(localDates);
  if (!isObject(value) || ![Object.prototype, null].includes(Object.getPrototypeOf(value))) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, localDates(member)]));
}

export function withQuery(url: string, params: Params): string {
  const query = encodeParams(params).toString().replaceAll('+', '%20');
  if (!query) return url;
  const [base] = url.split('#');
  return `${base}${base.includes('?') ? '&' : '?'}${query}`;
}
