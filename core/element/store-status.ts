import { css, html, nothing, type TemplateResult } from 'lit';
import { say } from './localize.js';

/** Which rows could not be written, and why. */
export interface Refusals {
  heading: string;
  text: string;
}

export interface StoreStatus {
  kind: 'ready' | 'loading' | 'empty' | 'error';
  /** With rows on show, a state takes a strip instead of their place. */
  hasRows: boolean;
  text?: string;
  canRetry?: boolean;
  /** From 0 to 1, for a long load. */
  progress?: number;
  /** The rows whose deletion failed, and why. */
  undeleted?: Refusals;
  /** The rows that are not shown and whose save failed, and why. */
  unsaved?: Refusals;
}

/** What the buttons of the states do. */
export type StatusActions = Record<
  'retry' | 'cancel' | 'restore' | 'deleteAgain' | 'discard' | 'saveAgain',
  () => void
>;

function refusalsTemplate(
  host: Element,
  refusals: Refusals | undefined,
  giveUp: TemplateResult,
  retry: () => void,
): unknown {
  if (!refusals) return nothing;
  return html`
    <div class="status error beside-rows">
      <div part="error" role="alert">
        <strong dir="auto">${refusals.heading}</strong>
        <span part="error-message" dir="auto">${refusals.text}</span>
        <span class="choices">
          ${giveUp}
          <button part="retry" type="button" @click=${retry}>${say(host, 'Retry')}</button>
        </span>
      </div>
    </div>
  `;
}

function errorTemplate(host: Element, { text, canRetry }: StoreStatus, retry: () => void): TemplateResult {
  return html`
    <div part="error" role="alert">
      <strong>${say(host, 'The data could not be loaded')}</strong>
      <span part="error-message" dir="auto">${text}</span>
      ${canRetry ? html`<button part="retry" type="button" @click=${retry}>${say(host, 'Retry')}</button>` : nothing}
    </div>
  `;
}

/** The live region is always there, because a screen reader announces only changes to one that it knows. */
export function statusTemplate(host: Element, status: StoreStatus, actions: StatusActions): TemplateResult {
  const { kind, hasRows, text, progress } = status;
  const putBack = html`<button part="restore" type="button" @click=${actions.restore}>
    ${say(host, 'Put back')}
  </button>`;
  const discard = html`<button part="discard" type="button" @click=${actions.discard}>
    ${say(host, 'Discard')}
  </button>`;
  return html`
    <div class="status ${kind} ${hasRows ? 'beside-rows' : ''}">
      <div role="status">
        ${kind === 'loading' ? html`<div part="loading"><span>${say(host, 'Loading…')}</span>${progress === undefined ? nothing : html`<progress aria-label=${say(host, 'Loading…')} value=${progress}></progress><button part="cancel" type="button" @click=${actions.cancel}>${say(host, 'Cancel')}</button>`}</div>` : nothing}
        ${kind === 'empty' ? html`<div part="empty"><slot name="empty">${text}</slot></div>` : nothing}
      </div>
      ${kind === 'error' ? errorTemplate(host, status, actions.retry) : nothing}
    </div>
    ${refusalsTemplate(host, status.undeleted, putBack, actions.deleteAgain)}
    ${refusalsTemplate(host, status.unsaved, discard, actions.saveAgain)}
  `;
}

/** For a host that is positioned. `--_status-top` leaves room for a header. */
export const statusStyles = css`
  .status {
    position: absolute;
    inset: var(--_status-top, 0) 0 0;
    display: grid;
    place-content: safe center;
    padding: var(--_space);
    overflow: hidden auto;
    color: var(--_muted);
    text-align: center;
    pointer-events: none;
  }

  [part='empty'],
  [part='error'] {
    pointer-events: auto;
  }

  [part='loading'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.625em;
    place-content: center;
    align-items: center;
    animation: appear 0.15s 0.15s both;
  }

  [part='loading']::before {
    content: '';
    width: 1.25em;
    height: 1.25em;
    border: 2px solid var(--_border);
    border-top-color: var(--_accent);
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }

  .beside-rows:not(:has(progress)) [part='loading'] {
    padding: 0.625em 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: 0 2px 12px #0002;
  }

  [part='error'] {
    display: flex;
    flex-direction: column;
    gap: 0.375em;
    align-items: center;
    max-width: 42em;
    overflow-wrap: anywhere;
  }

  [part='error'] strong {
    color: var(--_danger);
    font-weight: 600;
  }

  /* A long load leaves the rows in sight too, since they may be its first ones. */
  .error.beside-rows,
  .beside-rows:has(progress) {
    position: static;
    display: block;
    flex: none;
    padding-block: 0.5em;
    border-top: 1px solid var(--_border);
  }

  .error.beside-rows {
    background: color-mix(in srgb, var(--_danger) 7%, var(--_surface));
    text-align: start;
  }

  .beside-rows progress {
    flex: 1;
  }

  .beside-rows [part='error'] {
    flex-flow: row wrap;
    column-gap: 0.75em;
    max-width: none;
  }

  .status progress {
    accent-color: var(--_accent);
  }

  [part='retry'] {
    margin-top: 0.5em;
  }

  .status button {
    pointer-events: auto;
    padding: 0.3em 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    font-weight: 500;
    cursor: pointer;
  }

  .choices {
    display: flex;
    gap: 0.5em;
  }

  .beside-rows :is([part='retry'], .choices) {
    margin-block: 0;
    margin-inline-start: auto;
  }

  .status button:hover {
    background: var(--_hover);
  }

  .status button:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: 1px;
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    [part='loading']::before {
      animation: none;
    }
  }
`;
