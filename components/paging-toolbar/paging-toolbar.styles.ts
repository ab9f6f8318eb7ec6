import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    flex: none;
    min-width: 0;
  }

  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    background: var(--_bar-bg);
  }

  mu-toolbar {
    flex: 1 1 auto;
    background: none;
  }

  [part='page'] {
    width: calc(var(--_digits, 2) * 1ch + var(--_space) * 2);
    text-align: center;
  }

  [part='status'] {
    padding: calc(var(--_space) / 2) var(--_space);
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
    unicode-bidi: plaintext;
  }

  :is([part='first'], [part='previous'], [part='next'], [part='last']):dir(rtl)::part(icon) {
    scale: -1 1;
  }
`;
