import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { repeat } from 'lit/directives/repeat.js';
import { DragOnDemand } from '../../core/drag/on-demand.js';
import { boxStyles } from '../../core/element/box.styles.js';
import { fillStyles } from '../../core/element/fill.styles.js';
import { fire } from '../../core/element/fire.js';
import { focusedElement, isDrawnIn } from '../../core/element/flat-tree.js';
import { warn } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { TabStrip } from './strip.js';
import { styles } from './tab-panel.styles.js';
import { isDisabled, isTab, stampTemplates, TabWatcher } from './tabs.js';

/**
 * Shows one of its children at a time. Any child with a `heading` is a tab, and may have `icon`, `closable`,
 * `disabled` and `hidden`. A `template` in a tab becomes its content when the tab is first shown.
 *
 * @tag mu-tab-panel
 * @slot - The tabs.
 * @slot tools - Controls at the end of the strip.
 * @slot empty - Shown when there are no tabs.
 * @fires mu-before-tab-change - The user chose a tab. Cancel it to stay.
 * @fires mu-tab-change - The user chose a tab, or closed the active one.
 * @fires mu-before-tab-close - Cancel it to keep the tab.
 * @fires mu-tab-close - A tab was closed, and its element removed.
 * @fires mu-before-close - On a tab's own element, before it is closed. Cancelable.
 * @fires mu-close - On that element, once it is closed.
 * @fires mu-before-drop - Something is about to be dropped here. Cancelable.
 * @fires mu-drop - It was dropped.
 * @csspart strip - The bar.
 * @csspart tabs - The list of tabs, which scrolls.
 * @csspart tab - A tab.
 * @csspart tab-selected - The active tab.
 * @csspart tab-disabled - A disabled tab.
 * @csspart tab-icon - A tab's icon.
 * @csspart tab-text - A tab's text.
 * @csspart tab-close - A tab's cross.
 * @csspart more - The button that lists the tabs when they do not fit.
 * @csspart menu - Its menu.
 * @csspart pane - Holds a tab's content.
 */
export class TabPanel extends Renderable {
  static override styles = [tokens, boxStyles, fillStyles, styles];
  // This gives each child a pane of its own without writing `slot` attributes on the page's elements.
  static override shadowRootOptions: ShadowRootInit = {
    ...Renderable.shadowRootOptions,
    slotAssignment: 'manual',
  };

  /** The name of the list of tabs, for screen readers. */
  @property() label: string | undefined;
  /** Tabs can be dragged to elements with this `drop-group`. Several are separated by spaces. */
  @property({ attribute: 'drag-group' }) dragGroup: string | undefined;
  /** Takes what is dragged from elements with this `drag-group`. */
  @property({ attribute: 'drop-group' }) dropGroup: string | undefined;
  /** Stands for a `drag-group` and a `drop-group` of this name, so that tabs can be reordered or swapped. */
  @property({ attribute: 'dd-group' }) ddGroup: string | undefined;

