import { css } from 'lit';
import { stickyInRows } from '../../support/sticky.styles.js';

export const styles = css`
  ${stickyInRows}

  [part='body']:has([part='editor-message']:not(:empty)) {
    overflow-clip-margin: 4rem;
  }

  [part='body'] > [part~='row'][part~='row-editing'] {
    z-index: 1;
    contain: layout style;
  }

  [part~='cell'][part~='cell-editing'] {
    position: relative;
    overflow: visible;
  }

  .editor {
    position: absolute;
    inset: 0;
    white-space: normal;
    cursor: auto;
    user-select: text;
  }

  /* In the flow, so that a row of wrapped text is as high as its editor. */
  .wraps > [part~='cell'].wrap:has(mu-textarea-field) {
    display: grid;
    align-content: stretch;
    padding: 0;
  }

  .wraps > .wrap > .editor:has(mu-textarea-field) {
    position: relative;
    inset: 0;
    min-width: 0;
  }

  .wraps:has(+ [part='edit-bar']) .editor:not(:has(mu-textarea-field)) {
    max-height: calc(var(--_row-height) - 4px);
  }

  .wraps:has(+ [part='edit-bar']) > .wrap > .editor:has(mu-textarea-field) {
    margin: 2px 2px 1px;
  }

  .wraps:has(+ [part='edit-bar']) > .wrap mu-textarea-field::part(input) {
    padding-block: calc((var(--_row-height) - 6px - 1lh) / 2);
  }

  mu-textarea-field::part(input) {
    min-height: 0;
    padding-block: calc((var(--_row-height) - 1px - 1lh) / 2);
    resize: none;
  }

  [part='editor'] {
    text-align: inherit;
  }

  [part~='row-editing']:has(+ [part='edit-bar']) {
    border-bottom-color: transparent;
    background: var(--_selected);
  }

  [part~='row-editing']:has(+ [part='edit-bar']) .editor {
    inset: 2px 2px 1px;
    border: 1px solid var(--mu-field-border-color, light-dark(#848c9a, #6f7888));
  }

  [part='editor-message']:not(:empty) {
    position: absolute;
    inset-inline-start: 0;
    top: calc(100% + 2px);
    z-index: 2;
    width: max-content;
    max-width: max(100%, 16rem);
    padding: 0.2em calc(var(--_space) * 0.75);
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_danger);
    color: var(--_surface);
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
    pointer-events: none;
  }

  [part='editor-message'].above {
    top: auto;
    bottom: calc(100% + 2px);
  }

  [part~='cell']:last-child:not(:first-child) [part='editor-message'] {
    inset-inline: auto 0;
  }

  /* Messages are wider than their cells, so only the one being worked on shows. */
  [part~='row-editing']:has(.editor:focus-within > [part='editor-message']:not(:empty))
    .editor:not(:focus-within)
    > [part='editor-message'] {
    visibility: hidden;
  }

  [virtualkeyboardpolicy] {
    caret-color: transparent;
    cursor: inherit;
    white-space: nowrap;
  }

  [data-composing] {
    position: relative;
  }

  [data-composing]::after {
    content: attr(data-composing);
    position: absolute;
    inset: 2px;
    align-content: center;
    padding-inline: calc(var(--_space) - 2px);
    background: var(--_surface);
    text-decoration: underline;
  }

  [part='body'] > [part='edit-bar'] {
    background: var(--_selected);
  }

  [part='body'] > [part='error-bar'] {
    background: color-mix(in srgb, var(--_danger) 8%, var(--_surface));
  }

  :is([part='edit-bar'], [part='error-bar']) > [part~='cell'] {
    position: sticky;
    inset-inline-start: 0;
    max-width: var(--_view-width);
  }

  .bar {
    display: flex;
    gap: calc(var(--_space) / 2);
    align-items: center;
  }

  [part='edit-bar'] .bar {
    justify-content: end;
  }

  .bar-message {
    overflow: hidden;
    color: var(--_danger);
    text-overflow: ellipsis;
  }

  .bar > mu-button {
    flex: none;
  }

  .bar > mu-button::part(button) {
    height: calc(var(--_row-height) - 7px);
    min-height: 0;
  }
`;
