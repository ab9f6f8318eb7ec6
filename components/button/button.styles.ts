import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-flex;
    flex: none;
    max-width: 100%;
    color: inherit;
    vertical-align: middle;
    outline: none;
  }

  button {
    position: relative;
    display: flex;
    flex: 1;
    gap: 0.45em;
    align-items: center;
    justify-content: center;
    min-width: 0;
    height: var(--_control-height);
    margin: 0;
    padding: 0 var(--_space);
    border: 1px solid var(--_control-border);
    border-radius: var(--_radius);
    background: var(--_control-bg);
    box-shadow: var(--_control-shadow);
    color: var(--_text);
    font: inherit;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
    user-select: none;
  }

  .square {
    min-width: var(--_control-height);
    padding: 0;
  }

  [part='text'] {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  [part='caret'] {
    margin-inline: -0.1em -0.3em;
    font-size: 0.85em;
  }

  [part~='button-plain'] {
    border-color: transparent;
    background: none;
    box-shadow: none;
    color: inherit;
  }

  [part~='button-default']:enabled:hover {
    background: var(--_control-bg-hover);
  }

  [part~='button-default']:enabled:active {
    background: var(--_control-bg-active);
  }

  /* A plain button takes the colours of whatever it is on, such as a window's header. */
  [part~='button-plain']:enabled:hover {
    background: color-mix(in srgb, currentColor 9%, transparent);
  }

  [part~='button-plain']:enabled:active {
    background: color-mix(in srgb, currentColor 16%, transparent);
  }

  [part~='button-primary'] {
    --_fill: var(--_accent);
  }

  [part~='button-danger'] {
    --_fill: var(--_danger);
  }

  [part~='button-primary'],
  [part~='button-danger'] {
    border-color: var(--_fill);
    background: var(--_fill);
    color: var(--_on-accent);
  }

  :is([part~='button-primary'], [part~='button-danger']):enabled:hover {
    background: color-mix(in srgb, var(--_fill) 86%, var(--_text));
  }

  :is([part~='button-primary'], [part~='button-danger']):is(:enabled:active, [part~='button-pressed']) {
    background: color-mix(in srgb, var(--_fill) 70%, var(--_text));
  }

  button[part~='button-pressed']:is([part~='button-default'], [part~='button-plain']):is(
      :enabled,
      :disabled
    ) {
    background: var(--_control-bg-active);
    color: var(--_text);
  }

  button[aria-pressed='true']:is([part~='button-default'], [part~='button-plain']):is(:enabled, :disabled) {
    border-color: var(--_accent);
    background: var(--_selected);
  }

  button:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: 1px;
  }

  button:disabled {
    opacity: 0.5;
    cursor: default;
  }

  [aria-busy] {
    cursor: progress;
  }

  [aria-busy] > :not([part='spinner']),
  [aria-busy] > slot > *,
  [aria-busy] ::slotted([slot='icon']) {
    opacity: 0;
  }

  [part='spinner'] {
    position: absolute;
  }

  @media (forced-colors: active) {
    button[part][aria-pressed='true'] {
      border: 3px double Highlight;
    }

    button:disabled {
      color: GrayText;
      opacity: 1;
    }
  }
`;
