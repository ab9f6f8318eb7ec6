import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';

const styles = css`
  :host {
    display: flex;
    flex: none;
    align-self: stretch;
    padding: calc(var(--_space) / 3);
  }

  div {
    flex: 1;
    border-top: 1px solid var(--_border);
  }

  [aria-orientation='vertical'] {
    border-top: 0;
    border-inline-start: 1px solid var(--_border);
  }
`;

/**
 * A line between groups in a menu or a toolbar.
 *
 * @tag mu-separator
 * @csspart separator - The line.
 */
export class Separator extends Renderable {
  static override styles = [tokens, styles];

  /** A toolbar sets this on its separators. */
  @property({ type: Boolean }) vertical = false;

  protected override render(): TemplateResult {
    return html`<div
      part="separator"
      role="separator"
      aria-orientation=${this.vertical ? 'vertical' : 'horizontal'}
    ></div>`;
  }
}
