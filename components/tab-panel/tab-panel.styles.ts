import { css } from 'lit';

export const styles = css`
  [part='strip'] {
    display: flex;
    flex: none;
    align-items: center;
    background: var(--_bar-bg);
    box-shadow: inset 0 -1px var(--_border);
  }

  [part='tabs'] {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: calc(var(--_control-height) + var(--_space) / 2);
    overflow: auto hidden;
    scrollbar-width: none;
  }

  [part~='tab'] {
    display: flex;
    flex: none;
    gap: 0.5em;
    align-items: center;
    max-width: 18em;
    padding-inline: calc(var(--_space) * 1.2);
    border-inline-end: 1px solid var(--_border);
    color: var(--_muted);
    font-weight: 500;
    cursor: pointer;
    user-select: none;
  }

  [part~='tab']:hover {
    color: var(--_text);
  }

  [part~='tab-selected'] {
    background: var(--_surface);
    box-shadow: inset 0 2px var(--_accent);
    color: var(--_text);
  }

  [part~='tab-disabled'] {
    pointer-events: none;
  }

  [part~='tab-disabled'] > * {
    opacity: 0.55;
  }

  [part='tab-text'] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='tab-close'] {
    display: grid;
    flex: none;
    place-content: center;
    width: 24px;
    height: 24px;
    margin-inline: -0.25em calc(var(--_space) * -0.75);
    border-radius: var(--_radius);
    font-size: 0.85em;
  }

  [part='tab-close']:hover {
    background: color-mix(in srgb, currentColor 12%, transparent);
  }

  /* Keeps the cross away from the middle of a short tab. */
  [part='tab-text']:has(+ [part='tab-close']) {
    min-width: 2rem;
  }

  [part='more'],
  ::slotted([slot='tools']) {
    margin-inline: calc(var(--_space) / 4);
  }

  [part~='tab']:focus-visible,
  [part='pane']:focus-visible,
  .empty:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  /* Content that fills the pane would cover its ring. */
  [part='pane']:focus-visible > ::slotted(*) {
    clip-path: inset(2px);
  }

  .empty {
    display: grid;
    flex: 1;
    place-content: center;
    padding: var(--_space);
    color: var(--_muted);
  }

  @media (forced-colors: active) {
    [part='strip'] {
      border-bottom: 1px solid;
    }

    [part~='tab-selected'] {
      border-top: 3px solid Highlight;
    }

    [part~='tab-disabled'] {
      color: GrayText;
    }
  }
`;
