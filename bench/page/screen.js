// Reads what a grid shows by where its cells are, so that one check serves every grid.
import { layout, pageRows } from '../races/layout.js';
import { columns } from '../races/rows.js';

/** The texts of one column, from the top of the grid down. Rows kept ready out of sight do not count. */
export function visibleTexts(grid, field) {
  const index = columns.findIndex((column) => column.field === field);
  return Array.from(grid.cells(field, index), (cell) => {
    const { top, height } = cell.getBoundingClientRect();
    return { cell, middle: top + height / 2 };
  })
    .filter(({ middle }) => middle > layout.headerHeight && middle < layout.height)
    .sort((a, b) => a.middle - b.middle)
    .slice(0, pageRows)
    .map(({ cell }) => cell.textContent.trim());
}

/** Where in `expect` the page on screen starts, or -1 unless it is a whole page of consecutive rows. */
export function findPage(grid, expect) {
  let start;
  for (const [field, expected] of Object.entries(expect)) {
    const shown = visibleTexts(grid, field);
    if (shown.length < pageRows) return -1;
    start ??= expected.indexOf(shown[0]);
    if (!shown.every((text, row) => text === expected[start + row])) return -1;
  }
  return start;
}
