import { css } from 'lit';

export const styles = css`
  .entry {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    align-self: stretch;
    min-width: 0;
  }

  .entry input {
    flex: 1 1 4rem;
    width: 0;
    min-height: calc(var(--_control-height) - 2px);
  }

  :host([compact]) .entry {
    flex-wrap: nowrap;
    overflow: hidden;
  }

  :host([compact]) .entry input {
    min-height: 0;
  }

  [part='tag'] {
    display: flex;
    align-items: center;
    max-width: calc(100% - 3px);
    min-height: calc(var(--_control-height) - 8px);
    margin-block: 3px;
    margin-inline-start: 3px;
    padding-inline: 0.5rem;
    border-radius: calc(var(--_radius) * 0.67);
    outline: 1px solid transparent;
    background: var(--_selected);
  }

  [part='tag'] button {
    display: grid;
    flex: none;
    align-self: stretch;
    place-items: center;
    width: 1.5rem;
    margin-inline-end: -0.5rem;
    border-radius: inherit;
    color: var(--_muted);
    font-size: 0.85em;
    cursor: pointer;
  }

  [part='tag'] span,
  [part~='option'] span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='popup']:popover-open {
    display: flex;
    flex-direction: column;
    width: 10rem;
    overflow: hidden;
  }

  #list {
    position: relative;
    max-height: calc(var(--_row-height) * 8.5);
    overflow: hidden auto;
    overscroll-behavior: contain;
    outline: 0;
  }

  .canvas {
    position: relative;
    overflow: clip;
  }

  .probe {
    position: absolute;
    height: var(--_row-height);
  }

  [part~='option'] {
    position: absolute;
    inset-inline: 0;
    display: flex;
    align-items: center;
    gap: 0.5rem;
    height: var(--_row-height);
    padding-inline: calc(var(--_space) * 0.75);
  }

  [part~='option']:hover {
    background: var(--_hover);
  }

  [part~='option'][part~='option-active'] {
    outline: var(--_focus-ring);
    outline-offset: -2px;
    border-radius: calc(var(--_radius) - 1px);
    background: var(--_selected);
  }

  [part~='option-selected'] {
    font-weight: 600;
  }

  [part~='option'] mu-icon {
    color: var(--_accent);
  }

  [part='status'] {
    padding: 0.4375rem calc(var(--_space) * 0.75);
    color: var(--_muted);
  }
`;
