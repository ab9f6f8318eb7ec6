import { displayText } from '../../core/values/display.js';
import { define } from '../../core/element/define.js';
import { Column } from './kernel/columns/column-element.js';
import { DataGrid } from './data-grid.js';

define('mu-column', Column);
define('mu-data-grid', DataGrid);

// A page's first use of Intl loads the locale data, which takes longer than drawing the first rows does.
globalThis.requestIdleCallback?.(() => [0, new Date()].map((value) => displayText(value, {})));

declare global {
  interface HTMLElementTagNameMap {
    'mu-column': Column;
    'mu-data-grid': DataGrid;
  }
}

export { Column, DataGrid };
export type {} from '../../core/drag/drop-events.js';
export type { ColumnAction } from './features/actions/index.js';
export type * from './features/details/events.js';
export type * from './features/editing/events.js';
export type { ExportOptions } from './features/export/export.js';
export type * from './features/ranges/events.js';
export type { GridState } from './features/state/grid-state.js';
export type { CellContext, ColumnConfig } from './kernel/columns/column-config.js';
export type { GridContext } from './kernel/context.js';
export type {
  BeforeEditDetail,
  ColumnChangeDetail,
  EditDetail,
  EditSource,
  ItemEventDetail,
  SelectionChangeDetail,
  SortChangeDetail,
} from './kernel/events.js';
export type { GridCell, GridFeature, GridMenuEntry } from './kernel/feature.js';
export { defineGridFeature, type GridFeatureDefinition } from './kernel/registry.js';
