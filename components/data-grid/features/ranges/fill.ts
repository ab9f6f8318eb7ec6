import type { ListSource } from '../../../../core/data/access/list-source.js';
import { valueOf } from '../../../../core/data/fields/field.js';
import { localeOf } from '../../../../core/element/localize.js';
import type { GridColumn, GridContext } from '../../kernel/index.js';
import { blockOf, type Area, type Block, type Point } from '../../support/area.js';
import { typedText } from '../../support/cell-text.js';
import type { Ranges } from './ranges.js';
import { seriesFrom, wrapped } from './series.js';
import { whenLoaded } from '../../support/when-loaded.js';

/** The area stretched to a point, along the axis on which that is further away. */
export function stretched(area: Area, { line, column }: Point): Area {
  const down = Math.max(area.top - line, line - area.bottom);
  const across = Math.max(area.start - column, column - area.end);
  return down >= across
    ? { ...area, top: Math.min(area.top, line), bottom: Math.max(area.bottom, line) }
    : { ...area, start: Math.min(area.start, column), end: Math.max(area.end, column) };
}

/** Fills the rest of `whole` from the part of it that is `from`. */
export function fill(grid: GridContext, ranges: Ranges, from: Area, whole: Area): void {
  const [source, block] = [blockOf(grid, from), blockOf(grid, whole)];
  const count = source.indexes.length * source.columns.length;
  if (count > 0 && count < block.indexes.length * block.columns.length)
    void whenLoaded(grid, source.indexes, 'change', () => fillBlock(grid, ranges, source, block));
}

function fillBlock(grid: GridContext, ranges: Ranges, source: Block, block: Block): void {
  const rows = grid.source as ListSource;
  const [height, width] = [block.indexes.length, block.columns.length];
  const { indexes } = source;
  const locale = localeOf(grid.host);
  const valueAt = (index: number, column: GridColumn): unknown => valueOf(column.cellAt(rows, index));
  const isVertical = width === source.columns.length;
  const first = isVertical
    ? block.indexes.indexOf(source.indexes[0])
    : block.columns.indexOf(source.columns[0]);
  const { length } = isVertical ? indexes : source.columns;
  const series = isVertical
    ? source.columns.map((column) =>
        seriesFrom(
          indexes.map((index) => valueAt(index, column)),
          locale,
        ),
      )
    : indexes.map((index) =>
        seriesFrom(
          source.columns.map((column) => valueAt(index, column)),
          locale,
        ),
      );

  ranges.write('fill', { ...block, height, width }, (row, column) => {
    const place = (isVertical ? row : column) - first;
    if (place >= 0 && place < length) return undefined;
    if (isVertical) return { value: series[column](place) };
    // The next column may be of another type, and takes the value as it would a pasted one.
    const origin = source.columns[wrapped(place, length)];
    const value = series[row](place);
    const isAlike = origin.shownAs?.type === block.columns[column].shownAs?.type;
    return isAlike ? { value } : { text: typedText(origin, value, locale) };
  });
}
