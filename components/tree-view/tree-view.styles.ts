import { css } from 'lit';

export const styles = css`
  .base {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }

  [part='scroller'] {
    flex: 1 1 auto;
    min-height: 0;
    overflow: hidden auto;
    outline: none;
    contain: strict;
    contain-intrinsic-inline-size: 18rem;
    overflow-anchor: none;
    scrollbar-color: color-mix(in srgb, var(--_muted) 55%, var(--_surface)) var(--_surface);
    scrollbar-width: thin;
  }

  .probe {
    position: absolute;
    height: var(--_row-height);
    visibility: hidden;
  }

  [part='body'] {
    position: relative;
    overflow: clip;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }

  [part~='row'] {
    position: absolute;
    inset-inline: 0;
    top: 0;
    display: flex;
    align-items: center;
    height: var(--_row-height);
    padding-inline: calc(var(--_space) / 3) var(--_space);
    outline: none;
    white-space: nowrap;
    contain: strict;
  }

  @media (hover: hover) {
    [part~='row']:hover {
      background: var(--_hover);
    }
  }

  [part~='row'][part~='row-selected'] {
    background: var(--_selected);
  }

  [part~='row-error'] {
    box-shadow: inset 0 0 0 1px var(--_danger);
  }

  [part~='row']:focus-visible {
    border-radius: var(--_radius);
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  .check {
    display: grid;
    flex: none;
    place-content: center;
    align-self: stretch;
    padding-inline: 0.125em 0.625em;
  }

  [part='checkbox'] {
    width: 1.125em;
    height: 1.125em;
    margin: 0;
    accent-color: var(--_accent);
    font: inherit;
  }

  [part='icon'] {
    margin-inline-end: 0.5em;
    color: var(--_muted);
  }

  [part='icon'][name^='folder'] {
    color: var(--_accent);
  }

  [part='label'] {
    overflow: hidden;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
  }

  [part='editor'] {
    flex: 1;
    min-width: 0;
    height: calc(100% - 0.375rem);
    margin-inline-start: -0.25em;
    padding: 0 0.25em;
    border: 0;
    border-radius: calc(var(--_radius) / 2);
    outline: var(--_focus-ring);
    outline-offset: -1px;
    background: var(--_field-bg);
    color: inherit;
    font: inherit;
    -webkit-user-select: text;
    user-select: text;
  }

  [part='editor'][aria-invalid] {
    outline-color: var(--_danger);
  }

  [part='editor'] + [part='label'] {
    display: none;
  }

  @media (forced-colors: active) {
    [part~='row'][part~='row-selected'] {
      --_muted: HighlightText;
      --_accent: HighlightText;
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
