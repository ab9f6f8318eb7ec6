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
  /** Takes the place of `get<Role>`. */
  getterName?: string;
  /** Takes the place of `set<Role>`. */
  setterName?: string;
}

export interface FieldConfig {
  name: string;
  /** `auto` (the default), `string`, `int`, `number`, `boolean`, `date`, `array`, or a defined type. */
  type?: string;
  /** Used when a row lacks the field. A function is called for each new record. */
  defaultValue?: unknown;
  /** Where a row holds the value: a path, an index or a function. */
  mapping?: string | number | ((row: Record<string, Untyped>) => unknown);
  /**
   * Replaces the type's conversion. It may read other fields, as `data.name` or `data.get('name')`, and is
   * recomputed when they change. With `depends` the field is a calculated one, which cannot be set.
   */
  convert?: (raw: Untyped, data: Readonly<Record<string, Untyped>>) => unknown;
  /** Computes the value from other fields, again whenever one that it read changes. */
  calculate?: (data: Readonly<Record<string, Untyped>>) => unknown;
  depends?: string | readonly string[];
  serialize?: (value: Untyped) => unknown;
  /** What is written for a value that has been emptied, such as `''` for a server that refuses `null`. */
  emptyValue?: unknown;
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
  /** The same as `allowBlank`. */
  allowEmpty?: boolean;
  /** Ext JS's way to ask that a missing value be `null`, as it always is here. */
  useNull?: true;
  /** The message for a value that cannot be converted, or that a validator with no message refuses. */
  errorMessage?: string;
  /** Makes a value invalid if another record of the same store has it. */
  unique?: boolean;
  /** The format that a date is read and written in, such as `Y-m-d`. */
  dateFormat?: string;
  /** The format that a date is read in, before `dateFormat`. */
  dateReadFormat?: string;
  dateWriteFormat?: string;
  /** For an `array` that travels as text. */
  separator?: string;
  /** For an `array`: converts each item, as `Number` does. */
  map?: (item: Untyped) => unknown;
  validators?: ValidatorConfig | readonly ValidatorConfig[];
  reference?: string | ReferenceConfig;
  /** @internal Set on inferred fields: which raw values the type may convert. The others stay as they are. */
  fits?: (raw: unknown) => boolean;
  /** @internal Set on an inferred field whose values are objects: the fields of those. */
  members?: readonly FieldConfig[];
}
