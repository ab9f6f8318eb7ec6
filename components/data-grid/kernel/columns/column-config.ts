import type { TemplateResult } from 'lit';
import type { FormatContext } from '../../../../core/values/display.js';
import type { Model } from '../../../../core/data/model/model.js';

export interface CellContext {
  /** The value as the column would show it without a renderer. */
  text: string;
  column: ColumnConfig;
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
  /** Draws a cell. Text that it returns is shown as text, never as markup. */
  renderer?(
    value: unknown,
    record: Model,
    context: CellContext,
  ): string | number | TemplateResult | Node | null | undefined;
}

export type PlacedColumn = ColumnConfig & { id: string };
