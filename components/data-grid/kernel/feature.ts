// The hooks of a feature. Those that are not marked as internal are frozen; support/hooks.ts has the ones by
// which features call on each other.
import type { CSSResult } from 'lit';
import type { Model } from '../../../core/data/model/model.js';
import type { CellView } from './cell-view.js';
import type { ColumnConfig, PlacedColumn } from './columns/column-config.js';
import type { GridColumn } from './columns/column.js';
import type { Lines } from './lines.js';
import type { RowView } from './row-view.js';

/** A column that is on show. */
export interface ShownColumn {
  readonly id: string;
  /** The name of the field that it shows, if it shows one. */
  readonly field: string | undefined;
  /** The words of its header. */
  readonly text: string;
  /** Its options, with the user's changes. */
  readonly config: ColumnConfig;
}

/** The header of a column. The element is reused for other columns. */
export interface GridHeader {
  readonly element: HTMLElement;
  readonly column: ShownColumn;
}

/** A cell that shows a record. The element is reused for other records and columns. */
export interface GridCell {
  readonly element: HTMLElement;
  readonly column: ShownColumn;
  /** The cell's record. A store makes its records when they are first read, so `value` is cheaper. */
  readonly record: Model;
  /** What the record has in the column's field; `null` if that is missing or unreadable. */
  readonly value: unknown;
}

/** An entry of a column's menu. */
export interface GridMenuEntry {
  /** What the entry says. It is shown as text. */
  text: string;
  /** The name of a `mu-icon` to show before the text. */
  icon?: string;
  /** Makes it an entry that shows whether it is `checked`. */
  type?: 'checkbox' | 'radio';
  checked?: boolean;
  disabled?: boolean;
  /** Leaves the menu open once the entry has been chosen. */
  keepOpen?: boolean;
  submenu?: GridMenuEntry[];
  /** Called when the user chooses the entry. */
  run?(): void;
}

/** What a feature does in one grid. The hooks of a paint are listed in the order in which it calls them. */
export interface GridFeature {
  /** CSS for the grid's shadow root, for as long as the feature is on. */
  styles?: string | CSSStyleSheet | CSSResult;
  /** Called at the start, and whenever the grid is connected again. The signal aborts when it is disconnected. */
  connected?(signal: AbortSignal): void;
  /** @internal The language has changed. Rows and cells are drawn anew; this is for the feature's other text. */
  reword?(): void;
  /** @internal Adds or reorders columns. Call `columns.invalidate()` to have it asked again. */
  arrangeColumns?(columns: PlacedColumn[]): PlacedColumn[];
  /** @internal Wraps the lines of the features before it. Called often, so it should keep what it works out. */
  arrangeLines?(inner: Lines): Lines;
  /** @internal Whether it gives rows levels or lets them open, which makes the grid a tree grid. */
  nestsRows?(): boolean;
  /** @internal */
  prepare?(): void;
  /** @internal Columns to draw although they are out of view. */
  keptColumns?(): Iterable<GridColumn>;
  /** @internal Lines to draw although they are out of view. */
  keptLines?(): Iterable<number>;
  /** Called for each header in view, at every paint. */
  drawHeader?(header: GridHeader): void;
  /** @internal For every row at every paint. Rows are reused, so a hook also undoes what no longer applies. */
  drawRow?(row: RowView): void;
  /** @internal Fills a record's cell in the grid's place, if it returns true. */
  fillCell?(cell: CellView, row: RowView): boolean;
  /** @internal As `drawCell`, for the cells of extra lines and placeholders too. */
  drawAnyCell?(cell: CellView, row: RowView): void;
  /**
   * Called for a record's cell when it comes into view, when the store, the columns or the selection have
   * changed, and after `repaint()`. Elements are reused, so it also undoes what no longer applies.
   */
  drawCell?(cell: GridCell): void;
  /** Called after each paint. It is the one hook that may read the layout. */
  drawn?(): void;
  /** @internal While the feature works in slices, settles when that has ended. The grid shows that it is busy. */
  working?(): Promise<void> | undefined;
  /** @internal Opens whatever folds the record at an index of the store away. */
  unfold?(index: number): void;
  /** With `column-menu`, the feature's entries for a column, which go between two separators. */
  menuEntries?(column: ShownColumn): (GridMenuEntry | false | undefined)[];
  /** What the grid's `state` keeps for the feature, as plain JSON; `undefined` while the user has changed nothing. */
  saveState?(): unknown;
  /** Gets what `saveState` gave, perhaps in an earlier release of the page, so it should check it. */
  restoreState?(state: unknown): void;
}
