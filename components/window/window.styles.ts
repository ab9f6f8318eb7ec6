import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }

  .area {
    position: absolute;
    inset: 0;
    display: block;
    width: auto;
    height: auto;
    margin: 0;
    padding: 0;
    overflow: clip;
    border: 0;
    background: none !important;
    color: inherit;
    container-type: size;
    pointer-events: none;
    forced-color-adjust: none;
  }

  .area[popover] {
    position: fixed;
  }

  dialog {
    position: absolute;
    inset: 0 auto auto 0;
    width: calc-size(fit-content, min(size, 48rem));
    max-width: 100cqw;
    max-height: 100cqh;
    margin: 0;
    padding: var(--_frame-width);
    overflow: visible;
    border: 0;
    border-radius: var(--_frame-radius);
    background: none;
    box-shadow: var(
      --mu-window-shadow,
      0 2px 6px rgb(0 0 0 / 8%),
      0 14px 40px light-dark(rgb(16 24 40 / 18%), rgb(0 0 0 / 60%))
    );
    color: inherit;
    pointer-events: auto;
    forced-color-adjust: auto;
  }

  /* Firefox and Safari have no calc-size(). A window with a width of its own lifts this limit. */
  @supports not (width: calc-size(auto, size)) {
    dialog:not([part~='base-maximized']) {
      max-width: min(48rem, 100cqw);
    }
  }

  dialog[open] {
    display: flex;
  }

  dialog:modal {
    position: fixed;
  }

  dialog::backdrop {
    background: var(--mu-window-backdrop, light-dark(rgb(20 26 38 / 35%), rgb(0 0 0 / 55%)));
  }

  dialog:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  dialog:not(:modal) > [data-focus-guard] {
    display: none;
  }

  [part~='base-maximized'] {
    --_frame-radius: 0;
    width: 100cqw !important;
    height: 100cqh !important;
  }

  [part~='base-minimized'] {
    --_dock-x: calc(var(--_dock-column, 0) * (100% + 4px) + 4px);
    width: calc(13rem + 2 * var(--_frame-width)) !important;
    min-width: 0 !important;
    height: auto !important;
    min-height: 0 !important;
    translate: var(--_dock-x) calc(100cqh - (var(--_dock-row, 0) + 1) * (100% + 4px)) !important;
  }

  [part~='base-minimized']:dir(rtl) {
    translate: calc(100cqw - 100% - var(--_dock-x)) calc(100cqh - (var(--_dock-row, 0) + 1) * (100% + 4px)) !important;
  }

  [part='header'] {
    touch-action: none;
    user-select: none;
  }

  [part~='base-active'] > [part='header'] {
    background: var(--mu-window-header-background, var(--mu-panel-header-background, var(--_surface-alt)));
  }

  dialog:not([part~='base-active']) > [part='header'] {
    color: var(--_muted);
  }

  /* The page hears nothing of a press that goes from one iframe to another, so the first press only raises. */
  dialog:not([part~='base-active']) ::slotted(iframe) {
    pointer-events: none;
  }

  .movable:not([part~='base-maximized'], [part~='base-minimized']) > [part='header'] {
    cursor: move;
  }

  [part='grip'] {
    width: 100%;
    position: absolute;
    inset: 0;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    opacity: 0;
    pointer-events: none;
  }

  [part='hint'] {
    position: absolute;
    inset-inline-start: 0;
    top: calc(100% + 4px);
    z-index: 3;
    display: none;
    padding: 0.25em 0.625em;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_text);
    color: var(--_surface);
  }

  [part='grip']:focus-visible,
  [part='grip']:focus-visible + [part='hint'] {
    display: block;
    opacity: 1;
  }

  .resizable:not([part~='base-maximized'], [part~='base-minimized'])
    > [part='frame']
    > :not([part='frame-mc'])::after {
    content: '';
    position: absolute;
    inset: calc(-1 * var(--_reach, 3px));
    cursor: var(--_cursor);
  }

  [part='frame'] > * {
    touch-action: none;
  }

  [part='frame-tc'],
  [part='frame-bc'] {
    --_cursor: ns-resize;
  }

  [part='frame-ml'],
  [part='frame-mr'] {
    --_cursor: ew-resize;
  }

  [part='frame-tl'],
  [part='frame-br'] {
    --_cursor: nwse-resize;
    --_reach: 7px;
    z-index: 1;
  }

  [part='frame-tr'],
  [part='frame-bl'] {
    --_cursor: nesw-resize;
    --_reach: 7px;
    z-index: 1;
  }

  @media (pointer: coarse) {
    [part='frame'] > [part] {
      --_reach: 12px;
    }
  }

  @media (forced-colors: active) {
    dialog {
      color: CanvasText;
    }

    [part~='base-active'] > [part='frame']::before {
      border: 3px solid Highlight;
    }
  }
`;
