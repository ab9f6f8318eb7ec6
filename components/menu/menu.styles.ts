import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }

  [part='menu'] {
    min-width: 12em;
    padding: 4px;
    outline: none;
    user-select: none;
  }
`;

export const itemStyles = css`
  :host {
    display: block;
  }

  [part~='item'] {
    display: flex;
    gap: 0.6em;
    align-items: center;
    min-height: calc(var(--_control-height) - 2px);
    padding-inline: calc(var(--_space) * 2 / 3);
    border-radius: max(0px, var(--_radius) - 2px);
    outline: none;
  }

  [aria-expanded='true'] {
    background: var(--_hover);
  }

  [part~='item']:focus {
    background: var(--_selected);
  }

  [part~='item']:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  [part='icon'] {
    display: flex;
    flex: none;
    width: var(--mu-icon-size, 1.2308em);
  }

  [part='icon'],
  [part='shortcut'],
  [part='arrow'] {
    color: var(--_muted);
  }

  [part~='item-checked'] [part='icon'] {
    color: var(--_accent);
  }

  .danger,
  .danger [part='icon'] {
    color: var(--_danger);
  }

  [part='text'] {
    flex: 1;
    min-width: 0;
    padding-inline-end: 1em;
    overflow-wrap: anywhere;
  }

  [part='shortcut'] {
    font-size: 0.92em;
    white-space: nowrap;
  }

  [part='arrow']:dir(rtl) {
    scale: -1 1;
  }

  [part~='item-disabled'] > * {
    opacity: 0.5;
  }

  @media (forced-colors: active) {
    [part~='item']:focus {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }

    [part~='item-disabled'] > * {
      color: GrayText;
      opacity: 1;
    }
  }
`;
