import { css } from 'lit';

/** The surface of a menu or a picker. A popup inherits from where it is in the DOM, so this resets text. */
export const overlayStyles = css`
  .overlay {
    width: max-content;
    max-width: calc(100vw - 8px);
    padding: 0;
    overflow: auto;
    overscroll-behavior: contain;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_overlay-shadow);
    color: var(--_text);
    font-weight: 400;
    text-align: start;
    white-space: normal;
    cursor: default;
  }
`;
