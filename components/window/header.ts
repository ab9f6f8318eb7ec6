import { html, nothing, type TemplateResult } from 'lit';
import { say } from '../../core/element/localize.js';
import { hasFocusWithin } from '../../core/keyboard/focus-order.js';
import { titleTemplate, toolTemplate } from '../panel/chrome.js';
import { isOnTitleBar, type Gestures } from './gestures.js';
import type { WindowElement } from './window.js';

/** A press on the header or the frame takes the focus to where it last was in the window. */
export function keepFocus(host: WindowElement, event: MouseEvent): void {
  event.preventDefault();
  if (!hasFocusWithin(host)) host.focus({ preventScroll: true });
}

function gripTemplate(host: WindowElement, gestures: Gestures): TemplateResult | typeof nothing {
  const { movable, resizable } = host;
  if (host.maximized || host.minimized || !(movable || resizable)) return nothing;
  const label = movable && resizable ? 'Move or resize' : movable ? 'Move' : 'Resize';
  const hints = [
    movable ? say(host, 'Arrow keys move the window.') : '',
    resizable ? say(host, 'Shift with an arrow key resizes it.') : '',
  ]
    .join(' ')
    .trim();
  return html`
    <button
      part="grip"
      type="button"
      aria-label=${say(host, label)}
      aria-description=${hints}
      @keydown=${gestures.onKey}
    ></button>
    <div part="hint" aria-hidden="true">${hints}</div>
  `;
}

export function headerTemplate(
  host: WindowElement,
  gestures: Gestures,
  onChange: () => void,
): TemplateResult {
  const { maximized, minimized } = host;
  const byUser = (name: 'minimize' | 'maximize' | 'restore') => (): void => {
    host[name]();
    onChange();
  };
  const tool = (name: 'minimize' | 'maximize', label: string, isOn: boolean): TemplateResult =>
    isOn
      ? toolTemplate('restore', 'restore', say(host, 'Restore'), byUser('restore'))
      : toolTemplate(name, name, say(host, label), byUser(name));
  const onDoubleClick = (event: Event): void => {
    if (!isOnTitleBar(event)) return;
    if (minimized || host.maximizable) byUser(minimized || maximized ? 'restore' : 'maximize')();
  };
  return html`
    <div
      part="header"
      @pointerdown=${gestures.onHeaderPress}
      @mousedown=${(event: MouseEvent) => isOnTitleBar(event) && keepFocus(host, event)}
      @dblclick=${onDoubleClick}
    >
      ${gripTemplate(host, gestures)} ${titleTemplate(host.heading, host.icon, 2)}
      <slot name="tools" ?hidden=${minimized}></slot>
      ${minimized || (host.minimizable && !host.modal) ? tool('minimize', 'Minimize', minimized) : nothing}
      ${host.maximizable && !minimized ? tool('maximize', 'Maximize', maximized) : nothing}
      ${host.closable ? toolTemplate('close', 'close', say(host, 'Close'), () => host.close()) : nothing}
    </div>
  `;
}
