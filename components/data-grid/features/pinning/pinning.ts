// Columns that stay in sight at either side.
import { css } from 'lit';
import type {
  GridColumn,
  GridContext,
  GridFeature,
  HeaderCell,
  PlacedCell,
  PlacedColumn,
} from '../../kernel/index.js';
import { stickyInRows } from '../../support/sticky.styles.js';

/** Pinned columns that would leave less than this for the others scroll with them. */
const LEAST_ROOM = 80;

const styles = css`
  ${stickyInRows}

  [part='scroller'] [data-pinned] {
    position: sticky;
    z-index: 1;
    background-color: inherit;
  }

  [part='header'] [data-pinned] {
    background: var(--mu-bar-background, var(--_surface-alt));
  }

  [part~='row-error'] > [data-pinned] {
    box-shadow:
      inset 0 1px var(--_danger),
      inset 0 -1px var(--_danger);
  }

  [data-pinned='start last'] {
    border-inline-end: 1px solid var(--_border);
  }

  [data-pinned='end first'] {
    border-inline-start: 1px solid var(--_border);
  }

  [data-pinned='start last'] [part='resize-handle']::after {
    border-color: transparent;
  }
`;

export function create(grid: GridContext, signal: AbortSignal): GridFeature {
  const pinned = (side?: string): GridColumn[] =>
    grid.columns.having('pinned').filter(({ config }) => !side || config.pinned === side);
  const widthOf = (side: string): number => pinned(side).reduce((sum, { width }) => sum + width, 0);
  let hasRoom = true;
  signal.addEventListener('abort', () => (grid.coveredWidth = { start: 0, end: 0 }));

  function stick(element: HTMLElement, first: GridColumn, last = first): boolean {
    const { visible } = grid.columns;
    const side = hasRoom && first.config.pinned === last.config.pinned ? first.config.pinned : undefined;
    if (!side && !element.dataset.pinned) return false;
    element.style.insetInlineStart = side === 'start' ? `${first.offset}px` : '';
    element.style.insetInlineEnd = side === 'end' ? `${grid.totalWidth - last.offset - last.width}px` : '';
    const neighbour = side === 'start' ? visible[last.index + 1] : visible[first.index - 1];
    if (!side) delete element.dataset.pinned;
    else
      element.dataset.pinned =
        neighbour?.config.pinned === side ? side : `${side} ${side === 'start' ? 'last' : 'first'}`;
    return side !== undefined;
  }

  function draw({ element, column }: PlacedCell, part: string, span = 0): void {
    const last = column.index < span ? grid.columns.visible[span - 1] : column;
    element.part.toggle(part, stick(element, column, last));
  }

  return {
    styles,
    stick,
    arrangeColumns(columns) {
      // The grid's own columns, such as the checkboxes, come first and so must stay with the pinned ones.
      const hasStart = columns.some((column) => column.pinned === 'start');
      const sided = columns.map((column): PlacedColumn =>
        hasStart && column.id[0] === '\0' ? { ...column, pinned: 'start' } : column,
      );
      const rank = ({ pinned: side }: PlacedColumn): number =>
        side === 'start' ? 0 : side === 'end' ? 2 : 1;
      return sided.sort((a, b) => rank(a) - rank(b));
    },
    keptColumns() {
      const [start, end] = [widthOf('start'), widthOf('end')];
      hasRoom = start + end + LEAST_ROOM <= grid.viewport.width;
      grid.coveredWidth = hasRoom ? { start, end } : { start: 0, end: 0 };
      return pinned();
    },
    drawHeader: (cell: HeaderCell) => draw(cell, 'header-cell-pinned'),
    drawAnyCell: (cell, { extra }) => draw(cell, 'cell-pinned', extra?.span),
  };
}
