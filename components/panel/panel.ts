import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { DragOnDemand } from '../../core/drag/on-demand.js';
import { syncFrame } from '../../core/element/frame.js';
import { say } from '../../core/element/localize.js';
import { numberFrom, oneOf } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { focusFirst, hasFocusWithin, tabStops } from '../../core/keyboard/focus-order.js';
import { BodyFocus } from './body-focus.js';
import { contentTemplate, titleTemplate, toolTemplate } from './chrome.js';
import { chromeStyles } from './chrome.styles.js';
import { styles } from './panel.styles.js';
import { toggleCollapsed } from './toggle.js';

/**
 * A box with a heading, tools and docked toolbars. Only its drop events bubble.
 *
 * @tag mu-panel
 * @slot - The content. A lone grid, tree, dataview, form, tab panel or iframe fills the panel.
 * @slot tools - Controls in the header.
 * @slot top - Docked above the content.
 * @slot bottom - Docked below it.
 * @slot start - Docked before it.
 * @slot end - Docked after it.
 * @slot footer - A row of buttons.
 * @fires mu-before-toggle - Before `toggle()` or the user collapses or expands it. Cancelable.
 * @fires mu-toggle - After that.
 * @fires mu-before-close - Before `close()` or the user closes it. Cancelable.
 * @fires mu-close - After that.
 * @fires mu-before-drop - Something is about to be dropped here. Cancelable.
 * @fires mu-drop - It was dropped.
 * @csspart base - Holds the header and the content.
 * @csspart header - The bar at the top.
 * @csspart icon - The icon in the header.
 * @csspart heading - The words in the header.
 * @csspart tool - A built-in button of the header.
 * @csspart tool-collapse - The button that collapses and expands it.
 * @csspart tool-close - The button that closes it.
 * @csspart content - Holds the docks, the body and the footer.
 * @csspart body - Holds the default slot, and scrolls.
 * @csspart footer - The row of buttons.
 * @cssprop --mu-panel-padding - The space round content that does not fill the panel.
 * @cssprop --mu-panel-header-background - The `background` of the header.
 * @cssprop --mu-panel-header-color - The colour of its text.
 * @cssprop --mu-panel-header-shadow - Its shadow.
 */
export class Panel extends Renderable {
  static override styles = [tokens, chromeStyles, styles];

  /** @internal */
  static override rules = {
    closeAction: oneOf('hide', 'remove'),
    dragMode: oneOf('move', 'clone'),
    headingLevel: numberFrom(1, 2),
  };

  /** The words in the header. */
  @property({ reflect: true, useDefault: true }) heading = '';
  /** The heading's level for screen readers. */
  @property({ type: Number, attribute: 'heading-level' }) headingLevel = 2;
  /** The name of a `mu-icon`. */
  @property({ reflect: true }) icon: string | undefined;
  /** Adds a button that collapses it. */
  @property({ type: Boolean, reflect: true }) collapsible = false;
  /** Shows only the header. */
  @property({ type: Boolean, reflect: true }) collapsed = false;
  /** Adds a button that closes it. */
  @property({ type: Boolean, reflect: true }) closable = false;
  /** Whether closing sets `hidden` or takes the panel out of the page. */
  @property({ attribute: 'close-action' }) closeAction: 'hide' | 'remove' = 'hide';
  /** Children can be dragged to elements with this `drop-group`. Several are separated by spaces. */
  @property({ attribute: 'drag-group' }) dragGroup: string | undefined;
  /** Takes what is dragged from elements with this `drag-group`. */
  @property({ attribute: 'drop-group' }) dropGroup: string | undefined;
  /** Stands for a `drag-group` and a `drop-group` of this name, so that its children can be reordered or swapped. */
  @property({ attribute: 'dd-group' }) ddGroup: string | undefined;
  /** With `clone`, what is dragged stays here and a copy is dropped. */
  @property({ attribute: 'drag-mode' }) dragMode: 'move' | 'clone' = 'move';

  readonly #dragging = new DragOnDemand(this, () =>
    import('./dragging.js').then(
      ({ attachDragging }) =>
        () =>
          attachDragging(this),
    ),
  );
  readonly #redraw = (): void => this.requestUpdate();

  constructor() {
    super();
    new BodyFocus(this);
  }

  /** Collapses or expands, unless a listener refuses. Returns whether the panel is as asked. */
  toggle(collapsed = !this.collapsed): boolean {
    return toggleCollapsed(this, collapsed);
  }

  /** Returns `false` if a listener refused. */
  close(): boolean {
    if (this.closeAction === 'remove' ? !this.parentNode : this.hidden) return true;
    if (!this.dispatchEvent(new CustomEvent('mu-before-close', { cancelable: true }))) return false;
    if (hasFocusWithin(this)) this.#passFocusOn();
    if (this.closeAction === 'remove') this.remove();
    else this.hidden = true;
    this.dispatchEvent(new CustomEvent('mu-close'));
    return true;
  }

  /** Focuses the panel as a whole. Tab goes on into it. */
  override focus(options?: FocusOptions): void {
    this.#part('base')?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** @internal */
  protected override updateFrame(): void {
    syncFrame(this);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    if (this.#dragging.ready) await this.#dragging.ready;
    return isSettled;
  }

  protected override willUpdate(changed: PropertyValues): void {
    const content = this.#part('content');
    if (changed.has('collapsed') && this.collapsed && content && hasFocusWithin(content))
      focusFirst([this.#part('tool-collapse'), this]);
  }

  protected override render(): TemplateResult {
    const { heading, collapsed } = this;
    // A tab shows the heading and the close button itself.
    const isTab = this.parentElement?.localName === 'mu-tab-panel';
    const hasHeader =
      this.collapsible ||
      this.querySelector(':scope > [slot=tools]') ||
      (!isTab && (heading || this.icon || this.closable));
    return html`
      <div
        part="base"
        class=${this.frame ? 'framed' : ''}
        role="group"
        aria-label=${heading || nothing}
        tabindex="-1"
      >
        <div part="header" ?hidden=${!hasHeader}>
          ${titleTemplate(heading, this.icon, this.headingLevel)}
          <slot name="tools" @slotchange=${this.#redraw}></slot>
          ${this.collapsible ? toolTemplate('collapse', collapsed ? 'chevron-down' : 'chevron-up', say(this, collapsed ? 'Expand' : 'Collapse'), () => this.toggle(), !collapsed) : nothing}
          ${this.closable && !isTab ? toolTemplate('close', 'close', say(this, 'Close'), () => this.close()) : nothing}
        </div>
        ${contentTemplate(collapsed)}
      </div>
    `;
  }

  #part(name: string): HTMLElement | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>(`[part~=${name}]`) ?? undefined;
  }

  /** To what comes after the panel, or else before it. */
  #passFocusOn(): void {
    const [all, own] = [tabStops(document.body), tabStops(this)];
    const start = all.indexOf(own[0]);
    focusFirst(
      [...all.slice(start + own.length), ...all.slice(0, Math.max(start, 0)).reverse()].filter(
        (stop) => !own.includes(stop),
      ),
    );
  }
}
