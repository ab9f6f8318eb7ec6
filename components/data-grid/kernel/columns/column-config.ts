import type { TemplateResult } from 'lit';
import type { FormatContext } from '../../../../core/values/display.js';
import type { Model } from '../../../../core/data/model/model.js';

export interface CellContext {
  /** The value as the column would show it without a renderer. */
  text: string;
  column: ColumnConfig;
}

/** Gets the column's values that are not missing. A result that is not text is shown as a value is. */
export type Summarize = { summarize(values: unknown[]): unknown }['summarize'];

export interface ColumnAction {
  /** The button's text; with an icon, its name and tooltip. */
  label: string;
  /** The name of a `mu-icon`. */
  icon?: string;
  handler(record: Model): unknown;
  disabled?(record: Model): boolean;
}

export interface ColumnConfig {
  /** Default: the field. */
  id?: string;
  /** The field to show. A path such as `address.city` reads nested data. */
  field?: string;
  /** The header. Default: made from the field's name. */
  text?: string;
  /** A field type to show the values as. In a store with inferred fields, they sort and filter as it too. */
  type?: string;
  /** In pixels. Default: what the header and a sample of the rows need. */
  width?: number;
  minWidth?: number;
  /** The column's share of the width that the others leave. */
  flex?: number;
  hidden?: boolean;
  /** Default: `end` for numbers, otherwise `start`. */
  align?: 'start' | 'center' | 'end';
  /** Options for `Intl.NumberFormat` or `Intl.DateTimeFormat`. */
  format?: FormatContext['options'];
  /** Each is true unless it is turned off. */
  sortable?: boolean;
  resizable?: boolean;
  movable?: boolean;
  /** Keeps the column in sight at that side. */
  pinned?: 'start' | 'end';
  /** A heading above this column and its neighbours that have the same. A list nests headings. */
  group?: string | readonly string[];
  /** Wraps the text, and makes each row as high as it needs. */
  wrap?: boolean;
  /** What the column shows for each group, and in a last row for all records. */
  summary?: 'sum' | 'average' | 'min' | 'max' | 'count' | Summarize;
  /** How the column menu and the filter row filter it. Default: by its type. `none` turns that off. */
  filter?: 'text' | 'number' | 'date' | 'boolean' | 'set' | 'none';
  /** Whether a grid with `editing` lets its cells be changed. Default: whether it has an `editor`. */
  editable?: boolean | { test(record: Model): boolean }['test'];
  /** The tag of the field that edits it, or a function that makes one. Default: by its type. */
  editor?: string | { make(record: Model): HTMLElement }['make'];
  /** Buttons to show in each row. */
  actions?: readonly ColumnAction[];
  /** Draws a cell. Text that it returns is shown as text, never as markup. */
  renderer?(
    value: unknown,
    record: Model,
    context: CellContext,
  ): string | number | TemplateResult | Node | null | undefined;
}
