import { lastAtMost } from '../../../../core/values/sorted-search.js';
import type { GridColumn } from './column.js';

const WIDEST_BY_DEFAULT = 320;
const NARROWEST_FLEX = 96;

/** Gives each column a width and an offset, and returns their total. */
export function layOutColumns(
  columns: readonly GridColumn[],
  available: number,
  contentWidth: (column: GridColumn) => number,
): number {
  const shares = new Map<GridColumn, number>();
  for (const column of columns) {
    const { width, flex, minWidth } = column.config;
    if (flex) shares.set(column, flex);
    const own = flex
      ? (minWidth ?? NARROWEST_FLEX)
      : (width ?? Math.min(contentWidth(column), WIDEST_BY_DEFAULT));
    column.width = Math.max(own, minWidth ?? (width === undefined ? column.minWidth : 1));
  }
  // With no flexible column, those of text that have no width of their own take up the slack.
  if (shares.size === 0) {
    for (const column of columns) {
      if (column.config.width === undefined && column.align === 'start') shares.set(column, column.width);
    }
  }

  for (let isSettled = false; !isSettled;) {
    let room = available;
    let parts = 0;
    for (const column of columns) {
      if (!shares.has(column)) room -= column.width;
      parts += shares.get(column) ?? 0;
    }
    // A column whose share is below its least width keeps that width, and the rest share what is left.
    const squeezed = [...shares].filter(([column, share]) => (room * share) / parts < column.width);
    for (const [column] of squeezed) shares.delete(column);
    isSettled = squeezed.length === 0;
    for (const [column, share] of isSettled ? shares : []) {
      column.width = Math.floor((room * share) / parts + 1e-6);
      room -= column.width;
      parts -= share;
    }
  }

  let offset = 0;
  for (const column of columns) {
    column.offset = offset;
    offset += column.width;
  }
  return offset;
}

/** The columns that overlap the span, with one more on each side. */
export function columnsWithin(columns: readonly GridColumn[], start: number, end: number): GridColumn[] {
  const indexAt = (offset: number): number => lastAtMost(columns.length, (at) => columns[at].offset, offset);
  return columns.slice(Math.max(0, indexAt(start) - 1), indexAt(end - 1) + 2);
}
