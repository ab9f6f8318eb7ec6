import { css } from 'lit';

export const styles = css`
  :host {
    --_gap: 0px;
    --_item-height: var(--_row-height);
  }

  :host([layout='tiles']) {
    --_gap: calc(var(--_space) * 2 / 3);
  }

  .base {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
    padding: calc(var(--_gap) / 2);
  }

  [part='scroller'] {
    flex: 1 1 auto;
    min-height: 0;
    overflow: hidden auto;
    outline: none;
    contain: strict;
    contain-intrinsic-inline-size: 24rem;
    overflow-anchor: none;
    scrollbar-color: color-mix(in srgb, var(--_muted) 55%, var(--_surface)) var(--_surface);
    scrollbar-width: thin;
  }

  .probe {
    position: fixed;
    top: 0;
    width: calc(var(--mu-tile-width, 13rem) + var(--_gap));
    height: calc(var(--_item-height) + var(--_gap));
    visibility: hidden;
  }

  [part='body'] {
    position: relative;
    overflow: clip;
  }

  [part~='item'] {
    position: absolute;
    inset-inline-start: calc(100% * var(--_place) / var(--_per-line) + var(--_gap) / 2);
    top: calc(var(--_gap) / 2);
    align-content: center;
    width: calc(100% / var(--_per-line) - var(--_gap));
    min-height: var(--_item-height);
    padding: calc(var(--_space) / 2) var(--_space);
    overflow: clip;
    border-bottom: 1px solid var(--_line);
    outline: none;
    overflow-wrap: anywhere;
  }

  .fixed [part~='item'] {
    height: var(--_item-height);
  }

  :host([layout='tiles']) [part~='item'] {
    align-content: start;
    padding-block: calc(var(--_space) * 0.75);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  @media (hover: hover) {
    [part~='item']:hover {
      background: var(--_hover);
    }
  }

  .base [part~='item'][part~='item-selected'] {
    background: var(--_selected);
  }

  :host([layout='tiles']) [part~='item-selected'] {
    border-color: var(--_accent);
  }

  [part~='item']:focus-visible {
    border-radius: var(--_radius);
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  [part~='item-error'] {
    box-shadow: inset 0 0 0 1px var(--_danger);
  }

  [part~='item-loading']::after {
    content: '';
    display: block;
    width: 60%;
    height: 0.6em;
    border-radius: 1em;
    background: var(--_line);
  }

  [part~='item'] a {
    color: var(--_accent);
  }

  [part~='item'] img {
    max-width: 100%;
  }

  [part~='item'] small {
    color: var(--_muted);
    font-size: 0.925em;
  }

  @media (forced-colors: active) {
    .base [part~='item'][part~='item-selected'] {
      --_focus-ring: 2px solid HighlightText;
      --_muted: HighlightText;
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
