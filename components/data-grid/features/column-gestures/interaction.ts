// What only a user's action needs. It is loaded when the pointer or the focus first comes to a grid.
import { css } from 'lit';
import { inSlices } from '../../../../core/data/store/changeover.js';
import type { GridEngine } from '../../kernel/engine.js';
import { ColumnGestures } from './column-gestures.js';
import { bindColumnKeys } from './column-keys.js';
import { bindControlKeys } from './control-keys.js';
import { bindTooltips } from './tooltips.js';

const styles = css`
  .working::after {
    content: '';
    position: absolute;
    inset: auto 0 -2px;
    z-index: 2;
    height: 3px;
    background: linear-gradient(90deg, #0000, var(--_accent), #0000) 0 / 24rem;
    animation: sweep 0.8s linear infinite;
    forced-color-adjust: none;
  }

  @keyframes sweep {
    to {
      background-position: 24rem;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    .working::after {
      animation: none;
    }
  }

  [data-gesture='resize'] {
    cursor: col-resize;
  }

  [data-gesture='move'] {
    cursor: grabbing;
  }

  .drop-mark {
    position: absolute;
    inset-block: 0;
    border-inline-start: 2px solid var(--_accent);
  }

  .moving {
    background: var(--_selected);
  }
`;

export function startInteraction(grid: GridEngine): ColumnGestures {
  grid.root.adoptedStyleSheets.push(styles.styleSheet as CSSStyleSheet);
  grid.inSlices = inSlices;
  const gestures = new ColumnGestures(grid);
  bindColumnKeys(grid, gestures.actions);
  bindControlKeys(grid);
  bindTooltips(grid);
  return gestures;
}
