import { css } from 'lit';

/** Native checkboxes and radio buttons, each with its text. */
export const choiceStyles = css`
  .choice {
    display: inline-flex;
    align-items: baseline;
    gap: 0.5rem;
    padding-block: 0.1875rem;
  }

  .choice input {
    flex: none;
    align-self: start;
    width: 1rem;
    height: 1rem;
    margin: calc((1lh - 1rem) / 2) 0;
    accent-color: var(--_accent);
    font: inherit;
  }

  .choice input:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: 2px;
  }

  .invalid .choice input:not(:focus-visible) {
    outline: 1px solid var(--_danger);
    outline-offset: 1px;
  }

  .choice [part='label'] {
    flex: initial;
    padding: 0;
    font-weight: inherit;
  }

  :host([compact]) .body > .choice {
    display: flex;
    align-items: center;
    height: 100%;
    padding: 0 var(--_space);
  }

  :host([compact]) .choice input {
    align-self: center;
  }
`;
