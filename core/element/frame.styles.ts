import { css } from 'lit';

// These read the public tokens, because a user's element need not have the private ones.
export const frameStyles = css`
  :host {
    --_frame-width: var(--mu-frame-width, 0.3125rem);
    --_frame-radius: var(--mu-frame-radius, calc(var(--mu-radius, 0.375rem) + var(--_frame-width)));
    --_frame-line: var(--mu-frame-border-color, var(--mu-color-border, light-dark(#d7dbe2, #363b46)));
  }

  [part='frame'] {
    position: absolute;
    inset: 0;
    z-index: -1;
    display: grid;
    grid-template: var(--_frame-width) 1fr var(--_frame-width) / var(--_frame-width) 1fr var(--_frame-width);
    border-radius: var(--_frame-radius);
    background: var(--mu-frame-background, var(--mu-color-surface-alt, light-dark(#f6f7f9, #1e2128)));
    box-shadow: var(--mu-frame-shadow, none);
    direction: ltr;
  }

  [part='frame']::before {
    content: '';
    position: absolute;
    inset: 0;
    border: 1px solid var(--_frame-line);
    border-radius: inherit;
    border-image: var(--mu-frame-image, none) var(--mu-frame-slice, 33.333%) / var(--_frame-width)
      var(--mu-frame-repeat, stretch);
  }

  [part='frame'] > * {
    position: relative;
  }

  [part='frame-tl'] {
    background: var(--mu-frame-tl, none);
  }

  [part='frame-tc'] {
    background: var(--mu-frame-tc, none);
  }

  [part='frame-tr'] {
    background: var(--mu-frame-tr, none);
  }

  [part='frame-ml'] {
    background: var(--mu-frame-ml, none);
  }

  [part='frame-mr'] {
    background: var(--mu-frame-mr, none);
  }

  [part='frame-bl'] {
    background: var(--mu-frame-bl, none);
  }

  [part='frame-bc'] {
    background: var(--mu-frame-bc, none);
  }

  [part='frame-br'] {
    background: var(--mu-frame-br, none);
  }

  [part='frame-mc'] {
    border-radius: var(--mu-radius, 0.375rem);
    background: var(--mu-frame-mc, var(--mu-color-surface, light-dark(#fff, #16181d)));
    box-shadow: 0 0 0 1px var(--_frame-line);
  }

  @media (forced-colors: active) {
    [part='frame'] {
      background: Canvas;
    }

    [part='frame']::before {
      border-image: none;
    }
  }
`;

export const framedHostStyles = css`
  /* In a layer, so that the element's own rules win. */
  @layer {
    :host([frame]:not([hidden], [popover])) {
      position: relative;
      display: block;
    }
  }

  /* Padding and not a border, since a host that hides its overflow would clip what lies over its border. */
  :host([frame]) {
    padding: var(--_frame-width) !important;
    border: 0 !important;
    border-radius: var(--_frame-radius) !important;
    background: none !important;
    isolation: isolate;
  }
`;
