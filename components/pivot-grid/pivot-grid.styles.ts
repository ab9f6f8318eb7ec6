import { css } from 'lit';
import { expanderStyles } from '../data-grid/support/expander.js';

export const styles = css`
  /* Where the table would get less than its basis, the chooser goes below it. */
  .base {
    display: flex;
    flex: 1 1 auto;
    flex-wrap: wrap;
    gap: 1px;
    min-height: 0;
    overflow: hidden auto;
    background: var(--_border);
  }

  .table {
    position: relative;
    display: flex;
    flex: 1000 1 24rem;
    flex-direction: column;
    min-width: 0;
    min-height: min(10rem, 100%);
    max-height: 100%;
    background: var(--_surface);
  }

  .table:has(> [hidden]) {
    min-height: 10rem;
  }

  /* The figures are those of before, until the new ones have been worked out. */
  .table[aria-busy] mu-data-grid {
    opacity: 0.55;
  }

  .table[aria-busy]::after {
    content: '';
    position: absolute;
    inset: 0 0 auto;
    height: 3px;
    background: linear-gradient(90deg, #0000, var(--_accent), #0000) 0 / 24rem;
    animation: sweep 0.8s linear infinite;
    forced-color-adjust: none;
  }

  @keyframes sweep {
    to {
      background-position: 24rem;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    .table[aria-busy]::after {
      animation: none;
    }
  }

  mu-data-grid {
    flex: 1 1 auto;
    border: 0;
    border-radius: 0;
  }

  .messages:has([part='message']) {
    margin: auto;
  }

  [part='message'] {
    max-width: 36em;
    margin: 0;
    padding: calc(var(--_space) * 2);
    color: var(--_muted);
    text-align: center;
    text-wrap: balance;
    overflow-wrap: anywhere;
  }

  [part='note'] {
    margin: 0;
    padding: 0.5em var(--_space);
    border-top: 1px solid var(--_border);
    background: color-mix(in srgb, var(--_warning) 7%, var(--_surface));
    color: var(--_warning);
  }

  .sample {
    display: none;
    padding-inline: var(--_space);
  }
`;

/** For the inner grid's shadow root, where `::part()` cannot tell rows and cells by what they hold. */
export const cellStyles = css`
  ${expanderStyles}

  [part~='cell'][role='rowheader'] {
    padding-inline-start: calc(var(--_space) + var(--_depth, 0) * 1.25em);
  }

  [role='rowheader'] [part='expander'] {
    margin-block-start: -0.15em;
    margin-inline: -1.5em 0.25em;
  }

  [role='rowheader'][aria-expanded] {
    cursor: pointer;
    user-select: none;
  }

  [role='rowheader'][aria-expanded],
  [part~='figure-subtotal'],
  [part~='figure-grand-total'] {
    font-weight: 600;
  }

  [part~='label-missing'] {
    color: var(--_muted);
    font-style: italic;
  }

  [part~='row']:has([aria-expanded='true']),
  [part~='cell']:has([part~='figure-grand-total']) {
    background-color: color-mix(in srgb, var(--_surface-alt) 70%, var(--_surface));
  }
`;
