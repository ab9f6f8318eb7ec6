import { css } from 'lit';
import { baseTokens } from './base-tokens.styles.js';

// Each `-bg` is a value of `background`, and may be a gradient.
const controlTokens = css`
  :host {
    --_on-accent: var(--mu-color-on-accent, light-dark(#fff, #0c1424));
    --_success: var(--mu-color-success, light-dark(#14692f, #76d79b));
    --_warning: var(--mu-color-warning, light-dark(#8a4b00, #f2b866));
    --_control-height: calc(var(--mu-control-height, 2rem) + var(--mu-density, 0) * 0.375rem);
    --_control-bg: var(--mu-control-background, var(--_surface));
    --_control-bg-hover: var(
      --mu-control-background-hover,
      color-mix(in srgb, var(--_text) 6%, var(--_surface))
    );
    --_control-bg-active: var(
      --mu-control-background-active,
      color-mix(in srgb, var(--_text) 11%, var(--_surface))
    );
    --_control-border: var(--mu-control-border-color, color-mix(in srgb, var(--_text) 10%, var(--_border)));
    --_control-shadow: var(--mu-control-shadow, 0 1px 1px rgb(0 0 0 / 5%));
    --_bar-bg: var(--mu-bar-background, var(--_surface-alt));
    --_overlay-shadow: var(
      --mu-overlay-shadow,
      0 1px 3px rgb(0 0 0 / 10%),
      0 8px 24px light-dark(rgb(16 24 40 / 14%), rgb(0 0 0 / 50%))
    );
    --_field-bg: var(--mu-field-background, var(--_surface));
    --_field-border: var(--mu-field-border-color, light-dark(#848c9a, #6f7888));
    --_field-shadow: var(--mu-field-shadow, 0 0 transparent);
  }
`;

/**
 * Set these on the page or on any element, and they reach all elements inside.
 *
 * @cssprop --mu-font-family - The typeface.
 * @cssprop --mu-font-size - The size of text.
 * @cssprop --mu-heading-font-family - The typeface of headings.
 * @cssprop --mu-heading-font-variant - Their `font-variant`.
 * @cssprop --mu-row-height - The height of a row of a grid, tree or list.
 * @cssprop --mu-control-height - The height of buttons and fields.
 * @cssprop --mu-spacing - The usual gap and padding.
 * @cssprop --mu-radius - The radius of corners.
 * @cssprop --mu-density - -1, 0 or 1. A step adds 6 px to rows and controls, and 3 px to spacing.
 * @cssprop --mu-color-surface - The background.
 * @cssprop --mu-color-surface-alt - The background of bars and headers.
 * @cssprop --mu-color-hover - The background under the pointer.
 * @cssprop --mu-color-selected - The background of what is selected.
 * @cssprop --mu-color-page - A theme's background for your page. No element uses it.
 * @cssprop --mu-color-text - Text.
 * @cssprop --mu-color-text-muted - Hints and other lesser text.
 * @cssprop --mu-color-accent - Primary buttons, checks and marks.
 * @cssprop --mu-color-on-accent - Text on the accent colour.
 * @cssprop --mu-color-danger - Errors.
 * @cssprop --mu-color-success - Success.
 * @cssprop --mu-color-warning - Warnings.
 * @cssprop --mu-color-border - Borders.
 * @cssprop --mu-color-line - The lines between rows.
 * @cssprop --mu-color-focus - The focus ring.
 * @cssprop --mu-control-background - The `background` of a button.
 * @cssprop --mu-control-background-hover - That, under the pointer.
 * @cssprop --mu-control-background-active - That, while pressed.
 * @cssprop --mu-control-border-color - The border of a button.
 * @cssprop --mu-control-shadow - The shadow of a button.
 * @cssprop --mu-field-background - The `background` of a field.
 * @cssprop --mu-field-border-color - The border of a field.
 * @cssprop --mu-field-shadow - The shadow of a field.
 * @cssprop --mu-bar-background - The `background` of toolbars, tab strips and grid headers.
 * @cssprop --mu-overlay-shadow - The shadow of menus and pickers.
 */
export const tokens = [baseTokens, controlTokens];
