import { css } from 'lit';

export const styles = css`
  :host {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  :host([collapsed]) {
    flex-grow: 0 !important;
    flex-basis: auto !important;
    height: fit-content !important;
    min-height: auto !important;
  }

  [part~='base'] {
    display: flex;
    flex: 1 1 auto;
    min-height: 0;
  }

  [part~='base']:not(.framed) {
    overflow: hidden;
    border-radius: inherit;
  }

  [part~='base']:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 2;
    border: var(--_focus-ring);
    border-radius: var(--_radius);
    pointer-events: none;
  }

  :host(:not([frame], [collapsed])) [part='header'] {
    border-bottom: 1px solid var(--_border);
  }
`;
