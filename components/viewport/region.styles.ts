import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex: 0 1 auto;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    background: var(--_surface);
  }

  :host([collapsed]) {
    flex: none;
  }

  [part='base'] {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    height: var(--_size, auto);
    min-width: 0;
    min-height: 0;
    outline: none;
  }

  [part='base'],
  [part='rail'] {
    border: 0 solid var(--_border);
  }

  [part='body'] {
    isolation: isolate;
  }

  [part='header'] {
    display: flex;
    flex: none;
    align-items: center;
    min-height: calc(var(--_control-height) + var(--_space) / 2);
    padding-inline: var(--_space) calc(var(--_space) / 4);
    border-bottom: 1px solid var(--_border);
    background: var(--_bar-bg);
  }

  [part='heading'] {
    flex: 1;
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='rail'] {
    display: flex;
    flex: 1 0 auto;
    gap: 0.5em;
    align-items: center;
    min-block-size: var(--_control-height);
    padding-block: 0;
    padding-inline: var(--_space);
    background: var(--_bar-bg);
    color: inherit;
    font: inherit;
    font-weight: 600;
    white-space: nowrap;
    cursor: pointer;
  }

  [part='rail']:hover {
    background: var(--_control-bg-hover);
  }

  [part='rail']:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  [part~='splitter'] {
    --_grab: 9px;
    --_overhang: calc((var(--_grab) + 1px) / -2);
    position: absolute;
    z-index: 1;
    inset-inline: 0;
    height: var(--_grab);
    border: solid transparent;
    border-width: calc((var(--_grab) - 3px) / 2) 0;
    background-clip: padding-box;
    outline: none;
    cursor: row-resize;
    touch-action: none;
    user-select: none;
  }

  [part~='splitter']:is(:hover, :focus-visible, [part~='splitter-active']) {
    background-color: var(--_accent);
  }

  /* With no header, the button is a small tab on the inner edge. */
  [part='base'] > [part='tool-collapse'] {
    position: absolute;
    z-index: 2;
    inset-inline-start: calc(50% - 12px);
    font-size: 0.8em;
    --mu-control-height: 24px;
  }

  :host([slot='north']) {
    [part='base'],
    [part='rail'] {
      border-bottom-width: 1px;
    }

    [part~='splitter'] {
      bottom: var(--_overhang);
    }

    [part='base'] > [part='tool-collapse'] {
      bottom: -12px;
    }
  }

  :host([slot='south']) {
    [part='base'],
    [part='rail'] {
      border-top-width: 1px;
    }

    [part~='splitter'] {
      top: var(--_overhang);
    }

    [part='base'] > [part='tool-collapse'] {
      top: -12px;
    }
  }

  :host(:is([slot='west'], [slot='east'])) {
    flex-direction: row;

    [part='base'] {
      width: var(--_size, 240px);
      height: auto;
    }

    [part='rail'] {
      flex-direction: column;
      width: var(--_control-height);
      padding: var(--_space) 0;
    }

    [part='rail'] span {
      writing-mode: vertical-lr;
    }

    [part~='splitter'] {
      inset: 0 auto;
      width: var(--_grab);
      height: auto;
      border-width: 0 calc((var(--_grab) - 3px) / 2);
      cursor: col-resize;
    }

    [part='base'] > [part='tool-collapse'] {
      inset: calc(50% - 12px) auto auto;
    }

    mu-icon:dir(rtl),
    [part='tool-collapse']:dir(rtl) {
      scale: -1 1;
    }

    [part='base'].drawer {
      position: absolute;
      z-index: 3;
      inset-block: 0;
      max-width: calc(100% - 2 * var(--_control-height));
      background: var(--_surface);
      box-shadow: var(--_overlay-shadow);
    }
  }

  :host([slot='west']) {
    [part='base'],
    [part='rail'] {
      border-inline-end-width: 1px;
    }

    [part~='splitter'] {
      inset-inline-end: var(--_overhang);
    }

    [part='base'] > [part='tool-collapse'] {
      inset-inline-end: -12px;
    }

    .drawer {
      inset-inline-start: var(--_control-height);
    }
  }

  :host([slot='east']) {
    [part='base'],
    [part='rail'] {
      border-inline-start-width: 1px;
    }

    [part~='splitter'] {
      inset-inline-start: var(--_overhang);
    }

    [part='base'] > [part='tool-collapse'] {
      inset-inline-start: -12px;
    }

    .drawer {
      inset-inline-end: var(--_control-height);
    }
  }

  @media (pointer: coarse) {
    [part~='splitter'] {
      --_grab: 23px;
    }
  }

  @media (forced-colors: active) {
    [part~='splitter'] {
      forced-color-adjust: none;
      --_accent: Highlight;
    }
  }
`;
