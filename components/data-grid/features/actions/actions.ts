// Columns of buttons.
import { css, html, nothing } from 'lit';
import { say } from '../../../../core/element/localize.js';
import { report } from '../../../../core/events/report.js';
import '../../../icon/index.js';
import type { ColumnConfig, GridContext, GridFeature, HeaderCell } from '../../kernel/index.js';

const styles = css`
  [part~='cell-actions'] {
    padding-inline: 4px;
  }

  [part~='cell-actions'] > span {
    display: flex;
    gap: 2px;
    justify-content: center;
  }

  [part='action'] {
    display: grid;
    flex: none;
    place-content: center;
    min-width: 26px;
    height: min(26px, var(--_row-height) - 3px);
    padding: 0 0.4em;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: var(--_accent);
    font: inherit;
    cursor: pointer;
  }

  [part='action']:has(mu-icon) {
    padding: 0;
    color: var(--_muted);
  }

  [part='action']:enabled:hover {
    background: color-mix(in srgb, var(--_text) 9%, transparent);
    color: var(--_text);
  }

  [part='action']:disabled {
    opacity: 0.4;
    cursor: default;
  }

  [part='action']:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }
`;

const widthOf = (actions: NonNullable<ColumnConfig['actions']>): number =>
  actions.reduce((width, { icon, label }) => width + (icon ? 28 : 16 + label.length * 7.5), 16);

export function create({ host }: GridContext): GridFeature {
  const headerWidthOf = (text = ''): number => (text ? 32 + text.length * 8 + (host.columnMenu ? 28 : 0) : 0);
  return {
    styles,
    arrangeColumns: (columns) =>
      columns.map((column) =>
        column.actions && !column.flex
          ? {
              ...column,
              width: column.width ?? Math.max(widthOf(column.actions), headerWidthOf(column.text)),
            }
          : column,
      ),

    drawHeader({ column, label }: HeaderCell) {
      if (column.config.actions && !column.text) label.textContent = say(host, 'Actions');
    },

    fillCell(cell, { index }) {
      const { actions } = cell.column.config;
      const record = actions && host.store?.getAt(index);
      if (!record) return false;
      const buttons = actions.map(({ label, icon, handler, disabled }) => {
        let isDisabled = true;
        try {
          isDisabled = disabled?.(record) ?? false;
        } catch (error) {
          report(error);
        }
        return html`<button
          part="action"
          type="button"
          aria-label=${label}
          title=${icon ? label : nothing}
          ?disabled=${isDisabled}
          @click=${() => handler(record)}
        >
          ${icon ? html`<mu-icon name=${icon}></mu-icon>` : label}
        </button>`;
      });
      cell.showContent(buttons, 'cell cell-actions');
      return true;
    },
  };
}
