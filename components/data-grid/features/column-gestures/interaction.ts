import { css } from 'lit';
import type { GridContext, GridFeature } from '../../kernel/index.js';
import { clipHooks, clipStyles } from './clips.js';
import { ColumnGestures } from './column-gestures.js';
import { bindColumnKeys } from './column-keys.js';
import { bindControlKeys } from './control-keys.js';
import { bindTooltips } from './tooltips.js';

const styles = css`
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

  [part='resize-handle'] {
    cursor: col-resize;
  }

  [aria-sort]:hover {
    color: var(--_text);
  }

  :focus-visible > [part='resize-handle']::after {
    border-color: transparent;
  }

  [part='resize-handle']:hover::after {
    inset-block: 0;
    border-inline-end: 2px solid var(--_accent);
  }

  [part~='cell'].measuring {
    width: max-content !important;
    contain: none;
  }

  ${clipStyles}
`;

/** `hooks` are the feature's, to which it adds. */
export function startInteraction(grid: GridContext, hooks: GridFeature): ColumnGestures {
  grid.root.adoptedStyleSheets.push(styles.styleSheet as CSSStyleSheet);
  const gestures = new ColumnGestures(grid);
  bindColumnKeys(grid, gestures.actions);
  bindControlKeys(grid);
  bindTooltips(grid);
  Object.assign(hooks, clipHooks(grid));
  return gestures;
}
