import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { fire } from '../../core/element/fire.js';
import { createFrame } from '../../core/element/frame.js';
import { frameStyles } from '../../core/element/frame.styles.js';
import { say } from '../../core/element/localize.js';
import { numberFrom, oneOf, onUnlessFalse } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { hasFocusWithin } from '../../core/keyboard/focus-order.js';
import { BodyFocus } from '../panel/body-focus.js';
import { contentTemplate } from '../panel/chrome.js';
import { chromeStyles } from '../panel/chrome.styles.js';
import type { Box } from './geometry.js';
import { Gestures } from './gestures.js';
import { headerTemplate, keepFocus } from './header.js';
import { place } from './placement.js';
import { Presence } from './presence.js';
import { isModal, raise, setDocked, windowOf } from './stack.js';
import { WindowFocus } from './window-focus.js';
import { styles } from './window.styles.js';

/** The window's properties as they now are. `undefined` means centred, or sized by the content. */
export interface WindowChangeDetail extends Partial<Box> {
  maximized: boolean;
  minimized: boolean;
}

declare global {
  interface HTMLElementEventMap {
    'mu-window-change': CustomEvent<WindowChangeDetail>;
  }
}

/**
 * A framed window, modal or not, that can be moved and resized.
 *
 * @tag mu-window
 * @slot - The content. A lone grid, tree, dataview, form, tab panel or iframe fills the window.
 * @slot tools - Controls in the header.
 * @slot top - Docked above the content.
 * @slot bottom - Docked below it.
 * @slot start - Docked before it.
 * @slot end - Docked after it.
 * @slot footer - A row of buttons.
 * @fires mu-open - It is on the screen.
 * @fires mu-before-close - Before `close()` or the user closes it. Cancelable.
 * @fires mu-close - It is off the screen.
 * @fires mu-window-change - The user moved, resized, maximized, minimized or restored it.
 * @csspart base - The `dialog`.
 * @csspart base-active - That of the window in front.
 * @csspart base-maximized - That of a maximized window.
 * @csspart base-minimized - That of a minimized window.
 * @csspart header - The title bar.
 * @csspart grip - The tab stop on the title bar that takes the arrow keys.
 * @csspart hint - The note about those keys.
 * @csspart icon - The icon in the header.
 * @csspart heading - The words in the header.
 * @csspart tool - A built-in button of the header.
 * @csspart tool-minimize - The button that minimizes it.
 * @csspart tool-maximize - The button that maximizes it.
 * @csspart tool-restore - The button that undoes either.
 * @csspart tool-close - The button that closes it.
 * @csspart content - Holds the docks, the body and the footer.
 * @csspart body - Holds the default slot, and scrolls.
 * @csspart footer - The row of buttons.
 * @cssprop --mu-panel-padding - The space round content that does not fill the window.
 * @cssprop --mu-window-shadow - The shadow.
 * @cssprop --mu-window-backdrop - What covers the page behind a modal window.
 * @cssprop --mu-panel-header-background - The `background` of the header.
 * @cssprop --mu-panel-header-color - The colour of its text.
 * @cssprop --mu-panel-header-shadow - Its shadow.
 * @cssprop --mu-window-header-background - The `background` of the header of the window in front.
 */
export class WindowElement extends Renderable {
  static override styles = [tokens, frameStyles, chromeStyles, styles];

  /** @internal */
  static override rules = {
    constrain: oneOf('viewport', 'parent'),
    closeAction: oneOf('hide', 'remove'),
    x: numberFrom(0),
    y: numberFrom(0),
    width: numberFrom(1),
    height: numberFrom(1),
    minWidth: numberFrom(0, 200),
    minHeight: numberFrom(0, 100),
  };

  /** The words in the header. */
  @property() heading = '';
  /** The name of a `mu-icon`. */
  @property() icon: string | undefined;
  /** Setting it to `false` closes the window without `mu-before-close`. */
  @property({ type: Boolean, reflect: true }) open = false;
  /** Makes the rest of the page inert while it is open. */
  @property({ type: Boolean, reflect: true }) modal = false;
  /** What the window is kept inside. A modal window always has the viewport. */
  @property() constrain: 'viewport' | 'parent' = 'viewport';
  /** In pixels from the left of that area. Default: centred. */
  @property({ type: Number }) x: number | undefined;
  /** In pixels from the top of that area. Default: centred. */
  @property({ type: Number }) y: number | undefined;
  /** In pixels. Default: that of the content. */
  @property({ type: Number }) width: number | undefined;
  /** In pixels. Default: that of the content. */
  @property({ type: Number }) height: number | undefined;
  /** The least width, in pixels. */
  @property({ type: Number, attribute: 'min-width' }) minWidth = 200;
  /** The least height, in pixels. */
  @property({ type: Number, attribute: 'min-height' }) minHeight = 100;
  /** Whether there is a close button, and Escape closes. */
  @property({ converter: onUnlessFalse }) closable = true;
  /** Whether the user can move it. */
  @property({ converter: onUnlessFalse }) movable = true;
  /** Whether the user can resize it. */
  @property({ converter: onUnlessFalse }) resizable = true;
  /** Adds a button that maximizes it. */
  @property({ type: Boolean }) maximizable = false;
  /** Adds a button that minimizes it. */
  @property({ type: Boolean }) minimizable = false;
  /** Fills its area. */
  @property({ type: Boolean, reflect: true }) maximized = false;
  /** Shrunk to its header, at the bottom of its area. A modal window cannot be. */
  @property({ type: Boolean, reflect: true }) minimized = false;
  /** Whether closing also takes the element out of the page. */
  @property({ attribute: 'close-action' }) closeAction: 'hide' | 'remove' = 'hide';
  /** @internal Makes it an alert dialog with this description. */
  @property({ attribute: false }) alertText: string | undefined;

