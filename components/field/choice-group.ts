import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { live } from 'lit/directives/live.js';
import { plainText } from '../../core/values/display.js';
import { listOf } from '../../core/values/own-keys.js';
import { choiceStyles } from './choice.styles.js';
import { FieldElement } from './field-element.js';
import { OptionSource, toOption, type FieldOption, type Option } from './option-source.js';

const styles = css`
  [part='choices'] {
    display: flex;
    flex-flow: column wrap;
    align-items: start;
    column-gap: calc(var(--_space) * 1.5);
  }

  :host([horizontal]) [part='choices'] {
    flex-direction: row;
  }

  [part='field']:not(.disabled) .choice:has(:disabled) {
    opacity: 0.55;
  }
`;

/**
 * A field of several native checkboxes or radio buttons.
 *
 * @csspart choices - The box of all choices.
 * @csspart choice - A choice: its input and text.
 * @csspart input - A native input.
 */
export abstract class ChoiceGroup<Value> extends FieldElement<Value> {
  static override styles: CSSResultGroup = [FieldElement.styles, choiceStyles, styles];

  /** In place of `<option>` children. */
  @property({ attribute: false }) options: readonly FieldOption[] | undefined;
  /** Puts the choices in a row. */
  @property({ type: Boolean, reflect: true }) horizontal = false;

  readonly #children = new OptionSource(this, (selected) => {
    if (selected) this.setDefault(this.kind === 'radio' ? selected.at(-1) : selected);
    this.refresh();
  });

  /** @internal */
  protected get kind(): 'radio' | 'checkbox' {
    return 'radio';
  }

  /** @internal */
  protected get choices(): Option[] {
    return this.options?.map(toOption) ?? this.#children.options;
  }

  /** @internal */
  protected override get focusTarget(): HTMLElement | null {
    const find = (selector: string): HTMLElement | null => this.renderRoot?.querySelector(selector) ?? null;
    return find('[type=radio]:checked:enabled') ?? find('input:enabled');
  }

  /** @internal The option's own value for one that is spelt the same, such as 2 for "2". */
  protected known(value: unknown): unknown {
    return this.choices.find((option) => plainText(option.value) === plainText(value))?.value ?? value;
  }

  /** @internal The value once an option has been clicked. */
  protected withChoice(value: unknown, _isChecked: boolean): unknown {
    return value;
  }

  /** @internal */
  protected override renderControl(): TemplateResult {
    const chosen = new Set(listOf<unknown>(this.value).map(plainText));
    const isRadio = this.kind === 'radio';
    const choose = (value: unknown, { target }: Event): void => {
      this.editCell(this.withChoice(value, (target as HTMLInputElement).checked));
      this.commit();
    };
    return html`<div
      id="control"
      part="choices"
      role=${isRadio ? 'radiogroup' : 'group'}
      aria-readonly=${isRadio && this.readonly ? 'true' : nothing}
      ${this.describeControl()}
      @input=${(event: Event) => event.stopPropagation()}
    >
      ${this.choices.map(
        ({ value, text, disabled }) =>
          html`<label part="choice" class="choice"
            ><input
              part="input"
              type=${this.kind}
              name="choice"
              .checked=${live(chosen.has(plainText(value)))}
              ?disabled=${this.isDisabled || disabled}
              @click=${(event: Event) => this.readonly && event.preventDefault()}
              @change=${(event: Event) => choose(value, event)}
            />${text}</label
          >`,
      )}
    </div>`;
  }
}
