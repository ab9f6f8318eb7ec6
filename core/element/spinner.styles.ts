import { css } from 'lit';

export const spinnerStyles = css`
  [part='spinner'] {
    flex: none;
    width: 1.2em;
    height: 1.2em;
    border: 2px solid;
    border-inline-end-color: transparent;
    border-radius: 50%;
    animation: turn 0.8s linear infinite;
  }

  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    [part='spinner'] {
      animation: none;
    }
  }

  @media (forced-colors: active) {
    [part='spinner'] {
      border-inline-end-style: none;
    }
  }
`;
