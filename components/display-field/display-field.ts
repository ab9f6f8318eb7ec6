import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { plainText } from '../../core/values/display.js';
import { Unreadable } from '../../core/data/fields/field.js';
import { localeOf } from '../../core/element/localize.js';
import { report } from '../../core/events/report.js';
import { describe } from '../field/describe.js';
import { FieldElement } from '../field/field-element.js';

const styles = css`
  output {
    display: block;
    min-height: var(--_control-height);
    padding-block: calc((var(--_control-height) - 1lh) / 2);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
`;

/**
 * A value to read, formatted by its type. It is not sent, and never invalid.
 *
 * @tag mu-display-field
 * @csspart value - The text.
 */
export class DisplayField extends FieldElement {
  static override styles: CSSResultGroup = [FieldElement.styles, styles];

  /** Returns text, a Lit template or a Node. It is not called for a missing value. */
  @property({ attribute: false }) renderer: ((value: never) => unknown) | undefined;

  override get willValidate(): boolean {
    return false;
  }

  /** @internal */
  override get formEntries(): string[] {
    return [];
  }

  /** @internal */
  protected override renderControl(): TemplateResult {
    const aria = { ...this.aria, required: false };
    return html`<output id="control" part="value" aria-live="off" ${describe(aria)}
      >${this.#content()}</output
    >`;
  }

  #content(): unknown {
    const { cell, renderer } = this;
    if (cell === null) return '—';
    if (cell instanceof Unreadable) return plainText(cell.raw);
    try {
      if (renderer) return renderer(cell as never);
    } catch (error) {
      report(error);
    }
    return this.dataField.type.format(cell, { locale: localeOf(this) });
  }
}
