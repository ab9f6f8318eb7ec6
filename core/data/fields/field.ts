import { DataError } from '../../base/data-error.js';
import { listOf } from '../../values/own-keys.js';
import { parsePath, pathReader } from '../../values/path.js';
import { plainText } from '../../values/display.js';
import type { FieldConfig } from './field-config.js';
import { completeConfig } from './field-options.js';
import { fieldTypes, type FieldType } from './field-types.js';

export type { FieldConfig };

/** Stands in for a value that could not be converted, and keeps what came. */
export class Unreadable {
  constructor(readonly raw: unknown) {}
}

/** A converted value, `null` for a missing one, or an `Unreadable`. */
export type Cell = unknown;
export type SortKey = number | string | null;

export const valueOf = (cell: Cell): unknown => (cell instanceof Unreadable ? null : cell);

/** A cell's value, or what came if that could not be converted. */
export const rawOf = (cell: Cell): unknown => (cell instanceof Unreadable ? cell.raw : cell);

export function sameCell(a: Cell, b: Cell): boolean {
  if (a === b) return true;
  if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
  if (a instanceof Unreadable) return b instanceof Unreadable && sameCell(a.raw, b.raw);
  return (
    Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((x, i) => sameCell(x, b[i]))
  );
}

export const isNothing = (value: unknown): boolean =>
  value === undefined || value !== value || (value instanceof Date && Number.isNaN(value.getTime()));

function naturalKey(value: unknown): SortKey {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return null;
  if (typeof value === 'object' && !(value instanceof Date)) return plainText(value);
  const number = value instanceof Date ? value.getTime() : Number(value);
  return Number.isNaN(number) ? null : number;
}

const PASSES: Partial<Record<string, (raw: unknown) => boolean>> = {
  auto: (raw) => typeof raw === 'string' || Number.isFinite(raw),
  string: (raw) => typeof raw === 'string',
  int: Number.isInteger,
  number: Number.isFinite,
  boolean: (raw) => typeof raw === 'boolean',
};

const SORT_TYPES = new Map<string, (value: unknown) => unknown>([
  ['none', (value) => value],
  ['asText', plainText],
  ['asUCText', (value) => plainText(value).toUpperCase()],
  ['asUCString', (value) => plainText(value).toUpperCase()],
  ['asInt', (value) => parseInt(plainText(value).replaceAll(',', ''), 10)],
  ['asFloat', (value) => parseFloat(plainText(value).replaceAll(',', ''))],
  ['asDate', (value) => fieldTypes.need('date').convert(value, { name: '' })],
]);

/** What a `convert` sees of the other fields when it converts a value that belongs to no record. */
const NO_RECORD = Object.freeze({ get: () => null });

/** A field's config, compiled for use on many rows. */
export class Field {
  readonly name: string;
  readonly config: FieldConfig;
  readonly type: FieldType;
  readonly persist: boolean;
  /** Whether the value is computed from other fields. */
  readonly derived: boolean;
  /** Whether the field has a value of its own, which its `convert` may combine with other fields. */
  readonly readsRecord: boolean;
  /** Whether the field is `derived` or `readsRecord`. */
  readonly isComputed: boolean;
  /** The fields that a computed one was declared with or has been seen to read. */
  readonly depends: Set<string>;
  /** The key of a row that this field takes whole, if there is one. */
  readonly sourceKey: string | undefined;
  /** The raw value in a row, or `undefined`. */
  readonly read: (row: object) => unknown;
  /** Whether a raw value is its own cell. */
  readonly passes: (raw: unknown) => boolean;
  /** The key that can be read straight from a row, for a field with nothing special about it. */
  readonly plainKey: string | undefined;
  readonly #sortKey: ((value: unknown) => unknown) | undefined;
  readonly #keepsBlankText: boolean;

  /** `position` is where the field is in a row that is an array. */
  constructor(given: FieldConfig, position = -1) {
    const { name } = given;
    if (typeof name !== 'string') throw new DataError('config', `A field has no name: ${plainText(given)}`);
    this.name = name;
    this.type = fieldTypes.need(given.type ?? 'auto');
    const config = (this.config = completeConfig(given, this.type));
    const { mapping = name, sortType } = config;
    this.depends = new Set(listOf(config.depends));
    this.derived = Boolean(config.calculate ?? (config.convert && config.depends));
    this.readsRecord = !this.derived && (config.convert?.length ?? 0) > 1;
    this.isComputed = this.derived || this.readsRecord;
    this.persist = config.persist ?? !this.derived;
    this.#keepsBlankText = this.type.base === 'string' || this.type.base === 'auto';
    this.#sortKey = typeof sortType === 'string' ? SORT_TYPES.get(sortType) : (sortType ?? this.type.sortKey);
    if (sortType && !this.#sortKey) {
      const known = [...SORT_TYPES.keys()].join(', ');
      throw new DataError(
        'config',
        `Field "${name}": there is no sortType "${sortType}". Use one of ${known}.`,
      );
    }

    const byName = pathReader(name);
    if (mapping === name) {
      this.read = (row) => (Array.isArray(row) ? row[position] : byName(row));
    } else {
      const mapped = typeof mapping === 'function' ? mapping : pathReader(String(mapping));
      // Rows made in code, and replies that echo what was written, use the name and not the mapping.
      this.read = (row) => {
        try {
          const raw = mapped(row);
          return raw === undefined ? byName(row) : raw;
        } catch {
          return byName(row);
        }
      };
    }
    if (typeof mapping === 'string' && parsePath(mapping).length <= 1) this.sourceKey = mapping;
    const isBuiltIn = this.type.convert === fieldTypes.need(this.type.base).convert && !config.convert;
    this.passes = (isBuiltIn && PASSES[this.type.base]) || (() => false);
    if (isBuiltIn && !this.derived && mapping === name && !(name in [])) this.plainKey = name;
  }

  /** The cell that a row holds. Not for computed fields. */
  cellIn(row: object): Cell {
    return this.cellFrom(this.read(row));
  }

  /** The cell for what a row holds, which is `undefined` if it lacks the field. */
  cellFrom(raw: unknown): Cell {
    if (this.passes(raw)) return raw;
    return this.toCell(this.orDefault(raw));
  }

  /** A raw value, or the default for one that a row lacks. */
  orDefault(raw: unknown): unknown {
    const { defaultValue } = this.config;
    return raw !== undefined || typeof defaultValue === 'function' ? raw : defaultValue;
  }

  /** Whether a raw value stands for no value. */
  isMissing(raw: unknown): boolean {
    if (typeof raw === 'string') return !this.#keepsBlankText && !raw.trim();
    return raw === null || raw === undefined || raw !== raw;
  }

  /** `record` is what the field's own `convert` sees of the other fields. */
  toCell(raw: unknown, record: object = NO_RECORD): Cell {
    if (this.passes(raw)) return raw;
    if (this.isMissing(raw)) return null;
    const { config } = this;
    if (config.fits && !config.fits(raw)) return raw;
    const own = this.derived ? undefined : config.convert;
    try {
      const value = own ? own(raw, record) : this.type.convert(raw, config);
      if (!isNothing(value) && (value !== null || own)) return value;
    } catch {
      // A throw is one of the ways to say that a value cannot be converted.
    }
    return config.fits ? raw : new Unreadable(raw);
  }

  sortKey(cell: Cell): SortKey {
    if (!this.#sortKey && (typeof cell === 'string' || typeof cell === 'number')) return cell;
    if (cell === null || cell instanceof Unreadable) return null;
    return naturalKey(this.#sortKey ? this.#sortKey(cell) : cell);
  }
}
