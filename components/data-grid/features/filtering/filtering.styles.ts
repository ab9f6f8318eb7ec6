import { css } from 'lit';
import { overlayStyles } from '../../../../core/element/overlay.styles.js';
import { tokens } from '../../../../core/element/tokens.styles.js';

const [, controlTokens] = tokens;

export const styles = css`
  ${controlTokens}
  ${overlayStyles}

  [part='filter-bar'] {
    display: flex;
    flex: none;
    align-items: center;
    min-height: calc(var(--_control-height) + var(--_space) + 1px);
    padding-inline: calc(var(--_space) / 2);
    border-bottom: 1px solid var(--_border);
    background: var(--_bar-bg);
  }

  [part='scroller'] ~ [part='filter-bar'] {
    border-top: 1px solid var(--_border);
    border-bottom: 0;
  }

  [part='quick-search'] {
    flex: 0 1 16rem;
  }

  [part='filter-bar'] mu-toolbar {
    flex: 1 0 3rem;
    background: none;
  }

  [part='filter-chip'] {
    max-width: 20rem;
  }

  [part='filter-chip']::part(button) {
    flex-direction: row-reverse;
    height: calc(var(--_control-height) - 0.375rem);
    padding-inline-end: calc(var(--_space) / 2);
    border-color: transparent;
    background: var(--_selected);
    box-shadow: none;
    font-weight: 400;
  }

  [part='clear-filters'] {
    margin-inline-start: auto;
  }

  [part='filter-row'] {
    display: flex;
    height: calc(var(--_row-height) + 0.25rem);
    border-top: 1px solid var(--_border);
    font-weight: 400;
  }

  [part='filter-cell'] {
    flex: none;
    overflow: clip;
    padding: 3px;
  }

  [part='filter-cell']:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  [part='filter-cell'] > * {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  [part='filter-cell'] ::part(box),
  [part='filter-cell'] ::part(button) {
    border: 1px solid var(--_control-border);
    border-radius: var(--_radius);
    box-shadow: none;
    outline-offset: -2px;
  }

  [part='filter-cell'] ::part(input),
  [part='filter-cell'] ::part(button) {
    justify-content: start;
    height: auto;
    padding-inline: calc(var(--_space) - 4px);
    font-weight: 400;
    text-overflow: ellipsis;
  }

  [part='filter-cell'] ::part(icon) {
    color: var(--_muted);
  }

  .popup-anchor {
    position: absolute;
    z-index: 2;
  }

  [part='filter-popup'].overlay {
    --mu-label-width: 100%;
    width: 16rem;
    padding: var(--_space);
    outline: none;
  }

  [part='filter-popup'] > * + :not(:empty, [hidden]),
  [part='filter-popup'] > :not(strong, div) {
    margin-top: calc(var(--_space) * 2 / 3);
  }

  [part='filter-popup'] .note {
    color: var(--_muted);
  }

  [part='filter-popup'] .footer {
    display: flex;
    gap: calc(var(--_space) / 2);
    justify-content: end;
  }
`;
