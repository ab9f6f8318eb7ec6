import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }

  mu-window {
    --mu-panel-padding: calc(var(--_space) * 1.5);
  }

  .layout {
    display: flex;
    gap: var(--_space);
    max-width: 28rem;
  }

  .text {
    display: grid;
    flex: 1;
    gap: 0.625em;
    align-content: center;
    min-width: 0;
  }

  [part='icon'] {
    --mu-icon-size: 1.75rem;
    --mu-icon-stroke: 1.2;
    color: var(--_accent);
  }

  [name='warning'] {
    color: var(--_warning);
  }

  [name='error'] {
    color: var(--_danger);
  }

  [name='success'] {
    color: var(--_success);
  }

  [part='message'] {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  [part='input'] {
    width: 100%;
    min-height: var(--_control-height);
    padding: 0.125em 0.5em;
    border: 1px solid var(--_field-border);
    border-radius: var(--_radius);
    background: var(--_field-bg);
    box-shadow: var(--_field-shadow);
    color: inherit;
    font: inherit;
    resize: vertical;
  }

  [part='input']:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -1px;
  }

  progress {
    width: 100%;
    accent-color: var(--_accent);
  }

  [role='status'] {
    min-height: 1lh;
    color: var(--_muted);
  }

  mu-button {
    min-width: 5.5em;
  }
`;
