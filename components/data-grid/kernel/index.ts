// The kernel as features see it: the context, the hooks, and the types and small functions that go with them.
export { arrange, finishArranging } from './arrange.js';
export { PlacedCell, CellView, controlsIn, isEnabled } from './cell-view.js';
export type { ColumnConfig, PlacedColumn } from './columns/column-config.js';
export type { ColumnChanges } from './columns/column-set.js';
export { GridColumn } from './columns/column.js';
export { TextRuler } from './columns/measure.js';
export { sortBy } from './columns/sorting.js';
export type { GridContext, GridHost } from './context.js';
/** @internal */
export type { GridParts } from './context.js';
export { KERNEL_EVENTS } from './events.js';
export { contextOf, featureOf, needFeature } from './feature-set.js';
export type { GridFeature, GridMenuEntry } from './feature.js';
export type { HeaderCell } from './header-cell.js';
export { differ } from './inputs.js';
export { HEADER, keyOfLine, lineOfKey, plainLines, type ExtraLine, type Lines } from './lines.js';
export { option } from './members.js';
export { forward } from './navigation.js';
export { refusalOf, shows } from './refusals.js';
export { defineGridFeature, definitions } from './registry.js';
export type { RowView } from './row-view.js';
export { bindingOf, keyListener, type Binding } from './keys.js';
