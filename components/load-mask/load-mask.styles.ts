import { css } from 'lit';

export const styles = css`
  :host {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  [part='content'] {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }

  [inert] {
    isolation: isolate;
  }

  ::slotted(:only-child) {
    flex: 1 1 auto;
  }

  [part='mask'] {
    position: absolute;
    border-radius: inherit;
    outline: none;
  }

  /* It blocks at once, but shows only if the wait is long enough to notice. */
  .shown {
    inset: 0;
    display: grid;
    place-content: center;
    background: color-mix(in srgb, var(--_surface) 65%, transparent);
    cursor: progress;
    animation: appear 0.15s 0.1s both;
  }

  [part='message'] {
    display: flex;
    gap: 0.625em;
    align-items: center;
    padding: 0.625em 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_overlay-shadow);
  }

  [part='spinner'] {
    color: var(--_accent);
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    .shown {
      animation: none;
    }
  }
`;
