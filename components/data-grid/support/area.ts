import type { GridColumn, GridContext } from '../kernel/index.js';

/** A line, and an index among the visible columns. */
export interface Point {
  line: number;
  column: number;
}

/** A rectangle of lines and visible columns. Its edges belong to it. */
export interface Area {
  top: number;
  bottom: number;
  start: number;
  end: number;
}

/** The cells of an area that hold data: no group headers, details, checkboxes or buttons. */
export interface Block {
  /** In the store. */
  indexes: number[];
  columns: GridColumn[];
  /** From the first to the last of them. */
  area: Area;
}

export const areaBetween = (a: Point, b: Point): Area => ({
  top: Math.min(a.line, b.line),
  bottom: Math.max(a.line, b.line),
  start: Math.min(a.column, b.column),
  end: Math.max(a.column, b.column),
});

export const holds = (area: Area | undefined, line: number, column: number): boolean =>
  area !== undefined && line >= area.top && line <= area.bottom && column >= area.start && column <= area.end;

export function columnsOf({ columns }: GridContext, { start, end }: Area): GridColumn[] {
  return columns.visible.slice(start, end + 1).filter(({ source }) => source);
}

export function blockOf(grid: GridContext, area: Area, most = { height: Infinity, width: Infinity }): Block {
  const { lines } = grid;
  const columns = columnsOf(grid, area).slice(0, most.width);
  const indexes: number[] = [];
  let bottom = area.top;
  const last = Math.min(area.bottom, lines.count - 1);
  for (let line = area.top; line <= last && indexes.length < most.height; line++) {
    const index = lines.indexAt(line);
    if (index < 0) continue;
    indexes.push(index);
    bottom = line;
  }
  return { indexes, columns, area: { ...area, bottom, end: columns.at(-1)?.index ?? area.start } };
}
