import { LitElement, type PropertyDeclaration, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { translations } from '../language/words.js';
import { watchLanguage } from './language-watch.js';
import { langOf, needTexts } from './localize.js';
import { readAsAttribute, warn, type PropertyRule } from './property-rules.js';
import { closestDeep, parentOf } from './tree.js';

declare global {
  interface HTMLElementEventMap {
    'mu-before-render': CustomEvent<null>;
    'mu-render': CustomEvent<null>;
    'mu-after-render': CustomEvent<null>;
    'mu-box-ready': CustomEvent<null>;
  }
}

/**
 * The base of every element. Its lifecycle events fire once, and do not bubble. It updates, with `lang`
 * among the changed properties, when the language or the direction round it changes.
 *
 * @fires mu-before-render - Before the first render. Cancel it to put that off until the next update.
 * @fires mu-render - After the first render, parents first.
 * @fires mu-after-render - Once all elements inside have rendered too, children first.
 * @fires mu-box-ready - Once the element has a size.
 * @csspart frame - With `frame`, the box of the nine slices.
 * @csspart frame-tl - The top left slice.
 * @csspart frame-tc - The top centre slice.
 * @csspart frame-tr - The top right slice.
 * @csspart frame-ml - The middle left slice.
 * @csspart frame-mc - The middle centre slice.
 * @csspart frame-mr - The middle right slice.
 * @csspart frame-bl - The bottom left slice.
 * @csspart frame-bc - The bottom centre slice.
 * @csspart frame-br - The bottom right slice.
 * @cssprop --mu-frame-width - The thickness of the frame.
 * @cssprop --mu-frame-image - An image to cut into the nine slices.
 * @cssprop --mu-frame-slice - Where to cut it, as in `border-image-slice`.
 * @cssprop --mu-frame-repeat - How the image's edges fill their sides: `stretch`, `repeat`, `round` or `space`.
 * @cssprop --mu-frame-background - The `background` of a frame with no image.
 * @cssprop --mu-frame-border-color - The colour of its lines.
 * @cssprop --mu-frame-radius - The radius of its corners.
 * @cssprop --mu-frame-shadow - Its shadow.
 * @cssprop --mu-frame-tl - The `background` of the top left slice.
 * @cssprop --mu-frame-tc - The `background` of the top centre slice.
 * @cssprop --mu-frame-tr - The `background` of the top right slice.
 * @cssprop --mu-frame-ml - The `background` of the middle left slice.
 * @cssprop --mu-frame-mc - The `background` of the middle centre slice.
 * @cssprop --mu-frame-mr - The `background` of the middle right slice.
 * @cssprop --mu-frame-bl - The `background` of the bottom left slice.
 * @cssprop --mu-frame-bc - The `background` of the bottom centre slice.
 * @cssprop --mu-frame-br - The `background` of the bottom right slice.
 */
export class Renderable extends LitElement {
  /** @internal What the element's properties accept. */
  static rules: Record<string, PropertyRule> = {};
  /** @internal Lit's development build warns of a second update, which code that loads on demand needs. */
  static override enabledWarnings = [];

  /** Draws a nine-slice frame round the element. */
  @property({ type: Boolean, reflect: true }) frame = false;

  /** @internal Changes with the language, its texts and the direction. */
  languageKey = '';

  /** What was set before the element was defined, and would hide a setter. Lit rescues only its own properties. */
  readonly #early: [string, unknown][] = Object.entries(this).filter(
    ([name, value]) =>
      typeof value !== 'function' && name in this.constructor.prototype && Reflect.deleteProperty(this, name),
  );
  #framing: Promise<void> | void = undefined;
  #texts: Promise<unknown> | undefined;
  #connection: AbortController | undefined;
  /** Settles when `mu-after-render` has fired. */
  #finishing: Promise<void> | undefined;
  #putOff: PropertyValues | undefined;
  #stage: 'new' | 'rendered' | 'sized' = 'new';

  /** Aborts when the element is disconnected. Give it to whatever `connectedCallback` subscribes to. */
  protected get disconnectSignal(): AbortSignal {
    return this.#connection?.signal ?? AbortSignal.abort();
  }

  /** @internal The element whose size is this one's. */
  protected get sizedBox(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    this.#connection = new AbortController();
    super.connectedCallback();
    for (const [name, value] of this.#early.splice(0)) Reflect.set(this, name, value);
    this.#checkLanguage();
    watchLanguage(this, () => this.#checkLanguage(), this.disconnectSignal);
    this.#awaitSize();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  override requestUpdate(
    name?: PropertyKey,
    old?: unknown,
    options?: PropertyDeclaration,
    ...more: []
  ): void {
    super.requestUpdate(name, old, options, ...more);
    const given: unknown = (options?.type ?? options?.converter) && Reflect.get(this, name!);
    const value = typeof given === 'string' ? readAsAttribute(given, options!) : given;
    if (!Object.is(value, given)) Reflect.set(this, name!, value);
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const parent = this.hasUpdated ? null : closestDeep(parentOf(this), (each) => each instanceof Renderable);
    if (!(parent instanceof Renderable) || parent.hasUpdated || !parent.isUpdatePending)
      return super.scheduleUpdate();
    const proceed = (): unknown => super.scheduleUpdate();
    return parent.#ownUpdate().then(proceed, proceed);
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    for (const [name, old] of this.#putOff ?? []) if (!changed.has(name)) changed.set(name, old);
    this.#putOff = undefined;
    this.#applyRules(changed);
    if (this.hasUpdated) return true;
    if (this.dispatchEvent(new CustomEvent('mu-before-render', { cancelable: true }))) return true;
    // Lit forgets the changes of an update that it skips, and the first render needs them.
    this.#putOff = new Map(changed);
    return false;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (changed.has('frame') && (this.frame || changed.get('frame'))) this.#framing = this.updateFrame();
    this.#finishing ??= this.#finish();
  }

  /** @internal Loads the frame on demand. An element that often has one imports it, and overrides this. */
  protected updateFrame(): Promise<void> | void {
    return import('./frame.js').then(({ syncFrame }) => syncFrame(this));
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    if (this.#texts) await this.#texts;
    const isSettled = await super.getUpdateComplete();
    if (this.#framing) await this.#framing;
    return isSettled;
  }

  #checkLanguage(): void {
    const lang = langOf(this);
    const old = this.languageKey;
    this.#texts = needTexts(lang);
    this.languageKey = `${lang} ${translations.edition} ${this.matches(':dir(rtl)')}`;
    if (old && old !== this.languageKey) this.requestUpdate('lang', null);
  }

  #ownUpdate(): Promise<unknown> {
    return super.getUpdateComplete();
  }

  #applyRules(changed: PropertyValues): void {
    const values = this as Record<string, unknown>;
    const kind = this.constructor as typeof Renderable;
    for (const [name, rule] of Object.entries(kind.rules)) {
      const value = values[name];
      if (!changed.has(name) || value === rule.fallback || rule.accepts(value)) continue;
      if (value !== null && value !== undefined) {
        const declared = kind.getPropertyOptions(name).attribute;
        const attribute = typeof declared === 'string' ? declared : name.toLowerCase();
        const given = Number.isNaN(value) ? (this.getAttribute(attribute) ?? value) : value;
        warn(this, `${attribute} cannot be "${String(given)}". Use ${rule.expected}.`);
      }
      values[name] = rule.fallback;
    }
  }

  async #finish(): Promise<void> {
    // Lit calls `updated` after this returns, and `mu-render` is to follow that.
    await undefined;
    this.dispatchEvent(new CustomEvent('mu-render'));
    // While the page is being parsed, an element renders before its children exist.
    if (document.readyState === 'loading') {
      await new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
    }
    for (const inner of [...this.renderRoot.querySelectorAll('*'), ...this.querySelectorAll('*')]) {
      if (!(inner instanceof Renderable) || inner.#stage !== 'new' || !inner.isConnected) continue;
      await Promise.allSettled([inner.#ownUpdate()]);
      await inner.#finishing;
    }
    this.#stage = 'rendered';
    this.dispatchEvent(new CustomEvent('mu-after-render'));
    this.#awaitSize();
  }

  #awaitSize(): void {
    if (this.#stage !== 'rendered' || !this.isConnected) return;
    const stop = (): void => observers.forEach((observer) => observer.disconnect());
    const check = (): void => {
      if (this.#stage === 'sized' || this.sizedBox.offsetWidth === 0 || this.sizedBox.offsetHeight === 0)
        return;
      stop();
      this.#stage = 'sized';
      this.dispatchEvent(new CustomEvent('mu-box-ready'));
    };
    // A ResizeObserver says nothing of an inline element, which is what a custom element is by default.
    const observers = [new ResizeObserver(check), new IntersectionObserver(check, { rootMargin: '9999px' })];
    for (const observer of observers) observer.observe(this.sizedBox, { box: 'border-box' });
    this.disconnectSignal.addEventListener('abort', stop);
  }
}
