import { define } from '../../core/element/define.js';
import '../data-grid/index.js';
import { PivotGrid } from './pivot-grid.js';

define('mu-pivot-grid', PivotGrid);

declare global {
  interface HTMLElementTagNameMap {
    'mu-pivot-grid': PivotGrid;
  }
}

export { PivotGrid };
export { definePivotAggregate } from '../../core/data/pivot/aggregates.js';
export type {
  PivotAggregate,
  PivotDimension,
  PivotLayout,
  PivotValue,
} from '../../core/data/pivot/layout.js';
