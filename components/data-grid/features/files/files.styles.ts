import { css } from 'lit';

export const styles = css`
  [part='file-bar'] {
    display: flex;
    flex: none;
    gap: var(--_space);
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
    min-width: 0;
    max-height: 8.5em;
    overflow: auto;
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
