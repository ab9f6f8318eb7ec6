// Following and changing a path through objects, records and stores.
import { schemaOf } from '../data/access/records.js';
import { watchersOf } from '../data/access/watchers.js';
import { sameCell } from '../data/fields/field.js';
import { Model } from '../data/model/model.js';
import { isObject, readKey, writeKey } from '../values/own-keys.js';
import { Store } from '../data/store/store.js';
import type { Track } from './reactive.js';

export const isSame = (a: unknown, b: unknown): boolean => Object.is(a, b) || sameCell(a, b);

function observe(value: unknown, track?: Track): void {
  if (value instanceof Model || value instanceof Store) track?.(watchersOf(value));
}

function member(holder: unknown, key: string): unknown {
  if (typeof holder === 'string' && key === 'length') return holder.length;
  if (!isObject(holder)) return undefined;
  if (!(holder instanceof Model)) return readKey(holder, key);
  const isField = schemaOf(holder).declares(key) || Object.hasOwn(holder.data, key);
  const own = isField ? undefined : readKey(holder, key);
  return own === undefined || typeof own === 'function' ? holder.get(key) : own;
}

/** Tracks each record and store on the way, and the value itself if it is one. */
export function readAt(start: unknown, keys: readonly string[], track?: Track): unknown {
  let value = start;
  observe(value, track);
  for (const key of keys) observe((value = member(value, key)), track);
  return value;
}

/** What `holder` becomes with the value at `keys`. A record is edited; objects and arrays are copied. */
export function withValueAt(holder: unknown, keys: readonly string[], value: unknown, path: string): unknown {
  if (keys.length === 0) return value;
  const [key, ...rest] = keys;
  const prototype = isObject(holder) ? Object.getPrototypeOf(holder) : undefined;
  const isPlain =
    holder === undefined || Array.isArray(holder) || prototype === Object.prototype || prototype === null;
  if (!isPlain && !(holder instanceof Model)) {
    const what = holder === null ? 'null' : 'not a record, an array or a plain object';
    throw new TypeError(`"${path}" cannot be set: what would hold "${key}" is ${what}.`);
  }
  const old = member(holder, key);
  const inner = withValueAt(old, rest, value, path);
  if (holder instanceof Model) {
    if (rest.length === 0 || inner !== old) holder.set(key, inner);
    return holder;
  }
  if (holder && isSame(inner, old)) return holder;
  const copy = Array.isArray(holder) ? [...holder] : { ...(holder as object) };
  writeKey(copy, key, inner);
  return copy;
}
