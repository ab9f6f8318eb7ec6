import type { ReactiveController, ReactiveControllerHost } from 'lit';

export interface TabEventDetail {
  /** The child that is the tab. */
  tab: HTMLElement;
}

declare global {
  interface HTMLElementEventMap {
    'mu-before-tab-change': CustomEvent<TabEventDetail>;
    'mu-tab-change': CustomEvent<TabEventDetail>;
    'mu-before-tab-close': CustomEvent<TabEventDetail>;
    'mu-tab-close': CustomEvent<TabEventDetail>;
  }
}

type Tab = HTMLElement &
  Partial<ReactiveControllerHost> & {
    heading?: string;
    icon?: string;
    closable?: boolean;
    disabled?: boolean;
  };

export const headingOf = (tab: Tab): string => tab.heading || tab.getAttribute('heading') || '';
export const iconOf = (tab: Tab): string | null => tab.icon || tab.getAttribute('icon');
export const isClosable = (tab: Tab): boolean => tab.closable ?? tab.hasAttribute('closable');
export const isDisabled = (tab: Tab): boolean => tab.disabled ?? tab.hasAttribute('disabled');

/** A window has a heading too, but floats. */
export const isTab = (child: Element): child is HTMLElement =>
  child instanceof HTMLElement && !child.slot && child.localName !== 'mu-window' && headingOf(child) !== '';

/** Replaces the `template` children of a tab with their content, unless the tab draws its items with them. */
export function stampTemplates(tab: HTMLElement): void {
  // By name as well, because the element may not be defined yet.
  if ('template' in tab || tab.matches('mu-dataview, mu-dataview-field')) return;
  for (const template of tab.querySelectorAll<HTMLTemplateElement>(':scope > template')) {
    template.replaceWith(document.importNode(template.content, true));
  }
}

/** Updates a tab panel when its children, or what their tabs show, change. */
export class TabWatcher implements ReactiveController {
  readonly #host: HTMLElement & ReactiveControllerHost;
  #observer: MutationObserver | undefined;
  #watched: Tab[] = [];
  /** Added to each child that is a Lit element, whose properties need not be attributes. */
  readonly #onChildUpdate = { hostUpdated: (): void => this.#host.requestUpdate() };

  constructor(host: HTMLElement & ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer = new MutationObserver(() => this.#host.requestUpdate());
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    this.#stop();
    if (!this.#host.isConnected) return;
    this.#watched = [...this.#host.children] as Tab[];
    this.#observer?.observe(this.#host, { childList: true });
    for (const child of this.#watched) {
      const attributeFilter = ['heading', 'icon', 'closable', 'disabled', 'hidden', 'slot', 'id'];
      this.#observer?.observe(child, { attributeFilter, childList: true });
      child.addController?.(this.#onChildUpdate);
    }
  }

  hostDisconnected(): void {
    this.#stop();
  }

  #stop(): void {
    this.#observer?.disconnect();
    for (const child of this.#watched) child.removeController?.(this.#onChildUpdate);
    this.#watched = [];
  }
}
