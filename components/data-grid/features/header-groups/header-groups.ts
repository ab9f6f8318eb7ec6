// Headings above runs of columns.
import { css } from 'lit';
import { listOf } from '../../../../core/values/own-keys.js';
import { differ, type GridColumn, type GridContext, type GridFeature } from '../../kernel/index.js';

const styles = css`
  .heading-row {
    display: flex;
    height: var(--_row-height);
  }

  .heading-row > * {
    flex: none;
    align-content: center;
    overflow: clip;
    padding-inline: var(--_space);
    white-space: nowrap;
  }

  [part='header-group'] {
    border-bottom: 1px solid var(--_border);
    border-inline-end: 1px solid var(--_border);
    color: var(--_text);
  }

  .heading-row > :not([part]):has(+ [part]) {
    border-inline-end: 1px solid var(--_border);
  }

  [part='header-group'] > span {
    position: sticky;
    inset-inline-start: calc(var(--_covered, 0px) + var(--_space));
  }
`;

const pathOf = (column: GridColumn): readonly string[] => listOf(column.config.group);

/** The runs of neighbours that have the same headings down to `level`, and are pinned alike. */
function runsAt(columns: readonly GridColumn[], level: number): GridColumn[][] {
  const identity = (column: GridColumn): string =>
    JSON.stringify([column.config.pinned, pathOf(column).slice(0, level + 1)]);
  const runs: GridColumn[][] = [];
  columns.forEach((column, index) => {
    if (index > 0 && identity(column) === identity(columns[index - 1])) runs.at(-1)?.push(column);
    else runs.push([column]);
  });
  return runs;
}

export function create(grid: GridContext, signal: AbortSignal): GridFeature {
  const { parts } = grid;
  let rows: HTMLElement[] = [];
  let drawnFor: unknown[] = [];

  function setDepth(depth: number): void {
    if (depth === rows.length) return;
    grid.headerRowCount += depth - rows.length;
    for (const row of rows) row.remove();
    rows = Array.from({ length: depth }, (_, level) =>
      Object.assign(document.createElement('div'), {
        className: 'heading-row',
        role: 'row',
        ariaRowIndex: String(level + 1),
      }),
    );
    parts.headerRow.before(...rows);
    parts.headerRow.ariaRowIndex = String(depth + 1);
  }

  function cellFor(run: GridColumn[], level: number): HTMLElement {
    const [first, last] = [run[0], run[run.length - 1]];
    const text = pathOf(first)[level];
    const cell = document.createElement('div');
    cell.style.width = `${last.offset + last.width - first.offset}px`;
    if (!grid.ask('stick', cell, first, last))
      cell.style.setProperty('--_covered', `${grid.coveredWidth.start}px`);
    if (text === undefined) return Object.assign(cell, { ariaHidden: 'true' });
    cell.part.add('header-group');
    cell.append(Object.assign(document.createElement('span'), { textContent: text }));
    return Object.assign(cell, {
      role: 'columnheader',
      ariaColIndex: String(first.index + 1),
      ariaColSpan: String(run.length),
    });
  }

  signal.addEventListener('abort', () => setDepth(0));
  return {
    styles,
    arrangeColumns(columns) {
      setDepth(Math.max(0, ...columns.map(({ group }) => listOf(group).length)));
      return columns;
    },
    drawn() {
      // The headings of all columns are drawn, so a scroll changes nothing.
      const inputs = [grid.columns.visible, grid.viewport.width];
      if (!differ(inputs, drawnFor)) return;
      drawnFor = inputs;
      rows.forEach((row, level) =>
        row.replaceChildren(...runsAt(grid.columns.visible, level).map((run) => cellFor(run, level))),
      );
    },
  };
}
