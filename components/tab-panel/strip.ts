import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { say } from '../../core/element/localize.js';
import { isRtl } from '../../core/element/tree.js';
import { itemForKey } from '../../core/keyboard/arrow-keys.js';
import type { TabPanel } from './tab-panel.js';
import { headingOf, iconOf, isClosable, isDisabled } from './tabs.js';

/** The row of tabs: their keys and clicks, and the scrolling and menu for when they do not fit. */
export class TabStrip implements ReactiveController {
  readonly #host: TabPanel;
  #sizes: ResizeObserver | undefined;
  #frame = 0;
  #overflows = false;
  #revealed: Element | null = null;

  constructor(host: TabPanel) {
    this.#host = host;
    host.addController(this);
  }

  get #list(): HTMLElement {
    return this.#host.renderRoot.querySelector('[part=tabs]')!;
  }

  hostConnected(): void {
    this.#sizes = new ResizeObserver(() => {
      this.#revealed = null;
      this.#measureSoon();
    });
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    this.#sizes?.observe(this.#list);
    this.#measureSoon();
  }

  hostDisconnected(): void {
    this.#sizes?.disconnect();
    cancelAnimationFrame(this.#frame);
  }

  focusActive(): void {
    this.#host.performUpdateNow();
    this.#list.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  }

  render(tabs: HTMLElement[], active: HTMLElement | null): TemplateResult {
    const host = this.#host;
    // Without a tabindex, Firefox makes whatever scrolls a tab stop of its own.
    return html`
      <div
        part="tabs"
        tabindex="-1"
        role=${tabs.length > 0 ? 'tablist' : nothing}
        aria-label=${(tabs.length > 0 && host.label) || nothing}
        @wheel=${this.#wheelListener}
      >
        ${repeat(
          tabs,
          (tab) => tab,
          (tab, index) => this.#renderTab(tab, index, tab === active),
        )}
      </div>
      ${this.#overflows ? this.#renderMenu(tabs, active) : nothing}
    `;
  }

  #renderTab(tab: HTMLElement, index: number, isActive: boolean): TemplateResult {
    const icon = iconOf(tab);
    const closable = isClosable(tab) && !isDisabled(tab);
    const close = (event: MouseEvent): void => {
      event.stopPropagation();
      this.#host.closeTab(tab);
    };
    // A tab may not contain a button, so the cross is for the pointer and Delete is for the keyboard.
    return html`
      <div
        part="tab ${isActive ? 'tab-selected' : ''} ${isDisabled(tab) ? 'tab-disabled' : ''}"
        id="tab-${index}"
        role="tab"
        tabindex=${isActive ? 0 : isDisabled(tab) ? nothing : -1}
        aria-selected=${isActive}
        aria-controls="pane-${index}"
        aria-disabled=${isDisabled(tab) ? 'true' : nothing}
        aria-keyshortcuts=${closable ? 'Delete' : nothing}
        @click=${() => this.#choose(tab)}
        @auxclick=${(event: MouseEvent) => closable && event.button === 1 && close(event)}
        @keydown=${(event: KeyboardEvent) => this.#onKey(event, tab, closable)}
      >
        ${icon ? html`<mu-icon part="tab-icon" name=${icon}></mu-icon>` : nothing}
        <span part="tab-text">${headingOf(tab)}</span>
        ${closable ? html`<span part="tab-close" aria-hidden="true" @click=${close}><mu-icon name="close"></mu-icon></span>` : nothing}
      </div>
    `;
  }

  #renderMenu(tabs: HTMLElement[], active: HTMLElement | null): TemplateResult {
    const choose = (event: Event, tab: HTMLElement): void => {
      event.stopPropagation();
      this.#choose(tab);
    };
    return html`
      <mu-button part="more" variant="plain" icon="chevron-down" label=${say(this.#host, 'All tabs')}>
        <mu-menu slot="menu" exportparts="menu">
          ${tabs.map((tab) => html`<mu-menu-item type="radio" .checked=${live(tab === active)} .disabled=${isDisabled(tab)} @mu-select=${(event: Event) => choose(event, tab)}>${headingOf(tab)}</mu-menu-item>`)}
        </mu-menu>
      </mu-button>
    `;
  }

  #choose(tab: HTMLElement): void {
    if (isDisabled(tab)) return;
    const root = this.#host.shadowRoot!;
    this.#host.chooseTab(tab);
    // A listener may have put the focus somewhere of its own.
    if (root.activeElement) this.focusActive();
  }

  #onKey(event: KeyboardEvent, tab: HTMLElement, closable: boolean): void {
    if (event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey || event.shiftKey) return;
    const host = this.#host;
    const next = itemForKey(
      event.key,
      host.tabs.filter((each) => !isDisabled(each)),
      tab,
      { within: host },
    );
    if (next) this.#choose(next);
    else if (closable && event.key === 'Delete' && !event.repeat) host.closeTab(tab);
    else return;
    event.preventDefault();
  }

  readonly #wheelListener = {
    passive: false,
    handleEvent: (event: WheelEvent): void => {
      if (!this.#overflows || event.deltaX !== 0 || event.ctrlKey) return;
      event.preventDefault();
      this.#list.scrollLeft += isRtl(this.#host) ? -event.deltaY : event.deltaY;
    },
  };

  #measureSoon(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#measure());
  }

  #measure(): void {
    const list = this.#list;
    const menuWidth = this.#host.renderRoot.querySelector('mu-button')?.offsetWidth ?? 0;
    const overflows = list.scrollWidth > list.clientWidth + menuWidth;
    if (overflows !== this.#overflows) this.#host.requestUpdate();
    this.#overflows = overflows;

    const selected = list.querySelector('[aria-selected=true]');
    if (!selected || selected === this.#revealed) return;
    this.#revealed = selected;
    // scrollIntoView would scroll the page too.
    const [tab, box] = [selected.getBoundingClientRect(), list.getBoundingClientRect()];
    list.scrollLeft += Math.min(0, tab.left - box.left) || Math.max(0, tab.right - box.right);
  }
}
