import { DataError } from '../data-error.js';
import { listOf } from '../own-keys.js';
import { parsePath, pathReader } from '../path.js';
import { plainText } from './display.js';
import { fieldTypes, type FieldType } from './field-types.js';
import type { ValidatorConfig } from './validators.js';

/** Values inside a field's own functions. Their types come from those functions, so they cannot go in. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped = any;

export interface ReferenceConfig {
  /** The name of the model referred to. */
  type?: string;
  /** As `type`, and that record owns this one: erasing it erases this one. */
  parent?: string;
  /** As `type`, and this record owns that one: erasing this one erases it. */
  child?: string;
  /** Names the accessors, `get<Role>` and `set<Role>`. Default: the field's name without `Id` or `_id`. */
  role?: string;
  /** Names the accessor on the other model. */
  inverse?: string | { role?: string; associationKey?: string };
  /** The key that holds the other record in nested data. Default: the role. */
  associationKey?: string;
  /** Makes the inverse one record instead of a store. */
  unique?: boolean;
}

export interface FieldConfig {
  name: string;
  /** `auto` (the default), `string`, `int`, `number`, `boolean`, `date`, `array`, or a defined type. */
  type?: string;
  /** Used when a row lacks the field. A function is called for each new record. */
  defaultValue?: unknown;
  /** Where a row holds the value: a path, an index or a function. */
  mapping?: string | number | ((row: Record<string, Untyped>) => unknown);
  /** Replaces the type's conversion. With `depends` it also gets the record's data, and is recomputed. */
  convert?: (raw: Untyped, data: Readonly<Record<string, Untyped>>) => unknown;
  /** Computes the value from other fields, again whenever one that it read changes. */
  calculate?: (data: Readonly<Record<string, Untyped>>) => unknown;
  depends?: string | readonly string[];
  serialize?: (value: Untyped) => unknown;
  /** What the field sorts by: a function, or `asText`, `asUCText`, `asInt`, `asFloat` or `asDate`. */
  sortType?: string | ((value: Untyped) => number | string | null);
  /** Whether the field is written and makes its record dirty. Default: true, unless it is calculated. */
  persist?: boolean;
  /** Written with every update, changed or not. */
  critical?: boolean;
  /** `false` makes a missing value invalid. */
  allowNull?: boolean;
  /** `false` makes a missing or blank value invalid. */
  allowBlank?: boolean;
  /** Makes a value invalid if another record of the same store has it. */
  unique?: boolean;
  /** The format that a date is read and written in, such as `Y-m-d`. */
  dateFormat?: string;
  dateWriteFormat?: string;
  /** For an `array` that travels as text. */
  separator?: string;
  validators?: ValidatorConfig | readonly ValidatorConfig[];
  reference?: string | ReferenceConfig;
  /** @internal Set on inferred fields: which raw values the type may convert. The others stay as they are. */
  fits?: (raw: unknown) => boolean;
}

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

const isNothing = (value: unknown): boolean =>
  value === undefined || value !== value || (value instanceof Date && Number.isNaN(value.getTime()));

function naturalKey(value: unknown): SortKey {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return null;
  if (typeof value === 'object' && !(value instanceof Date)) return plainText(value);
  const number = Number(value);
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

/** A field's config, compiled for use on many rows. */
export class Field {
  readonly name: string;
  readonly config: FieldConfig;
  readonly type: FieldType;
  readonly persist: boolean;
  /** Whether the value is computed from other fields. */
  readonly derived: boolean;
  /** The fields that a derived one was declared with or has been seen to read. */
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
  constructor(config: FieldConfig, position = -1) {
    const { name, mapping = name, sortType } = config;
    if (typeof name !== 'string') throw new DataError('config', `A field has no name: ${plainText(config)}`);
    this.name = name;
    this.config = config;
    this.type = fieldTypes.need(config.type ?? 'auto');
    this.depends = new Set(listOf(config.depends));
    this.derived = Boolean(config.calculate ?? (config.convert && config.depends));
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

  /** The cell that a row holds. Not for derived fields. */
  cellIn(row: object): Cell {
    const raw = this.read(row);
    if (this.passes(raw)) return raw;
    const { defaultValue } = this.config;
    return this.toCell(raw !== undefined || typeof defaultValue === 'function' ? raw : defaultValue);
  }

  toCell(raw: unknown): Cell {
    if (raw === null || raw === undefined || raw !== raw) return null;
    const { config } = this;
    if (typeof raw === 'string' && !this.#keepsBlankText && !raw.trim()) return null;
    if (config.fits && !config.fits(raw)) return raw;
    const own = this.derived ? undefined : config.convert;
    try {
      const value = own ? own(raw, {}) : this.type.convert(raw, config);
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
