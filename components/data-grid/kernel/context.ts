// All that a feature sees of the kernel. The kernel's own parts meet through it too.
import type { ListSource } from '../../../core/data/access/list-source.js';
import type { ListController } from '../../../core/element/list-controller.js';
import type { Selection } from '../../../core/element/selection.js';
import type { VirtualParts, VirtualRows } from '../../../core/element/virtual-rows.js';
import type { CellView } from './cell-view.js';
import type { ColumnSet } from './columns/column-set.js';
import type { GridColumn } from './columns/column.js';
import type { GridFeature } from './feature.js';
import type { HeaderCell } from './header-cell.js';
import type { Lines } from './lines.js';
import type { Place, RowView } from './row-view.js';

export type GridHost = HTMLElementTagNameMap['mu-data-grid'];

/** @internal */
export interface GridParts extends VirtualParts {
  header: HTMLElement;
  headerRow: HTMLElement;
}

/** @internal The grid's one tab stop. It holds the key of a line and the id of a column, and so follows them. */
export interface GridCursor {
  /** Where it is as of the last paint: a line or `HEADER`, and a column. */
  readonly row: number;
  readonly column: GridColumn | undefined;
  readonly key: number | string | undefined;
  /** The index in the store of its record, or -1. */
  readonly index: number;
  readonly element: HTMLElement | undefined;
  set(row: number, column?: GridColumn): void;
  /** Finds its line and column again. If either has gone, it takes the one now in that place. */
  resolve(): void;
}

/** @internal The header cells in the DOM. */
export interface DrawnHeader {
  cellAt(column: GridColumn): HeaderCell | undefined;
  locate(node: Node): HeaderCell | undefined;
}

/** @internal The rows in the DOM. */
export interface DrawnBody {
  readonly rows: RowView[];
  rowAt(line: number): RowView | undefined;
  cellAt(line: number, column: GridColumn): CellView | undefined;
  /** What holds a node. Beyond the last column there is a row but no cell. */
  locate(node: Node): Place | undefined;
}

/** @internal The names of the hooks that are functions. */
export type Hook = Exclude<keyof GridFeature, 'styles'>;
/** @internal */
export type Args<Name extends Hook> = Parameters<NonNullable<GridFeature[Name]>>;
/** @internal */
export type Answer<Name extends Hook> = Exclude<ReturnType<NonNullable<GridFeature[Name]>>, undefined>;

/** What a feature is given of the grid that it is in. */
export interface GridContext {
  /** The grid itself: its store, selection, attributes and methods. A feature's events are dispatched on it. */
  readonly host: GridHost;
  /** Has the hooks that draw cells run again at the next paint, and the grid's state saved if it has changed. */
  repaint(): void;
  /** Says something to a screen reader. */
  announce(text: string): void;
  /** An English text in the grid's language, with each `{name}` filled from `values`. */
  say(text: string, values?: Readonly<Record<string, string | number>>): string;

  /** @internal The one way to the store's rows. */
  readonly source: ListSource | undefined;
  /** @internal */
  readonly root: ShadowRoot;
  /** @internal To take a key or a click before the grid does, capture it on the scroller and prevent its default. */
  readonly parts: GridParts;
  /** @internal The rows shown, as the store is now. */
  readonly lines: Lines;
  /** @internal */
  readonly columns: ColumnSet;
  /** @internal */
  readonly list: Pick<ListController, 'fireItemEvent'>;
  /** @internal */
  readonly selection: Selection;
  /** @internal */
  readonly cursor: GridCursor;
  /** @internal Which lines are in view, and when they are painted. */
  readonly viewport: VirtualRows;
  /** @internal */
  readonly header: DrawnHeader;
  /** @internal */
  readonly body: DrawnBody;
  /** @internal The columns in the DOM. The array stays the same for as long as they and their widths do. */
  readonly drawnColumns: readonly GridColumn[];
  /** @internal */
  readonly totalWidth: number;
  /** @internal How many rows the header has. A feature that adds one counts it. */
  headerRowCount: number;
  /** @internal How much of each side is covered by columns that do not scroll. */
  coveredWidth: { start: number; end: number };
  /** @internal Goes up whenever cells must be drawn anew although the store is the same. */
  stamp: number;
  /** @internal */
  readonly isPainting: boolean;
  /** @internal The features that are on, by name and in the order of their hooks. */
  readonly features: ReadonlyMap<string, GridFeature>;
  /** @internal Calls a hook of one feature. If it throws, the grid goes on without that feature. */
  call<Name extends Hook>(feature: string, hook: Name, ...args: Args<Name>): Answer<Name> | undefined;
  /** @internal Calls a hook of each feature, until one answers with something other than `undefined`. */
  ask<Name extends Hook>(hook: Name, ...args: Args<Name>): Answer<Name> | undefined;
  /** @internal The answers of all the features that have one, by their names. */
  answers<Name extends Hook>(hook: Name, ...args: Args<Name>): Map<string, Answer<Name>>;
  /** @internal Calls a hook of every feature. */
  tell<Name extends Hook>(hook: Name, ...args: Args<Name>): void;
  /** @internal Brings `columns` up to date with the declarations and the store. */
  updateColumns(): void;
  /** @internal The line of the record at an index of the store, once whatever folds it away is open. */
  lineToShow(index: number): number;
  /** @internal Moves the cursor, scrolls to it and focuses it. */
  goTo(row: number, column: GridColumn | undefined): void;
}
