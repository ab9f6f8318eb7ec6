import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    height: 100dvh;
    min-width: 0;
    min-height: 0;
    max-height: 100%;
    overflow: clip;
    background: var(--_surface);
  }

  [part='middle'] {
    position: relative;
    display: flex;
    flex: 1 1 0;
    min-height: 6rem;
  }

  [part='center'] {
    flex: 1 1 0;
    min-width: 10rem;
    isolation: isolate;
  }

  ::slotted(:is(mu-toolbar, mu-paging-toolbar)[slot='north']) {
    border-bottom: 1px solid var(--_border);
  }

  ::slotted(:is(mu-toolbar, mu-paging-toolbar)[slot='south']) {
    border-top: 1px solid var(--_border);
  }

  ::slotted(mu-toolbar[slot='west']) {
    border-inline-end: 1px solid var(--_border);
  }

  ::slotted(mu-toolbar[slot='east']) {
    border-inline-start: 1px solid var(--_border);
  }
`;
