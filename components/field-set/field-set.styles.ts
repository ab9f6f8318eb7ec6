import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    min-width: 0;
  }

  fieldset {
    min-width: 0;
    margin: 0;
    padding: calc(var(--_space) / 2) var(--_space) var(--_space);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  legend {
    padding: 0 0.375rem;
    font-weight: 600;
  }

  :host([disabled]) legend {
    color: var(--_muted);
  }

  button {
    display: flex;
    align-items: center;
    gap: 0.25rem;
    min-height: 1.5rem;
    cursor: pointer;
  }

  button:focus-visible {
    outline-offset: 2px;
  }

  slot {
    display: grid;
    gap: var(--_space);
  }

  ::slotted(:is(button, mu-button):not([full-width])) {
    justify-self: start;
  }

  :host([collapsed]) slot {
    display: none;
  }

  :host([collapsed]) fieldset {
    padding-block: 0;
    border-color: var(--_border) transparent transparent;
    border-radius: 0;
  }

  :host([collapsed]) mu-icon {
    rotate: -90deg;
  }

  :host([collapsed]:dir(rtl)) mu-icon {
    rotate: 90deg;
  }
`;
