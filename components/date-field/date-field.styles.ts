import { css } from 'lit';

export const styles = css`
  [part='calendar'] {
    padding: 0.5rem;
    user-select: none;
  }

  .months {
    display: flex;
    align-items: center;
  }

  #month {
    flex: 1;
    font-weight: 600;
    text-align: center;
  }

  [part='calendar'] button {
    display: flex;
    align-items: center;
    justify-content: center;
    min-width: 1.75rem;
    height: var(--_control-height);
    color: var(--_muted);
  }

  .months mu-icon + mu-icon {
    margin-inline-start: -0.8em;
  }

  [part='calendar'] .today {
    width: 100%;
    color: var(--_accent);
    font-weight: 500;
  }

  table {
    width: 100%;
    border-spacing: 2px;
    font: inherit;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }

  th {
    height: 1.5rem;
    color: var(--_muted);
    font-weight: 500;
  }

  td {
    width: var(--_control-height);
    height: var(--_control-height);
    padding: 0;
    border-radius: var(--_radius);
  }

  td:not([aria-disabled], [aria-selected]):hover,
  [part='calendar'] button:enabled:hover {
    background: var(--_control-bg-hover);
    cursor: pointer;
  }

  td:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: 1px;
  }

  [part~='day-outside'] {
    color: var(--_muted);
  }

  [part~='day-today'] {
    box-shadow: inset 0 0 0 1px var(--_accent);
    font-weight: 600;
  }

  [part~='day-selected'] {
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
  }

  [part~='day-disabled'],
  .today:disabled {
    opacity: 0.45;
  }

  [part~='day-disabled'] {
    text-decoration: line-through;
  }

  @media (forced-colors: active) {
    [part~='day-selected'] {
      border: 2px solid Highlight;
    }
  }
`;