  readonly #dragging = new DragOnDemand(this, () =>
    import('./dragging.js').then(
      ({ attachDragging }) =>
        () =>
          attachDragging(this),
    ),
  );
  readonly #strip = new TabStrip(this);
  /** What `activeTab` was last set to, until a tab matches it. */
  #wanted: HTMLElement | string | number | null | undefined;
  #drawn: { tabs: HTMLElement[]; active: HTMLElement | null } = { tabs: [], active: null };

  constructor() {
    super();
    new TabWatcher(this);
  }

  /** The children that have a tab. */
  get tabs(): HTMLElement[] {
    return [...this.children].filter(isTab).filter((tab) => !tab.hidden);
  }

  /** The child on show. Set it to a child, its id or its index. */
  @property({ attribute: 'active-tab', noAccessor: true })
  set activeTab(tab: HTMLElement | string | number | null | undefined) {
    this.#wanted = tab;
    this.requestUpdate();
  }

  get activeTab(): HTMLElement | null {
    const { tabs } = this;
    const { tabs: before, active } = this.#drawn;
    const usable = (tab: HTMLElement): boolean => tabs.includes(tab) && !isDisabled(tab);
    const at = Math.max(0, before.indexOf(active!));
    return (
      this.#findWanted(tabs) ??
      [...before.slice(at), ...before.slice(0, at).reverse(), ...tabs].find(usable) ??
      null
    );
  }

  /** Removes a tab's element, unless `mu-before-tab-close` is cancelled. Returns whether it did. */
  closeTab(tab: HTMLElement): boolean {
    if (tab?.parentNode !== this) throw new TypeError('closeTab() takes a child of the tab panel.');
    if (!fire(this, 'mu-before-tab-close', { tab })) return false;
    // A panel that guards its own closing is asked too.
    if (!tab.dispatchEvent(new CustomEvent('mu-before-close', { cancelable: true }))) return false;
    this.performUpdateNow();
    const wasActive = tab === this.activeTab;
    const hadFocus = isDrawnIn(focusedElement(), tab);
    tab.remove();
    this.performUpdateNow();
    if (hadFocus) this.#focusWhatIsLeft();
    tab.dispatchEvent(new CustomEvent('mu-close'));
    fire(this, 'mu-tab-close', { tab });
    if (wasActive && this.activeTab) fire(this, 'mu-tab-change', { tab: this.activeTab });
    return true;
  }

  /** @internal */
  chooseTab(tab: HTMLElement): void {
    if (tab !== this.activeTab && fire(this, 'mu-before-tab-change', { tab })) {
      this.activeTab = tab;
      // Listeners are to find lazy content in place.
      this.performUpdateNow();
      fire(this, 'mu-tab-change', { tab });
    } else this.requestUpdate();
  }

  /** @internal */
  performUpdateNow(): void {
    this.requestUpdate();
    if (this.isConnected) this.performUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    if (this.#dragging.ready) await this.#dragging.ready;
    return isSettled;
  }

  protected override update(changed: PropertyValues): void {
    const { tabs, activeTab: active } = this;
    const old = this.#drawn.active;
    const focused = focusedElement();
    const losesFocus = old !== null && old !== active && isDrawnIn(focused, old);
    const focusedInside = this.shadowRoot!.activeElement;
    this.#drawn = { tabs, active };
    const isSettled = tabs.length > 0 && document.readyState !== 'loading';
    if (this.#findWanted(tabs)) this.#wanted = undefined;
    else if (isSettled && (this.#wanted ?? '') !== '') {
      warn(this, `active-tab cannot be "${String(this.#wanted)}". Use a tab, its id or its index.`);
      this.#wanted = undefined;
    }
    super.update(changed);
    this.#assignSlots();
    // A template that the parser has not finished would lose the rest of its content.
    if (document.readyState === 'loading') {
      document.addEventListener('readystatechange', this.#redraw, {
        signal: this.disconnectSignal,
        once: true,
      });
    } else if (active) stampTemplates(active);
    if (losesFocus || focusedInside?.checkVisibility() === false) this.#focusWhatIsLeft();
  }

  protected override render(): TemplateResult {
    const { tabs, active } = this.#drawn;
    return html`
      <div part="strip">${this.#strip.render(tabs, active)}<slot name="tools"></slot></div>
      ${repeat(
        tabs,
        (tab) => tab,
        (tab, index) => html`
          <div
            part="pane"
            class="fill"
            id="pane-${index}"
            role="tabpanel"
            tabindex="0"
            aria-labelledby="tab-${index}"
            ?hidden=${tab !== active}
          >
            <slot></slot>
          </div>
        `,
      )}
      <div class="empty" tabindex="-1" ?hidden=${active !== null}><slot name="empty"></slot></div>
      <slot name="internal-rest"></slot>
    `;
  }

  readonly #redraw = (): void => this.requestUpdate();

  #focusWhatIsLeft(): void {
    this.renderRoot.querySelector<HTMLElement>('[aria-selected=true], .empty:not([hidden])')?.focus();
  }

  #findWanted(tabs: HTMLElement[]): HTMLElement | undefined {
    const wanted = this.#wanted;
    if (wanted === '' || wanted === null || wanted === undefined) return undefined;
    return tabs.find((tab) => tab === wanted || tab.id === wanted) ?? tabs[Number(wanted)];
  }

  #assignSlots(): void {
    const { tabs } = this.#drawn;
    const others = [...this.children].filter((child) => !isTab(child));
    this.renderRoot.querySelectorAll('slot').forEach((slot) => {
      const name = slot.name === 'internal-rest' ? '' : slot.name;
      const children = slot.name
        ? others.filter((child) => child.slot === name)
        : [tabs[Number(slot.parentElement!.id.slice('pane-'.length))]];
      const now = slot.assignedElements();
      if (now.length !== children.length || now.some((child, index) => child !== children[index]))
        slot.assign(...children);
    });
  }
}
