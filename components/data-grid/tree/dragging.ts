import { attachNodeList } from '../../tree-view/drop-nodes.js';
import type { GridEngine } from '../engine.js';

export function attachDragging(grid: GridEngine): () => void {
  const { host, rows } = grid;
  return attachNodeList({
    host,
    // Inside the zones for flat rows, which are on the grid itself, and so asked before them.
    area: grid.parts.scroller,
    rows() {
      rows.flush();
      return grid.body.rows.filter(({ index }) => index >= 0);
    },
    textOf({ $values: values }) {
      const column = grid.columns.visible.find(({ field }) => field);
      return column?.field ? column.textOf(values.cell(column.field)) : '';
    },
    isSelected: ({ key }) => grid.selection.has(key),
    reveal(index) {
      rows.reveal(grid.lines.lineOf(index));
      rows.flush();
    },
    focusAt: (index) => grid.goTo(grid.lines.lineOf(index), grid.cursor.column),
  });
}
