import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { numberFrom } from '../../core/element/property-rules.js';
import { TextField } from '../text-field/text-field.js';

const styles = css`
  textarea[part='input'] {
    padding-block: calc((var(--_control-height) - 2px - 1lh) / 2);
    resize: vertical;
  }

  :host([grow]) textarea {
    min-height: calc((var(--_rows) - 1) * 1lh + var(--_control-height) - 2px);
    field-sizing: content;
  }
`;

/**
 * Several lines of text.
 *
 * @tag mu-textarea-field
 */
export class TextareaField extends TextField {
  static override styles: CSSResultGroup = [TextField.styles, styles];
  /** @internal */
  static override rules = { ...TextField.rules, rows: numberFrom(1, 3) };

  /** Its height, in lines. */
  @property({ type: Number }) rows = 3;
  /** Grows with its text, where the browser supports `field-sizing`. */
  @property({ type: Boolean, reflect: true }) grow = false;

  /** @internal */
  protected override renderInput(): TemplateResult {
    return html`<textarea
      id="control"
      part="input"
      rows=${this.rows}
      .style=${`--_rows: ${this.rows}`}
      name=${this.name || nothing}
      autocomplete=${this.autocomplete ?? nothing}
      placeholder=${this.placeholder ?? nothing}
      ?disabled=${this.isDisabled}
      ?readonly=${this.readonly}
      ${this.describeControl()}
      @input=${this.onInput}
    ></textarea>`;
  }
}
