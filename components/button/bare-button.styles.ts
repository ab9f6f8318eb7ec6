import { css } from 'lit';

/** The native buttons inside an element, such as a header's tools, with none of the browser's own look. */
export const bareButtonStyles = css`
  button {
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
  }

  button:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }
`;
