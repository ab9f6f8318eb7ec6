// What a grid does beyond showing, sorting and selecting is a feature: a folder of its own, listed in
// features.ts, and loaded only when the grid's properties or columns ask for it. The grid draws nothing
// until the features that it wants have come.
//
// A feature's module exports `create(grid, signal)`. The signal aborts when the feature is no longer wanted,
// and the grid's rows and cells are then made anew. To take a key or a click before the grid does, listen on
// `grid.parts.scroller` with `{ capture: true, signal }` and call `preventDefault()`. Listeners on anything
// outside the grid must also go in `disconnected`.
import type { CSSResult } from 'lit';
import type { RowView } from './body.js';
import type { CellView } from './cell-view.js';
import type { ColumnConfig } from './columns/column-config.js';
import type { GridColumn } from './columns/column.js';
import type { HeaderCell } from './header.js';

/** A line that shows no record, such as the header of a group. */
export interface ExtraLine {
  /** Unique and lasting, as a record's key is. */
  key: string;
  part: string;
  /** How many of the first columns one cell covers. */
  span: number;
  /** Fills a cell, with `cell.showContent`. */
  fill(cell: CellView, isSpanning: boolean): void;
}

/** The rows that the grid shows, counted from 0. Without features they are the store's. */
export interface Lines {
  count: number;
  /** The index in the store of a line's record; -1 for an extra line. */
  indexAt(line: number): number;
  /** The line of the record at that index of the store; -1 if it is folded away. */
  lineOf(index: number): number;
  extraAt(line: number): ExtraLine | undefined;
  /** The line of the extra one with that key, or -1. */
  lineOfExtra(key: string): number;
}

export type PlacedColumn = ColumnConfig & { id: string };

/** The hooks are listed in the order in which a paint calls them. */
export interface GridFeature {
  styles?: CSSResult;
  /** The language has changed. Rows and cells are drawn anew; this is for the feature's other text. */
  reword?(): void;
  /** Adds or reorders columns. Call `grid.columns.invalidate()` to have it asked again. */
  arrangeColumns?(columns: PlacedColumn[]): PlacedColumn[];
  /** Wraps the lines of the features before it. Called often, so it should keep what it works out. */
  arrangeLines?(inner: Lines): Lines;
  prepare?(): void;
  /** Columns and lines to draw although they are out of view. */
  keptColumns?(): Iterable<GridColumn>;
  keptLines?(): Iterable<number>;
  drawHeader?(cell: HeaderCell): void;
  /** For every row at every paint. Rows and cells are reused, so a hook also undoes what no longer applies. */
  drawRow?(row: RowView): void;
  /**
   * Fills a record's cell in the grid's place, if it returns true. It and `drawCell` run when the store, the
   * columns or the selection have changed, and after `grid.repaint()`.
   */
  fillCell?(cell: CellView, row: RowView): boolean;
  drawCell?(cell: CellView, row: RowView): void;
  /** After the paint. The one hook that may read the layout. */
  drawn?(): void;
  disconnected?(): void;
}