  readonly #reportChange = (): void => {
    const { x, y, width, height, maximized, minimized } = this;
    fire(this, 'mu-window-change', { x, y, width, height, maximized, minimized });
  };
  readonly #focus = new WindowFocus(this);
  readonly #presence = new Presence(this, this.#focus);
  readonly #gestures = new Gestures(this, this.#reportChange);
  readonly #frame = createFrame();
  readonly #onPress = { handleEvent: (event: Event) => this.#raiseIfOwn(event), capture: true };

  constructor() {
    super();
    new BodyFocus(this);
    this.#frame.addEventListener('pointerdown', this.#gestures.onFramePress);
    this.#frame.addEventListener('mousedown', (event) => keepFocus(this, event));
  }

  /** @internal */
  get dialog(): HTMLDialogElement {
    return this.area.firstElementChild as HTMLDialogElement;
  }

  /** @internal Covers what the window is kept inside. */
  get area(): HTMLElement {
    return this.renderRoot.querySelector('.area') as HTMLElement;
  }

  /** Opens the window, or brings it back to the front. One that is not in the page is added to the body. */
  async show(): Promise<void> {
    const wasOpen = this.open;
    if (!wasOpen) this.#focus.noteOpener();
    if (!this.isConnected) document.body.append(this);
    this.open = true;
    this.minimized = false;
    await this.updateComplete;
    await this.#presence.entered;
    if (!wasOpen) return;
    this.toFront();
    if (!hasFocusWithin(this)) this.focus();
  }

  /** Returns `false` if a listener refused. */
  close(): boolean {
    if (!this.open) return true;
    if (!this.dispatchEvent(new CustomEvent('mu-before-close', { cancelable: true }))) return false;
    this.dismiss();
    return true;
  }

  /** @internal Closes at once, and asks nobody. */
  dismiss(): void {
    this.open = false;
    if (this.hasUpdated) this.#presence.sync();
  }

  /** Makes it fill its area. */
  maximize(): void {
    this.minimized = false;
    this.maximized = true;
  }

  /** Shrinks it to its header. */
  minimize(): void {
    this.minimized = true;
  }

  /** Undoes `minimize()`, or else `maximize()`. */
  restore(): void {
    if (this.minimized) this.minimized = false;
    else this.maximized = false;
  }

  /** Moves it to the middle of its area. */
  center(): void {
    this.x = this.y = undefined;
  }

  /** Puts it in front of the other windows. */
  toFront(): void {
    raise(this);
  }

  /** Focuses what last had the focus in the window, or else its first control. */
  override focus(options?: FocusOptions): void {
    if (this.hasUpdated && this.dialog.open) this.#focus.resume(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#gestures.stop();
    this.#presence.hide();
  }

  /** @internal */
  protected override get sizedBox(): HTMLElement {
    return this.dialog;
  }

  /** @internal A window always has its frame. */
  protected override updateFrame(): void {}

  protected override willUpdate(): void {
    if (this.modal || (this.hasUpdated && isModal(this))) this.minimized = false;
    if (!this.open) this.#gestures.stop();
    else if (this.minimized && this.hasUpdated && hasFocusWithin(this) && !hasFocusWithin(this.#header))
      this.dialog.focus({ preventScroll: true });
  }

  protected override updated(): void {
    const { dialog } = this;
    dialog.part.toggle('base-maximized', this.maximized && !this.minimized);
    dialog.part.toggle('base-minimized', this.minimized);
    place(this, dialog);
    this.#presence.sync();
    setDocked(this, this.minimized && dialog.open);
  }

  protected override render(): TemplateResult {
    return html`
      <div class="area" hidden>
        <dialog
          part="base"
          class="framed ${this.movable ? 'movable' : ''} ${this.resizable ? 'resizable' : ''}"
          role=${this.alertText ? 'alertdialog' : nothing}
          aria-label=${this.heading || this.ariaLabel || say(this, 'Window')}
          aria-description=${this.alertText || nothing}
          tabindex="-1"
          @pointerdown=${this.#onPress}
          @focusin=${this.#onFocusIn}
          @keydown=${this.#focus.onKey}
          @cancel=${this.#onCancel}
          @close=${this.#onNativeClose}
        >
          <span data-focus-guard tabindex="0" @focus=${() => this.#focus.wrap(true)}></span>
          ${this.#frame} ${headerTemplate(this, this.#gestures, this.#reportChange)}
          ${contentTemplate(this.minimized)}
          <div class="visually-hidden" aria-live="polite"></div>
          <span data-focus-guard tabindex="0" @focus=${() => this.#focus.wrap(false)}></span>
        </dialog>
      </div>
    `;
  }

  get #header(): HTMLElement {
    return this.dialog.querySelector('[part=header]') as HTMLElement;
  }

  #raiseIfOwn(event: Event): void {
    if (windowOf(event.composedPath()[0] as Element) === this) raise(this);
  }

  #onFocusIn(event: Event): void {
    this.#focus.onFocusIn();
    this.#raiseIfOwn(event);
  }

  /** A request to close that is not Escape, such as Android's back gesture. A file input's `cancel` bubbles here too. */
  #onCancel(event: Event): void {
    if (event.target !== this.dialog) return;
    event.preventDefault();
    if (this.closable) this.close();
  }

  #onNativeClose(): void {
    if (!this.dialog.open && !this.area.hidden) this.dismiss();
  }
}
