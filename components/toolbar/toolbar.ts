import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { focusedElement, isDrawnIn } from '../../core/element/flat-tree.js';
import { say } from '../../core/element/localize.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { Separator } from '../menu/separator.js';
import { fitItems, releaseItems, standInsFor } from './overflow.js';
import { RovingFocus } from './roving-focus.js';
import { styles } from './toolbar.styles.js';

/**
 * A row or column of controls that is one tab stop. Buttons that do not fit move to a menu.
 *
 * @tag mu-toolbar
 * @slot - Buttons, fields, text, `mu-separator` and `mu-spacer`.
 * @csspart toolbar - The bar.
 * @csspart more - The button of the overflow menu.
 * @csspart menu - The overflow menu.
 */
export class Toolbar extends Renderable {
  static override styles = [tokens, styles];

  /** The name for screen readers. */
  @property() label: string | undefined;
  /** Lays the controls out in a column. */
  @property({ type: Boolean, reflect: true }) vertical = false;

  readonly #focus = new RovingFocus(this);
  #sizes: ResizeObserver | undefined;
  #items: Element[] = [];
  #overflowed: Element[] = [];
  #frame = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    const sizes = (this.#sizes = new ResizeObserver(() => this.#fitSoon()));
    sizes.observe(this);
    const changes = new MutationObserver(() => this.requestUpdate());
    changes.observe(this, {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled', 'hidden', 'pressed', 'checked', 'loading'],
    });
    this.disconnectSignal.addEventListener('abort', () => {
      sizes.disconnect();
      changes.disconnect();
      cancelAnimationFrame(this.#frame);
      releaseItems(this.#overflowed);
      this.#items = [];
      this.#focus.refresh();
    });
    this.requestUpdate();
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    const items = this.renderRoot.querySelector('slot')!.assignedElements({ flatten: true });
    const gone = this.#items.filter((item) => !items.includes(item));
    releaseItems(gone);
    for (const item of gone) this.#sizes?.unobserve(item);
    for (const item of items) {
      if (!this.#items.includes(item)) this.#sizes?.observe(item);
      if (item instanceof Separator) item.vertical = !this.vertical;
    }
    this.#items = items;
    this.#focus.refresh();
    this.#fitSoon();
  }

  protected override render(): TemplateResult {
    return html`
      <div
        part="toolbar"
        role="toolbar"
        aria-label=${this.label || nothing}
        aria-orientation=${this.vertical ? 'vertical' : 'horizontal'}
        @focusin=${this.#focus.onFocusChange}
        @focusout=${this.#focus.onFocusChange}
      >
        <slot @slotchange=${() => this.requestUpdate()}></slot>
        <mu-button part="more" variant="plain" icon="more" label=${say(this, 'More')} hidden>
          <mu-menu slot="menu" exportparts="menu" @mu-open=${() => this.requestUpdate()}
            >${standInsFor(this.#overflowed)}</mu-menu
          >
        </mu-button>
      </div>
    `;
  }

  // Hiding items inside a ResizeObserver's callback would be reported as a loop.
  #fitSoon(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#fit());
  }

  #fit(): void {
    const bar = this.renderRoot.querySelector<HTMLElement>('[part=toolbar]');
    const more = this.renderRoot.querySelector('mu-button');
    if (!bar || !more) return;
    const focused = focusedElement();
    const before = this.#overflowed;
    const moved = fitItems(bar, more, this.#items, this.vertical);
    this.#focus.refresh();
    if (moved.length === before.length && moved.every((item, index) => item === before[index])) return;
    this.#overflowed = moved;
    if (moved.some((item) => isDrawnIn(focused, item))) more.focus();
    else if (more.hidden && isDrawnIn(focused, more)) (before.at(-1) as HTMLElement).focus();
    this.requestUpdate();
  }
}
