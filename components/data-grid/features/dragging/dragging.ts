import { css } from 'lit';
import { cellOf, schemaOf } from '../../../../core/data/access/records.js';
import { attachRecordList, type RecordList } from '../../../../core/drag/record-list.js';
import type { GridContext, GridFeature, RowView } from '../../kernel/index.js';

// Dragging over text would select it, and so would a long press.
const styles = css`
  [part='body'] {
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }

  /* A cell that awaits an input method counts as editable, so its text is selected all the same. */
  [virtualkeyboardpolicy]::selection {
    background: transparent;
  }
`;

function listOf(grid: GridContext): RecordList {
  const { host } = grid;
  const rowAt = (index: number): RowView | undefined =>
    index < 0 ? undefined : grid.body.rows.find((row) => row.index === index);
  /** Rows and their cells only: what a detail holds is not the row's to drag. */
  const rowIn = (path: EventTarget[]): RowView | undefined =>
    grid.body.rows.find(({ element, index }) => index >= 0 && path.includes(element));

  return {
    host,
    indexFromEvent(event) {
      const row = rowIn(event.composedPath());
      return (row && grid.body.locate(row.element)?.index) ?? -1;
    },
    placeAt({ clientY }) {
      const top = grid.parts.header.getBoundingClientRect().bottom + 1;
      const y = Math.max(clientY, top);
      for (const { element, index } of grid.body.rows) {
        const box = element.getBoundingClientRect();
        if (index >= 0 && y < box.bottom) return { index, isAfter: y > box.top + box.height / 2 };
      }
      return undefined;
    },
    elementAt: (index) => rowAt(index)?.element,
    lineAt(index, isAfter) {
      const box = rowAt(index)?.element;
      return box && { box, edge: isAfter ? 'bottom' : 'top' };
    },
    textOf(record) {
      const schema = schemaOf(record);
      const cells = grid.columns.visible.flatMap((column) =>
        column.shownAs ? { column, cell: cellOf(record, column.shownAs) } : [],
      );
      const named =
        cells.find(
          ({ column, cell }) => cell && typeof cell === 'string' && column.id !== schema.idProperty,
        ) ?? cells[0];
      return named?.column.textOf(named.cell) ?? '';
    },
    isSelected: ({ key }) => grid.selection.has(key),
    shows: (index) => grid.selection.isShown(index),
    reveal(index) {
      grid.viewport.reveal(grid.lines.lineOf(index));
      grid.viewport.flush();
    },
    focusAt(index) {
      const line = index < 0 ? -1 : grid.lines.lineOf(index);
      grid.goTo(line < 0 ? grid.cursor.row : line, grid.cursor.column);
    },
  };
}

/** Rows that can be reordered, and moved or copied to and from other elements. */
export function create(grid: GridContext, signal: AbortSignal): GridFeature {
  // The zones' listeners are on the grid itself, so they need not go when it is disconnected.
  signal.addEventListener('abort', attachRecordList(listOf(grid)));
  return { styles };
}
