import { css } from 'lit';

export const styles = css`
  :host {
    --mu-label-width: 100%;
    --_column: var(--mu-form-column-width, 14rem);
    --_gap: calc(var(--_space) * 4 / 3);
    --_padding: var(--mu-panel-padding, var(--_gap));
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  :host([label-align='side']) {
    --mu-label-width: var(--mu-form-label-width, 8rem);
    --_column: var(--mu-form-column-width, 20rem);
  }

  mu-load-mask {
    flex: 1 1 auto;
  }

  [part='body'] {
    flex: 1 1 auto;
    min-height: 0;
    padding: var(--_padding);
    overflow: auto;
  }

  [part='fields'] {
    --_share: calc((100% + var(--_gap)) / var(--_columns, 1) - var(--_gap) - 0.1px);
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, max(var(--_column), var(--_share))), 1fr));
    gap: var(--_space) var(--_gap);
    align-items: start;
  }

  ::slotted(:is([full-width], fieldset, h2, h3, h4, hr, p, mu-dataview-field, mu-field-set, mu-tab-panel)) {
    grid-column: 1 / -1;
  }

  ::slotted(:is(button, mu-button):not([full-width])) {
    justify-self: start;
  }

  [part='error'] {
    margin-bottom: var(--_space);
    padding: calc(var(--_space) * 2 / 3) var(--_space);
    border: 1px solid color-mix(in srgb, var(--_danger) 45%, var(--_surface));
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_danger) 7%, var(--_surface));
    color: var(--_danger);
    overflow-wrap: anywhere;
  }

  [part='error']:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: 1px;
  }

  [part='footer'] {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: calc(var(--_space) * 2 / 3);
    align-items: center;
    justify-content: end;
    padding: var(--_space) var(--_padding);
    border-top: 1px solid var(--_line);
  }
`;
