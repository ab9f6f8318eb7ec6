import { html, type TemplateResult } from 'lit';
import { fillStyles } from '../../core/element/fill.styles.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { Region } from './region.js';
import { styles } from './viewport.styles.js';

/** Below this width, the west and east regions become drawers. */
const NARROW = 640;

/**
 * Lays out an application in five regions. An element in one of the outer four has the size that CSS gives
 * it, and a `mu-region` there can also be resized and collapsed. In right-to-left, west is on the right.
 *
 * @tag mu-viewport
 * @slot - The center.
 * @slot center - The same.
 * @slot north - Across the top.
 * @slot south - Across the bottom.
 * @slot west - Before the center.
 * @slot east - After the center.
 * @csspart middle - The row of west, center and east.
 * @csspart center - Holds the center.
 */
export class Viewport extends Renderable {
  static override styles = [tokens, fillStyles, styles];

  #frame = 0;

  /** @internal How many pixels the center can give up. */
  spareRoom(across: boolean): number {
    const center = this.renderRoot?.querySelector<HTMLElement>('[part=center]');
    if (!center) return 0;
    const { minWidth } = getComputedStyle(center);
    const { minHeight } = getComputedStyle(center.parentElement!);
    return (
      Math.max(
        0,
        across ? center.offsetWidth - parseFloat(minWidth) : center.offsetHeight - parseFloat(minHeight),
      ) || 0
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Resizing the regions inside the observer's callback would be reported as a loop.
    const sizes = new ResizeObserver(() => {
      cancelAnimationFrame(this.#frame);
      this.#frame = requestAnimationFrame(() => this.#adapt());
    });
    sizes.observe(this);
    this.disconnectSignal.addEventListener('abort', () => {
      sizes.disconnect();
      cancelAnimationFrame(this.#frame);
    });
  }

  protected override render(): TemplateResult {
    return html`
      <slot name="north" @slotchange=${this.#adapt}></slot>
      <div part="middle" @slotchange=${this.#adapt}>
        <slot name="west"></slot>
        <div part="center" class="fill"><slot></slot><slot name="center"></slot></div>
        <slot name="east"></slot>
      </div>
      <slot name="south" @slotchange=${this.#adapt}></slot>
    `;
  }

  #adapt(): void {
    const width = this.offsetWidth;
    if (width === 0) return;
    for (const child of this.children) if (child instanceof Region) child.adapt(width < NARROW);
  }
}
