import { css } from 'lit';

export const styles = css`
  :host {
    --_header-height: var(--mu-header-height, calc(var(--_row-height) + 0.25rem));
  }

  .base {
    --_status-top: var(--_header-height);
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }

  :host([frame]) .base {
    overflow: hidden;
    border-radius: var(--_radius);
  }

  [part='scroller'][role='group'] ~ .status {
    --_status-top: 0;
  }

  [part='scroller'] {
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto;
    outline: none;
    contain: strict;
    contain-intrinsic-inline-size: 40rem;
    overflow-anchor: none;
    scroll-padding-top: var(--_header-height);
    scrollbar-color: color-mix(in srgb, var(--_muted) 55%, var(--_surface)) var(--_surface);
    scrollbar-width: thin;
  }

  .probe {
    position: absolute;
    height: var(--_row-height);
    padding-inline: var(--_space);
    visibility: hidden;
  }

  [part='header'] {
    position: sticky;
    top: 0;
    z-index: 1;
    min-width: 100%;
    border-bottom: 1px solid var(--_border);
    background: var(--mu-bar-background, var(--_surface-alt));
    color: var(--_muted);
    font-weight: 600;
    user-select: none;
  }

  .working::after {
    content: '';
    position: absolute;
    inset: auto 0 -2px;
    z-index: 2;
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
    .working::after {
      animation: none;
    }
  }

  [part='header-row'] {
    display: flex;
    height: var(--_header-height);
  }

  [part='body'] {
    position: relative;
    min-width: 100%;
    overflow: clip;
    isolation: isolate;
  }

  [part='body'] > * {
    position: absolute;
    inset-inline: 0;
    top: 0;
    display: flex;
    height: var(--_row-height);
    border-bottom: 1px solid var(--_line);
    background: var(--_surface);
    contain: strict;
  }

  @media (hover: hover) {
    [part~='row']:hover {
      background: var(--_hover);
    }
  }

  [part~='row'][part~='row-selected'] {
    border-bottom-color: color-mix(in srgb, var(--_accent) 10%, var(--_selected));
    background: var(--_selected);
  }

  [part~='row-error'] {
    box-shadow: inset 0 0 0 1px var(--_danger);
  }

  [part~='cell'],
  [part~='header-cell'] {
    flex: none;
    height: 100%;
    padding-inline: var(--_space);
    outline: none;
    white-space: nowrap;
  }

  /* In the flow and clipped, because a cell that is positioned or scrolls costs the browser a layer. */
  [part~='cell'] {
    align-content: center;
    overflow: clip;
    text-overflow: ellipsis;
    contain: size;
  }

  /* In a right-to-left grid, a value keeps its own direction, so that -5 does not read as 5-. */
  [part~='cell']:dir(rtl) {
    unicode-bidi: plaintext;
    text-align: right;
  }

  [part~='cell'][data-align='end'] {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }

  [part~='cell'][data-align='end']:dir(rtl) {
    text-align: left;
  }

  [part~='cell'][data-align='center'] {
    text-align: center;
  }

  [part~='cell']:focus-visible,
  [part~='header-cell']:focus-visible {
    border-radius: 3px;
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  [part~='cell'] a {
    color: var(--_accent);
  }

  [part~='cell-dirty'] {
    background-image: linear-gradient(135deg, var(--_accent) 5px, transparent 5.5px);
  }

  [part~='cell-dirty']:dir(rtl) {
    background-image: linear-gradient(-135deg, var(--_accent) 5px, transparent 5.5px);
  }

  [part~='cell-invalid'] {
    color: var(--_danger);
    text-decoration: underline dotted;
    text-underline-offset: 3px;
  }

  [part~='row-loading'] [part~='cell']::after {
    content: '';
    display: inline-block;
    width: 60%;
    height: 0.6em;
    border-radius: 1em;
    background: var(--_line);
  }

  [part~='cell-checkbox'],
  [part~='header-cell'].checkbox {
    display: flex;
    align-items: center;
    justify-content: center;
    padding: 0;
  }

  [part='checkbox'] {
    flex: none;
    width: 1.125em;
    height: 1.125em;
    margin: 0;
    accent-color: var(--_accent);
    font: inherit;
  }

  [part~='header-cell'] {
    position: relative;
    display: flex;
    gap: 0.25em;
    align-items: center;
  }

  [part~='header-cell'][data-align='end'] {
    flex-direction: row-reverse;
  }

  [part~='header-cell'][data-align='center'] {
    justify-content: center;
  }

  [aria-sort] {
    cursor: pointer;
  }

  [part~='header-cell-sorted'] {
    color: var(--_text);
  }

  [part='header-text'] {
    overflow: hidden;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
  }

  [part='sort-indicator'] {
    display: none;
    flex: none;
    align-items: center;
    color: var(--_accent);
  }

  [part~='header-cell-sorted'] [part='sort-indicator'] {
    display: flex;
  }

  [part='sort-indicator']::before {
    content: '';
    width: 12px;
    height: 12px;
    background: currentColor;
    clip-path: path('M6 .6l4.3 4.3-1.1 1.1-2.45-2.45V11.4h-1.5V3.55L2.8 6 1.7 4.9z');
    forced-color-adjust: preserve-parent-color;
  }

  [part~='header-cell-descending'] [part='sort-indicator']::before {
    rotate: 180deg;
  }

  [part='sort-indicator']::after {
    content: attr(data-rank);
    font-size: 0.8em;
  }

  [part='resize-handle'] {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 9px;
    touch-action: none;
  }

  [part='resize-handle']::after {
    content: '';
    position: absolute;
    inset-block: 28%;
    inset-inline-end: 0;
    border-inline-end: 1px solid var(--_border);
  }

  @media (pointer: coarse) {
    [part='resize-handle'] {
      width: 20px;
    }
  }

  @media (forced-colors: active) {
    [part~='row'][part~='row-selected'] {
      --_focus-ring: 2px solid HighlightText;
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
