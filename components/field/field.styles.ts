import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    min-width: 0;
  }

  /* The label is above or beside by wrapping, so a narrow field puts it above by itself. */
  [part='field'] {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
  }

  [part='label'],
  .indent {
    flex: 0 0 var(--mu-label-width, 100%);
    min-width: 0;
  }

  [part='label'] {
    padding-block-end: 0.25rem;
    padding-inline-end: var(--_space);
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  .star {
    margin-inline-start: 0.2em;
    color: var(--_danger);
  }

  .body {
    flex: 1 1 8rem;
    min-width: 0;
  }

  [part='hint'],
  [part='error']:not(:empty) {
    padding-block-start: 0.25rem;
    color: var(--_muted);
    font-size: 0.923em;
    overflow-wrap: anywhere;
  }

  [part='error']:not(:empty) {
    color: var(--_danger);
  }

  .disabled {
    opacity: 0.55;
  }

  [part='box'] {
    display: flex;
    align-items: center;
    min-height: var(--_control-height);
    border: 1px solid var(--_field-border);
    border-radius: var(--_radius);
    background: var(--_field-bg);
    box-shadow: var(--_field-shadow);
  }

  :host([readonly]) [part='box'],
  .disabled [part='box'] {
    border-color: var(--_border);
    background: var(--_surface-alt);
  }

  [part='box']:has(#control:focus) {
    outline: var(--_focus-ring);
    outline-offset: -1px;
  }

  .invalid [part='box'],
  .invalid [part='box']:has(#control:focus) {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }

  [part='input'] {
    flex: 1;
    align-self: stretch;
    width: 100%;
    min-width: 0;
    margin: 0;
    padding: 0 calc(var(--_space) * 0.75);
    border: 0;
    border-radius: inherit;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    /* Right-to-left would show -5 as 5-, so the text finds its own direction but keeps the page's side. */
    unicode-bidi: plaintext;
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }

  ::placeholder {
    color: var(--_muted);
    opacity: 1;
  }

  [name='start']::slotted(*) {
    margin-inline-start: calc(var(--_space) * 0.75);
    color: var(--_muted);
  }

  [name='end']::slotted(*) {
    margin-inline-end: calc(var(--_space) * 0.75);
    color: var(--_muted);
  }

  [part='trigger'] {
    display: grid;
    flex: none;
    align-self: stretch;
    place-items: center;
    width: calc(var(--_control-height) - 2px);
    color: var(--_muted);
  }

  [part='trigger']:enabled:hover {
    color: var(--_text);
    cursor: pointer;
  }

  :host([compact]),
  :host([compact]) :is([part='field'], .body, [part='box']) {
    height: 100%;
    min-height: 0;
  }

  :host([compact]) [part='box'] {
    border: 0;
    border-radius: 0;
    box-shadow: none;
    outline-offset: -2px;
  }

  :host([compact]) .invalid [part='box'] {
    outline: 2px solid var(--_danger);
  }

  :host([compact]) [part='input'] {
    padding-inline: var(--_space);
  }

  :host([compact]) .indent {
    display: none;
  }
`;
