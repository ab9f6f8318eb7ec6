// For a file that states the types of its values, as a workbook, Parquet and Arrow do.
import type { FieldConfig } from '../fields/field.js';

export type StatedKind = 'number' | 'boolean' | 'date' | 'string';

/** A value of another type than its column's stays as it is. */
export const FITS: Record<StatedKind, FieldConfig['fits']> = {
  number: (raw) => typeof raw === 'number',
  boolean: (raw) => typeof raw === 'boolean',
  date: (raw) => typeof raw !== 'number',
  string: (raw) => typeof raw === 'string',
};
