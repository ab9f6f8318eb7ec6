import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-flex;
    flex: none;
    width: var(--mu-icon-size, 1.2308em);
    height: var(--mu-icon-size, 1.2308em);
    vertical-align: -0.25em;
  }

  :host([hidden]) {
    display: none;
  }

  svg,
  ::slotted(*) {
    width: 100%;
    height: 100%;
  }

  .filled {
    fill: currentColor;
  }

  .outlined {
    fill: none;
    stroke: currentColor;
    stroke-width: var(--mu-icon-stroke, 1.4);
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;
