import { css } from 'lit';
import { bareButtonStyles } from '../button/bare-button.styles.js';

export const chromeStyles = css`
  ${bareButtonStyles}

  [part~='base'] {
    flex-direction: column;
    outline: none;
  }

  [part='header'] {
    position: relative;
    display: flex;
    flex: none;
    gap: 0.125rem;
    align-items: center;
    min-height: calc(var(--_control-height) + 0.25rem);
    padding-inline: var(--_space) 0.25rem;
    background: var(--mu-panel-header-background, var(--_surface-alt));
    box-shadow: var(--mu-panel-header-shadow, none);
    color: var(--mu-panel-header-color, var(--_text));
  }

  [part='icon'] {
    margin-inline-end: 0.375em;
  }

  [part='heading'] {
    flex: 1;
    min-width: 0;
    overflow: hidden;
    font-family: var(--mu-heading-font-family, inherit);
    font-variant: var(--mu-heading-font-variant, normal);
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part~='tool'] {
    display: grid;
    flex: none;
    place-items: center;
    width: max(1.5rem, var(--_control-height) - 0.375rem);
    aspect-ratio: 1;
    cursor: pointer;
  }

  [part~='tool']:hover {
    background: color-mix(in srgb, currentColor 11%, transparent);
  }

  [part='body']:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  [part='content'],
  .middle,
  .filled[part='body'] {
    display: flex;
    flex: 1 1 auto;
    min-height: 0;
  }

  [part='content'] {
    flex-direction: column;
    overflow: hidden;
    background: var(--_surface);
  }

  slot[name]::slotted(*) {
    flex: none;
  }

  slot[name='top']::slotted(:is(mu-toolbar, mu-paging-toolbar)) {
    border-block-end: 1px solid var(--_border);
  }

  slot[name='bottom']::slotted(:is(mu-toolbar, mu-paging-toolbar)) {
    border-block-start: 1px solid var(--_border);
  }

  slot[name='start']::slotted(mu-toolbar) {
    border-inline-end: 1px solid var(--_border);
  }

  slot[name='end']::slotted(mu-toolbar) {
    border-inline-start: 1px solid var(--_border);
  }

  [part='body'] {
    position: relative;
    flex: 1 1 auto;
    min-width: 0;
    padding: var(--mu-panel-padding, var(--_space));
    overflow: auto;
    scrollbar-width: thin;
  }

  .filled[part='body'] {
    flex-direction: column;
    padding: 0;
  }

  .filled ::slotted(:not(mu-window, mu-menu, mu-tooltip)) {
    flex: 1 1 auto;
    min-height: 0;
    border: 0;
    border-radius: 0;
  }

  .used[part='footer'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    justify-content: end;
    padding: calc(var(--_space) * 0.75) var(--_space);
    border-top: 1px solid var(--_border);
    background: var(--_bar-bg);
  }

  /* In a frame, the header lies on the frame, and the content is the well that the middle slice would be. */
  [part='frame'] > [part='frame-mc'] {
    background: var(--mu-frame-mc, none);
    box-shadow: none;
  }

  .framed > [part='content'] {
    /* Unless it is positioned, axe takes the frame behind it for its background. */
    position: relative;
    border-radius: var(--_radius);
    outline: 1px solid var(--_frame-line);
  }

  .framed > [part='header'] {
    margin-bottom: 1px;
    border-radius: var(--_radius) var(--_radius) 0 0;
  }
`;
