import { css } from 'lit';

export const chooserStyles = css`
  [part='chooser'] {
    position: relative;
    flex: 1 1 var(--mu-pivot-chooser-width, 24rem);
    min-width: 0;
    min-height: 17rem;
    background: var(--_surface-alt);
  }

  /* Out of the flow, so that a long list scrolls and does not make the pivot higher. */
  .areas {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: repeat(3, minmax(min-content, 1fr)) / repeat(2, minmax(0, 1fr));
    gap: calc(var(--_space) * 0.75) var(--_space);
    padding: var(--_space);
    overflow: hidden auto;
    scrollbar-color: color-mix(in srgb, var(--_muted) 55%, var(--_surface)) transparent;
    scrollbar-width: thin;
  }

  [part='area'] {
    display: flex;
    flex-direction: column;
    gap: 0.25em;
    border-radius: var(--_radius);
  }

  [data-area='fields'] {
    grid-row: 1 / -1;
    contain: size;
  }

  .title {
    color: var(--_muted);
    font-weight: 600;
  }

  ul,
  .vacant {
    flex: 1 1 auto;
    margin: 0;
    padding: 0.25em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  ul {
    display: flex;
    flex-direction: column;
    gap: 0.25em;
    list-style: none;
  }

  [data-area='fields'] ul {
    gap: 0;
    min-height: 0;
    overflow: hidden auto;
    scrollbar-width: thin;
  }

  .vacant {
    align-content: center;
    border-style: dashed;
    background: none;
    color: var(--_muted);
    text-align: center;
  }

  [part='field'] {
    display: flex;
    gap: 0.25em;
    align-items: center;
    width: 100%;
    height: calc(var(--_control-height) - 0.375rem);
    min-height: 24px;
    padding: 0 0.25em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_selected);
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: grab;
    user-select: none;
  }

  [data-area='fields'] [part='field'] {
    background: none;
  }

  [part='area'] [part='field']:is(:hover, [aria-expanded='true']) {
    border-color: var(--_control-border);
    background: var(--_control-bg-hover);
  }

  [part='field']:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -1px;
  }

  [part='field'] span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='field'] mu-icon {
    flex: none;
    color: var(--_muted);
  }

  [part='field'] .used {
    color: var(--_accent);
  }
`;
