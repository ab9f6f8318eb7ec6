import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex: none;
    min-width: 0;
    min-height: 0;
    background: var(--_bar-bg);
  }

  [part='toolbar'] {
    display: flex;
    flex: 1;
    gap: calc(var(--_space) / 2);
    align-items: center;
    min-width: 0;
    padding: calc(var(--_space) / 2) calc(var(--_space) * 2 / 3);
    overflow: auto;
    scrollbar-width: none;
    white-space: nowrap;
  }

  :host([vertical]) {
    width: fit-content;
    max-height: 100%;
  }

  :host([vertical]) [part='toolbar'] {
    flex-direction: column;
    align-items: stretch;
    padding: calc(var(--_space) / 2);
  }

  ::slotted(*) {
    flex: none;
  }

  ::slotted(mu-button) {
    max-width: none;
  }

  ::slotted([data-mu-overflow]) {
    display: none !important;
  }

  :host(:not([vertical])) [part='more'] {
    margin-inline-start: auto;
  }
`;
