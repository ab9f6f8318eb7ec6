import { isObject, readKey, writeKey, type Row } from './own-keys.js';

const STEP = /\[(?:"([^"]*)"|'([^']*)'|(\d+))\]|([^.[\]]+)/g;

/** Splits `a.b[0]["c.d"]` into its keys. */
export function parsePath(path: string): string[] {
  return Array.from(path.matchAll(STEP), (step) => step[1] ?? step[2] ?? step[3] ?? step[4]);
}

/** The path that `parsePath` splits into those keys. */
export const pathOfKeys = (keys: readonly string[]): string =>
  keys
    .map((key) => (/^[^.[\]]+$/.test(key) ? `.${key}` : key.includes('"') ? `['${key}']` : `["${key}"]`))
    .join('')
    .replace(/^\./, '');

/** Compiles a path to its getter. A key spelled exactly like the whole path wins over nesting. */
export function pathReader(path: string): (source: object) => unknown {
  const keys = parsePath(path);
  if (keys.length === 0 || keys[0] === path) {
    return path in Object.prototype ? (source) => readKey(source, path) : (source) => (source as Row)[path];
  }
  return (source) => {
    if (Object.hasOwn(source, path)) return (source as Row)[path];
    let value: unknown = source;
    for (const key of keys) {
      if (!isObject(value)) return undefined;
      value = readKey(value, key);
    }
    return value;
  };
}

/** Sets a nested value, copying the objects on the way so that none of the caller's is changed. */
export function writePath(target: object, path: string, value: unknown): void {
  const keys = parsePath(path);
  const last = keys.pop() ?? path;
  let holder = target;
  keys.forEach((key, depth) => {
    const present = readKey(holder, key) ?? (/^\d+$/.test(keys[depth + 1] ?? last) ? [] : {});
    const copy = Array.isArray(present) ? [...present] : { ...(isObject(present) && present) };
    writeKey(holder, key, copy);
    holder = copy;
  });
  writeKey(holder, last, value);
}
