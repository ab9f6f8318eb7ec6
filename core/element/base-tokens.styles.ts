import { css } from 'lit';

// Elements use `tokens`. The grid uses this part of it, which is in a file of its own so that it loads no more.
// Each public token is read once, here, into a private one with its default. Giving the public ones values
// on :host instead would hide those that a page or a theme sets further up.
export const baseTokens = css`
  :host {
    --_font: var(--mu-font-family, system-ui, sans-serif);
    --_font-size: var(--mu-font-size, 0.8125rem);
    --_row-height: calc(var(--mu-row-height, 2rem) + var(--mu-density, 0) * 0.375rem);
    --_space: calc(var(--mu-spacing, 0.75rem) + var(--mu-density, 0) * 0.1875rem);
    --_radius: var(--mu-radius, 0.375rem);
    --_surface: var(--mu-color-surface, light-dark(#fff, #16181d));
    --_surface-alt: var(--mu-color-surface-alt, light-dark(#f6f7f9, #1e2128));
    --_text: var(--mu-color-text, light-dark(#1b1f27, #e4e7ec));
    --_muted: var(--mu-color-text-muted, light-dark(#555e6d, #a2aab8));
    --_border: var(--mu-color-border, light-dark(#d7dbe2, #363b46));
    --_line: var(--mu-color-line, light-dark(#eceef2, #262a32));
    --_accent: var(--mu-color-accent, light-dark(#2259d1, #80abff));
    --_danger: var(--mu-color-danger, light-dark(#b9231c, #ff958c));
    --_hover: var(--mu-color-hover, color-mix(in srgb, var(--_text) 4%, var(--_surface)));
    --_selected: var(--mu-color-selected, color-mix(in srgb, var(--_accent) 13%, var(--_surface)));
    --_focus-ring: 2px solid var(--mu-color-focus, var(--_accent));

    box-sizing: border-box;
    color: var(--_text);
    font-family: var(--_font);
    font-size: var(--_font-size);
    line-height: 1.4;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }

  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
