import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }

  [part='tooltip'] {
    max-width: min(22em, 100vw - 8px);
    padding: 0.3em 0.65em;
    border-color: transparent;
    background: var(--mu-tooltip-background, var(--_text));
    color: var(--mu-tooltip-color, var(--_surface));
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }
`;
