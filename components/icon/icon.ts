import { html, nothing, svg, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { warn } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { styles } from './icon.styles.js';
import { getIcon, iconWatchers } from './icons.js';

/**
 * An icon in the colour of the text around it.
 *
 * @tag mu-icon
 * @slot - Your own `svg` or `img`, shown when there is no `name`.
 * @csspart svg - The drawing.
 * @cssprop --mu-icon-size - Width and height.
 * @cssprop --mu-icon-stroke - Thickness of the lines, in units of the drawing.
 */
export class Icon extends Renderable {
  static override styles = styles;

  /** A built-in icon, or one given to `defineIcon`. */
  @property({ reflect: true }) name: string | undefined;
  /** What the icon means. Without it, screen readers skip the icon. */
  @property() label: string | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    const watcher = (name: string): void => void (name === this.name && this.requestUpdate());
    iconWatchers.add(watcher);
    this.disconnectSignal.addEventListener('abort', () => iconWatchers.delete(watcher));
    this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('label')) {
      this.role = this.label ? 'img' : null;
      this.ariaLabel = this.label || null;
    }
    const { name } = this;
    if (!changed.has('name') || !name || getIcon(name)) return;
    // The script that defines the icon may run after the one that defined the element.
    const check = (): void => {
      if (!getIcon(name)) warn(this, `there is no icon named "${name}". Add it with defineIcon().`);
    };
    if (document.readyState === 'complete') setTimeout(check);
    else window.addEventListener('load', check, { once: true, signal: this.disconnectSignal });
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.name) return html`<slot></slot>`;
    const icon = getIcon(this.name);
    if (!icon) return nothing;
    const { content, viewBox = '0 0 16 16', filled } = icon;
    return html`<svg part="svg" class=${filled ? 'filled' : 'outlined'} viewBox=${viewBox} aria-hidden="true">
      ${typeof content === 'string' ? svg`<path d=${content}></path>` : content}
    </svg>`;
  }
}
