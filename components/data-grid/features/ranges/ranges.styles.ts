import { css } from 'lit';

export const styles = css`
  [part~='row'] {
    cursor: cell;
    user-select: none;
  }

  /* Each edge of the range is a shadow of the cells along it. */
  [part='body'] [part~='row'] > :is([part~='cell-selected'], .filling) {
    --_edge: var(--_accent);
    background-color: var(--_selected);
    box-shadow:
      inset 0 var(--_top, 0) var(--_edge),
      inset 0 var(--_bottom, 0) var(--_edge),
      inset var(--_start, 0) 0 var(--_edge),
      inset var(--_end, 0) 0 var(--_edge);
  }

  [part='body'] [part~='row'] > .filling {
    background-color: color-mix(in srgb, var(--_text) 10%, var(--_surface));
  }

  [data-edges] {
    --_inward: 1px;
  }

  [data-edges]:dir(rtl) {
    --_inward: -1px;
  }

  [data-edges~='top'] {
    --_top: 1px;
  }

  [data-edges~='bottom'] {
    --_bottom: -1px;
  }

  [data-edges~='start'] {
    --_start: var(--_inward);
  }

  [data-edges~='end'] {
    --_end: calc(var(--_inward) * -1);
  }

  [data-edges$='bottom end'] {
    position: relative;
  }

  [part='body'] [part~='cell-selected']:focus {
    border-radius: 0;
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  [part='body'] [part~='row'] > [part~='cell'][part~='cell-refused'] {
    background-color: color-mix(in srgb, var(--_danger) 14%, var(--_surface));
  }

  [part='fill-handle'] {
    position: absolute;
    inset-inline-end: 0;
    bottom: 0;
    z-index: 1;
    width: 14px;
    height: 14px;
    padding-block-start: 6px;
    padding-inline-start: 6px;
    background: var(--_accent) content-box;
    cursor: crosshair;
    touch-action: none;
    forced-color-adjust: none;
  }

  [part~='cell-editing'] > [part='fill-handle'] {
    display: none;
  }

  @media (forced-colors: active) {
    [part='body'] [part~='row'] > :is([part~='cell-selected'], .filling) {
      --_focus-ring: 2px solid HighlightText;
      background-color: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
