import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { fillStyles } from '../../core/element/fill.styles.js';
import { fire } from '../../core/element/fire.js';
import { pushLayer } from '../../core/element/layers.js';
import { say } from '../../core/element/localize.js';
import { numberFrom } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { toggleCollapsed } from '../panel/toggle.js';
import { styles } from './region.styles.js';
import { Splitter } from './splitter.js';

declare global {
  interface HTMLElementEventMap {
    'mu-region-change': CustomEvent<{ size: number | undefined; collapsed: boolean }>;
  }
}

/** The icons that point to each side and away from it. */
const ARROWS: Record<string, [string, string] | undefined> = {
  north: ['chevron-up', 'chevron-down'],
  south: ['chevron-down', 'chevron-up'],
  west: ['chevron-left', 'chevron-right'],
  east: ['chevron-right', 'chevron-left'],
};

/**
 * An outer region of a `mu-viewport`. Its `slot` says which.
 *
 * @tag mu-region
 * @slot - The content, which fills it.
 * @slot tools - Controls in the header.
 * @fires mu-before-toggle - Before `toggle()` or the user collapses or expands it. Cancelable.
 * @fires mu-toggle - After that.
 * @fires mu-region-change - The user resized, collapsed or expanded it.
 * @csspart base - Holds the header and the body.
 * @csspart header - The bar, if there is a heading.
 * @csspart heading - Its text.
 * @csspart body - Holds the default slot.
 * @csspart tool-collapse - The button that collapses it.
 * @csspart rail - The strip that stands for it while collapsed, and expands it.
 * @csspart splitter - The bar that resizes it.
 * @csspart splitter-active - That bar, while it is dragged.
 */
export class Region extends Renderable {
  static override styles = [tokens, fillStyles, styles];

  /** @internal */
  static override rules = { size: numberFrom(0), minSize: numberFrom(0, 64), maxSize: numberFrom(0) };

  /** Gives the region a header. */
  @property() heading: string | undefined;
  /** Names a region that has no heading. */
  @property() label: string | undefined;
  /** Width or height, in pixels. Default: 240 for west and east, the content's height for north and south. */
  @property({ type: Number }) size: number | undefined;
  /** The least that the splitter allows. */
  @property({ type: Number, attribute: 'min-size' }) minSize = 64;
  /** The most that the splitter allows. */
  @property({ type: Number, attribute: 'max-size' }) maxSize: number | undefined;
  /** Adds a splitter. */
  @property({ type: Boolean }) split = false;
  /** Lets the user collapse it. */
  @property({ type: Boolean }) collapsible = false;
  /** Shows a rail in its place. */
  @property({ type: Boolean, reflect: true }) collapsed = false;

  readonly #splitter = new Splitter(this);
  #isNarrow = false;
  /** Present while the region is open as a drawer. */
  #drawer: AbortController | undefined;

  /** @internal */
  get isBeside(): boolean {
    return this.slot === 'west' || this.slot === 'east';
  }

  get #isDrawer(): boolean {
    return this.#isNarrow && this.isBeside;
  }

  get #isOpen(): boolean {
    return this.#isDrawer ? this.#drawer !== undefined : !this.collapsed;
  }

  /**
   * Collapses or expands, unless a listener refuses. Returns whether the region is as asked. In a narrow viewport
   * it closes or opens the drawer instead, which leaves `collapsed` alone and fires nothing.
   */
  toggle(collapsed = this.#isOpen): boolean {
    if (!this.#isDrawer) return toggleCollapsed(this, collapsed);
    if (collapsed) this.closeDrawer();
    else if (!this.#drawer && this.isConnected) this.#openDrawer();
    return this.#isOpen !== collapsed;
  }

  /** Closes the region if it is open as a drawer, as is wanted after a choice in it. */
  closeDrawer(): void {
    this.#drawer?.abort();
    this.#drawer = undefined;
    this.requestUpdate();
  }

  /** @internal */
  adapt(isNarrow: boolean): void {
    if (isNarrow !== this.#isNarrow) this.closeDrawer();
    this.#isNarrow = isNarrow;
    this.requestUpdate();
  }

  /** @internal */
  toggleByUser(): void {
    if (this.toggle() && !this.#isDrawer) this.reportChange();
  }

  /** @internal */
  reportChange(): void {
    fire(this, 'mu-region-change', { size: this.size, collapsed: this.collapsed });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.closeDrawer();
  }

  protected override update(changed: PropertyValues): void {
    const part = (name: string): HTMLElement | null => this.renderRoot.querySelector(`[part=${name}]`);
    const hadFocus = this.matches(':focus-within');
    const wasOpen = !part('base')?.hidden;
    super.update(changed);
    const size = this.size === undefined ? undefined : Math.min(this.size, this.maxSize ?? Infinity);
    // Left unset, it would be inherited from a region further out.
    part('base')!.style.setProperty('--_size', size === undefined ? 'initial' : `${size}px`);
    if (!hadFocus || wasOpen === this.#isOpen || this.#drawer) return;
    const next = this.#isOpen ? (part('tool-collapse') ?? part('base')) : part('rail');
    // A button that is new has not rendered yet.
    void Promise.resolve((next as Renderable | null)?.updateComplete).then(() => next?.focus());
  }

  protected override render(): TemplateResult {
    const { heading } = this;
    const name = heading || this.label || say(this, 'Region');
    const isOpen = this.#isOpen;
    const [toward, away] = ARROWS[this.slot] ?? ARROWS.north!;
    const collapse =
      this.collapsible && (heading || !this.#isDrawer)
        ? html`<mu-button
            part="tool-collapse"
            variant=${heading ? 'plain' : 'default'}
            icon=${toward}
            label=${say(this, 'Collapse {name}', { name })}
            @click=${this.toggleByUser}
          ></mu-button>`
        : nothing;
    return html`
      <button
        part="rail"
        type="button"
        aria-expanded=${isOpen}
        aria-controls="base"
        ?hidden=${isOpen && !this.#isDrawer}
        @click=${this.toggleByUser}
      >
        <mu-icon name=${isOpen ? toward : away}></mu-icon><span>${name}</span>
      </button>
      <div
        part="base"
        id="base"
        class=${this.#isDrawer ? 'drawer' : ''}
        role=${heading || this.label ? 'region' : nothing}
        aria-label=${heading || this.label || nothing}
        tabindex="-1"
        ?hidden=${!isOpen}
      >
        ${heading ? html`<div part="header"><span part="heading">${heading}</span><slot name="tools"></slot>${collapse}</div>` : collapse}
        <div part="body" class="fill"><slot></slot></div>
        ${this.split && !this.#isDrawer ? this.#splitter.render(name) : nothing}
      </div>
    `;
  }

  #openDrawer(): void {
    const { signal } = (this.#drawer = new AbortController());
    signal.addEventListener('abort', pushLayer({ element: this, onEscape: () => this.closeDrawer() }));
    const closeIfOutside = (event: Event): void =>
      void (event.composedPath().includes(this) || this.closeDrawer());
    for (const name of ['pointerdown', 'focusin'])
      window.addEventListener(name, closeIfOutside, { signal, capture: true });
    this.requestUpdate();
  }
}
