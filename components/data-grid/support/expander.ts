import { css, html, type TemplateResult } from 'lit';

/** The arrow of a row that opens. The row's `aria-expanded` turns it. */
export const expander: TemplateResult = html`<span part="expander" aria-hidden="true"></span>`;

export const expanderStyles = css`
  [part='expander'] {
    display: inline-grid;
    flex: none;
    place-content: center;
    width: 1.25em;
    height: 1.25em;
    color: var(--_muted);
    vertical-align: middle;
  }

  [part='expander']::before {
    content: '';
    width: 0.45em;
    height: 0.45em;
    border: solid currentColor;
    border-width: 1.5px 1.5px 0 0;
    rotate: 45deg;
    translate: -0.1em;
  }

  [part='expander']:dir(rtl)::before {
    rotate: -135deg;
    translate: 0.1em;
  }

  [aria-expanded='true'] [part='expander']::before {
    rotate: 135deg;
    translate: 0 -0.1em;
  }
`;
