import { messageOf } from '../../events/report.js';
import { DataError } from '../../base/data-error.js';
import { isObject, type Row } from '../../values/own-keys.js';

const VERSION = 1;
const RESERVED = ['counter', 'tree', 'format'];

type Step = [key: string, value: string | null];
export type StorageName = 'localStorage' | 'sessionStorage';

/**
 * Records in web storage, laid out as Ext JS does: `pets` lists the ids, `pets-7` is a record, `pets-counter`
 * is the last id issued and `pets-tree` marks a tree. `pets-format` is ours: `<version>:<revision>`.
 */
export class StorageTable {
  readonly #storage: Storage;

  constructor(
    readonly name: StorageName,
    readonly id: string,
  ) {
    try {
      this.#storage = globalThis[name];
      this.#storage.getItem(id);
    } catch (cause) {
      throw new DataError('storage', `${name} is not available here.`, { cause });
    }
  }

  /** Counts the writes. */
  get revision(): number {
    return Number(this.get('format')?.split(':')[1]) || 0;
  }

  /** Throws if the data is not in a layout that this code knows. */
  ids(): string[] {
    const version = parseInt(this.get('format') ?? '', 10);
    if (version > VERSION) {
      throw new DataError(
        'parse',
        `${this.name} "${this.id}" has format ${version}, and this version of Mullion reads ${VERSION}.`,
      );
    }
    const list = this.#storage.getItem(this.id) ?? '';
    if (/^[[{]/.test(list)) {
      throw new DataError(
        'parse',
        `${this.name} "${this.id}" is not a list of ids. Give the proxy another id.`,
      );
    }
    return [...new Set(list.split(',').filter(Boolean))];
  }

  canHold(id: string): boolean {
    return !/,|^[[{]/.test(id) && !RESERVED.includes(id);
  }

  get(suffix: string): string | null {
    return this.#storage.getItem(`${this.id}-${suffix}`);
  }

  /** A record's values, nothing if it is not stored, or the error that says it is corrupt. */
  entry(id: string): Row | DataError | undefined {
    const text = this.get(id);
    if (text === null) return undefined;
    try {
      const entry: unknown = JSON.parse(text);
      if (isObject(entry) && !Array.isArray(entry)) return entry;
    } catch {
      // Reported below, as an entry of the wrong shape is.
    }
    return new DataError('parse', `The entry "${this.id}-${id}" in ${this.name} is corrupt.`, {
      reply: text,
    });
  }

  /** Makes all of the changes, or none. They are by suffix, and `null` removes. */
  commit(changes: ReadonlyMap<string, string | null>, ids: Iterable<string>): void {
    const steps = Array.from(changes, ([suffix, value]): Step => [`${this.id}-${suffix}`, value]);
    steps.push([this.id, [...ids].join(',') || null]);
    const undo: Step[] = [];
    try {
      for (const [key, value] of steps) {
        const old = this.#storage.getItem(key);
        this.#put(key, value);
        undo.push([key, old]);
      }
    } catch (cause) {
      for (const [key, old] of undo.reverse()) this.#put(key, old);
      const isFull = (cause as Error).name === 'QuotaExceededError';
      const reason = isFull ? 'is full' : `failed (${messageOf(cause)})`;
      throw new DataError('storage', `${this.name} ${reason}, so the change to "${this.id}" was not saved.`, {
        cause,
      });
    }
    try {
      // Last, so that a tab which sees it sees the rest. Of fixed length, so that it fits once it is there.
      this.#put(`${this.id}-format`, `${VERSION}:${String(this.revision + 1).padStart(12, '0')}`);
    } catch {
      // Data without the key is version 1, as Ext JS left it.
    }
  }

  #put(key: string, value: string | null): void {
    if (value === null) this.#storage.removeItem(key);
    else this.#storage.setItem(key, value);
  }
}
