import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }

  .visually-hidden {
    position: fixed;
    inset: 0 auto auto 0;
  }

  [popover] {
    inset: 0 auto auto 0;
    margin: 0;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
    pointer-events: none;
  }

  [part~='ghost'] {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    max-width: min(20rem, 90vw);
    padding: calc(var(--_space) / 2) var(--_space);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_overlay-shadow);
  }

  [part='ghost-status'] {
    width: 1.25em;
    height: 1.25em;
    margin-inline-end: calc(var(--_space) / 2);
    fill: none;
    stroke: var(--_danger);
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  [part~='ghost-allowed'] [part='ghost-status'] {
    stroke: var(--_success);
  }

  [part='ghost-label'] {
    overflow: hidden;
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='ghost-count'] {
    min-width: 1.4em;
    margin-inline-start: calc(var(--_space) / 2);
    padding-inline: 0.4em;
    border-radius: 1em;
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
    text-align: center;
  }

  [part='ghost-hint'] {
    grid-column: 2 / -1;
    color: var(--_muted);
  }

  [part~='indicator'],
  [part='highlight'] {
    border: 2px solid var(--_accent);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_accent) 10%, transparent);
  }

  [part~='indicator-line'] {
    border-width: 1px;
    border-radius: 1px;
  }

  [part~='indicator-refused'] {
    border-color: var(--_muted);
    border-style: dashed;
    background: none;
  }

  @media (forced-colors: active) {
    [part~='indicator'],
    [part='highlight'] {
      border-color: Highlight;
      background: none;
    }
  }
`;
