import { cellOf } from '../../../../core/data/access/records.js';
import { attachNodeList } from '../../../tree-view/drop-nodes.js';
import type { DropRules } from '../../../tree-view/drop-places.js';
import type { GridContext } from '../../kernel/index.js';

/** A grid has no properties for these, as only a tree grid has a use for them. */
function rulesOf(host: Element): DropRules {
  const delay = Number.parseFloat(host.getAttribute('expand-delay') ?? '');
  return {
    appendOnly: host.hasAttribute('append-only'),
    allowContainerDrops: host.hasAttribute('allow-container-drops'),
    allowParentInserts: host.hasAttribute('allow-parent-inserts'),
    expandDelay: delay >= 0 ? delay : undefined,
  };
}

export function attachDragging(grid: GridContext): () => void {
  const { host, viewport: rows } = grid;
  return attachNodeList({
    host,
    rules: () => rulesOf(host),
    // Inside the zones for flat rows, which are on the grid itself, and so asked before them.
    area: grid.parts.scroller,
    rows() {
      rows.flush();
      return grid.body.rows.filter(({ index }) => index >= 0);
    },
    textOf(record) {
      const column = grid.columns.visible.find(({ shownAs: field }) => field);
      return column?.shownAs ? column.textOf(cellOf(record, column.shownAs)) : '';
    },
    isSelected: ({ key }) => grid.selection.has(key),
    reveal(index) {
      rows.reveal(grid.lines.lineOf(index));
      rows.flush();
    },
    focusAt: (index) => grid.goTo(grid.lines.lineOf(index), grid.cursor.column),
  });
}
