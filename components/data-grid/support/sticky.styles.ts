import { css } from 'lit';

/**
 * For features that stick something inside a row. Firefox lays out a box with size and layout containment on
 * its own, and what is sticky inside it then comes loose until the next scroll.
 */
export const stickyInRows = css`
  @supports (-moz-appearance: none) {
    [part='body'] > * {
      contain: layout style;
    }
  }
`;
