import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    flex: none;
    width: min(24rem, 100vw - 2rem);
  }

  [part~='toast'] {
    display: flex;
    gap: calc(var(--_space) * 2 / 3);
    align-items: start;
    padding: calc(var(--_space) * 2 / 3);
    padding-inline-start: var(--_space);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_overlay-shadow);
  }

  [part='icon'] {
    height: var(--_control-height);
    color: var(--_accent);
  }

  [part~='toast-success'] [part='icon'] {
    color: var(--_success);
  }

  [part~='toast-warning'] [part='icon'] {
    color: var(--_warning);
  }

  [part~='toast-error'] [part='icon'] {
    color: var(--_danger);
  }

  [part='message'] {
    flex: 1;
    min-width: 0;
    max-height: 40dvh;
    padding-block: calc((var(--_control-height) - 1lh) / 2);
    overflow: auto;
    overflow-wrap: anywhere;
  }

  .unannounced {
    visibility: hidden;
  }

  [part='heading'] {
    display: block;
    font-weight: 600;
  }

  [part='close'] {
    color: var(--_muted);
  }
`;
