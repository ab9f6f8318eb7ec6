import type { Row } from '../../values/own-keys.js';
import type { FieldConfig } from '../fields/field.js';
import type { FieldSpec } from '../model/schema.js';
import type { RowSource } from '../table/row-source.js';
import type { FileNotes } from './file-notes.js';

export interface ResultSet {
  /** For a write: the saved rows, if the server returns them. A row with `success: false` was refused. */
  rows: readonly object[];
  /** How many rows there are on all pages. */
  total?: number;
  /** Fields that the reply describes. */
  fields?: readonly FieldSpec[];
  metaData?: Row;
  /** For a read: the rows are as they were, as a 304 says, so the store keeps those that it has. */
  unchanged?: boolean;
  /** @internal A flat store's rows in another form than objects, in place of `rows`, which is then empty. */
  rowSource?: RowSource;
  /** @internal The fields that a reader of text found, for a store that declares none. */
  inferred?: readonly FieldConfig[];
  /** @internal How a file was read. */
  notes?: FileNotes;
  /** @internal The HTTP reply that had the rows. `mayBeRead` says that a redirect may have made a write a GET. */
  response?: { status: number; headers: Headers; mayBeRead?: boolean };
}
