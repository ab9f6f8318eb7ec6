/** An object used as data: any key, `__proto__` and `constructor` included, is an ordinary one. */
export type Row = Record<string, unknown>;

export function isObject(value: unknown): value is Row {
  return typeof value === 'object' && value !== null;
}

/** Whether it is an object as JSON has them, and not an array, a date or the like. */
export const isPlainObject = (value: unknown): value is Row =>
  isObject(value) && Object.getPrototypeOf(value) === Object.prototype;

/** Reads a key, seeing a class's getters but nothing that every object inherits. */
export function readKey(source: object, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(source, key) ? undefined : (source as Row)[key];
}

export function writeKey(target: object, key: string, value: unknown): void {
  if (key !== '__proto__') (target as Row)[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** One value or a list, as a list. */
export function listOf<T>(value: T | readonly T[] | null | undefined): readonly T[] {
  if (value === null || value === undefined) return [];
  return Array.isArray(value) ? value : [value as T];
}
