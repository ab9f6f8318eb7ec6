import { css } from 'lit';
import { tokens } from '../../../../core/element/tokens.styles.js';

const [, controlTokens] = tokens;

export const styles = css`
  ${controlTokens}

  .base > .status {
    bottom: var(--_file-bar-height, 0);
  }

  [part='file-bar'] {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0.25em var(--_space);
    align-items: center;
    order: 1;
    margin-top: auto;
    padding: calc(var(--_space) / 2) var(--_space);
    border-top: 1px solid var(--_border);
    background: var(--_surface-alt);
    color: var(--_muted);
  }

  [part='file-bar'] mu-button {
    position: relative;
    flex: none;
  }

  [part='file-status'] {
    flex: 1 1 12em;
    min-width: 0;
    max-height: 8.5em;
    overflow: auto;
    overflow-wrap: anywhere;
  }

  [part='file-status']:has([part='file-warning']) {
    flex-basis: max(20em, 100% - 12em);
  }

  [part='file-settings'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    min-width: 0;
    margin-inline: -0.5em;
    font-size: 0.9em;
  }

  [part~='file-setting']::part(button) {
    height: 2.25em;
    padding-inline: 0.5em 0.65em;
    font-weight: 400;
  }

  [part~='file-setting'],
  [part~='file-setting'] mu-menu {
    font-size: inherit;
  }

  [part='file-setting-label'],
  .file-hint {
    color: var(--_muted);
  }

  [part='file-setting-value'] {
    color: var(--_text);
    font-weight: 500;
  }

  .file-hint {
    margin-inline-start: 0.5em;
    font-size: 0.9em;
  }

  .file-name {
    padding-inline: 0.5em;
    color: var(--_danger);
    overflow-wrap: anywhere;
  }

  [part='file-warning'] {
    display: block;
    margin-block: 0.25em;
    padding-inline: 0.5em;
    border-inline-start: 3px solid var(--_warning);
    color: var(--_text);
  }

  .takes-file::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 5;
    border: 2px dashed var(--_accent);
    border-radius: inherit;
    background: color-mix(in srgb, var(--_accent) 10%, transparent);
    pointer-events: none;
  }
`;
