import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { FieldElement } from '../field/field-element.js';

/**
 * A typed value that is sent and not shown. As nobody could mend it, it is never invalid.
 *
 * @tag mu-hidden-field
 */
export class HiddenField extends FieldElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: none !important;
    }
  `;

  override get willValidate(): boolean {
    return false;
  }

  protected override render(): TemplateResult {
    return html``;
  }
}
