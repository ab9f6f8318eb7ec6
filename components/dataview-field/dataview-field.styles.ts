import { css } from 'lit';

export const styles = css`
  [part='view'] {
    max-height: 20rem;
    border-color: var(--_field-border);
  }

  :host([readonly]) [part='view'],
  .disabled [part='view'] {
    border-color: var(--_border);
  }

  .invalid [part='view'] {
    border-color: var(--_danger);
  }

  /* The view has no baseline that would stay put as it scrolls. */
  [part='field'] {
    align-items: start;
  }

  [part='actions'] {
    display: flex;
    flex-wrap: wrap;
    gap: calc(var(--_space) / 2);
    margin-top: calc(var(--_space) * 2 / 3);
  }
`;
