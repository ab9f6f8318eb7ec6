import { css, unsafeCSS } from 'lit';
import { stickyInRows } from '../../support/sticky.styles.js';
import { expanderStyles } from '../../support/expander.js';

const own = css`
  ${stickyInRows}

  /* Rows that stick must be in the flow. They all share the one cell of this grid. */
  [part='body'] {
    display: grid;
    grid-template: 100% / 100%;
  }

  [part='body'] > :is([part~='group-row'], [part~='summary-row']) {
    background: var(--_surface-alt);
    font-weight: 600;
  }

  [part='body'] > [part~='group-row'] {
    border-bottom-color: var(--_border);
    cursor: pointer;
    user-select: none;
  }

  [part='body'] > :is(.stuck, [part~='summary-row']) {
    position: sticky;
    grid-area: 1 / 1;
  }

  [part='body'] > .stuck {
    top: var(--_stuck-at);
    z-index: calc(9 - var(--_level));
  }

  [part='body'] > [part~='summary-row'] {
    top: auto;
    bottom: 0;
    z-index: 1;
    align-self: end;
    border-top: 1px solid var(--_border);
    border-bottom: 0;
  }

  .group-heading {
    position: sticky;
    inset-inline-start: var(--_space);
    display: inline-flex;
    gap: 0.4em;
    align-items: center;
    max-width: 100%;
    padding-inline-start: calc(var(--_level) * 1.25em);
    vertical-align: top;
  }

  [part='group-label'] {
    overflow: clip;
    min-width: 0;
    text-overflow: ellipsis;
  }

  /* A summary that is still being worked out. */
  :is([part~='group-row'], [part~='summary-row']) [aria-busy] {
    color: var(--_muted);
    font-style: italic;
    font-weight: 400;
  }

  .group-field,
  [part='group-count'] {
    color: var(--_muted);
    font-weight: 400;
  }
`;

export const styles = unsafeCSS(expanderStyles.cssText + own.cssText);
