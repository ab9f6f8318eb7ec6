import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { live } from 'lit/directives/live.js';
import type { Cell } from '../../core/data/fields/field.js';
import { choiceStyles } from '../field/choice.styles.js';
import { FieldElement } from '../field/field-element.js';

/**
 * A box to tick. Its `value` is `true` or `false`.
 *
 * @tag mu-checkbox
 * @csspart input - The native checkbox.
 */
export class Checkbox extends FieldElement<boolean> {
  static override styles: CSSResultGroup = [FieldElement.styles, choiceStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'checked'];
  }

  /** What a form sends when it is ticked. Default: the `value` attribute, or `on`. */
  @property({ attribute: 'input-value' }) inputValue: string | undefined;
  /** What a form sends when it is not. Default: nothing. */
  @property({ attribute: 'unchecked-value' }) uncheckedValue: string | undefined;

  /** The same as `value`. The attribute gives the first state. */
  get checked(): boolean {
    return this.value === true;
  }

  set checked(checked: boolean) {
    this.value = Boolean(checked);
  }

  /** @internal */
  override get formEntries(): string[] {
    const entry = this.checked
      ? (this.inputValue ?? this.getAttribute('value') ?? 'on')
      : this.uncheckedValue;
    return typeof entry === 'string' ? [entry] : [];
  }

  constructor() {
    super();
    // A label outside, and `click()`, click the element itself.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] === this && !this.readonly && !this.isDisabled) this.#toggle();
    });
  }

  /** @internal */
  protected override get valueAttribute(): string {
    return 'checked';
  }

  /** @internal */
  protected override setDefault(attribute: unknown): void {
    super.setDefault(attribute !== null);
  }

  /** @internal */
  protected override get defaultType(): string {
    return 'boolean';
  }

  /** @internal */
  protected override toCell(given: unknown): Cell {
    if (given === null) return false;
    if (given === this.inputValue || given === this.uncheckedValue) return given === this.inputValue;
    return super.toCell(given) ?? false;
  }

  /** @internal */
  protected override get isMissing(): boolean {
    return !this.checked;
  }

  /** @internal */
  protected get controlRole(): 'switch' | undefined {
    return undefined;
  }

  /** @internal */
  protected override renderLabel(): TemplateResult {
    return html`<span class="indent"></span>`;
  }

  /** @internal */
  protected override renderControl(): TemplateResult {
    return html`<div class="choice">
      <input
        id="control"
        part="input"
        type="checkbox"
        role=${this.controlRole ?? nothing}
        .checked=${live(this.checked)}
        .indeterminate=${live(this.unreadable)}
        ?disabled=${this.isDisabled}
        aria-readonly=${this.readonly ? 'true' : nothing}
        ${this.describeControl()}
        @click=${(event: Event) => this.readonly && event.preventDefault()}
        @input=${(event: Event) => event.stopPropagation()}
        @change=${this.#onChange}
      />${super.renderLabel()}
    </div>`;
  }

  /** Autofill may fire `change` for a state that the box has already. */
  #onChange({ target }: Event): void {
    if ((target as HTMLInputElement).checked !== this.checked) this.#toggle();
  }

  #toggle(): void {
    this.edit(!this.checked);
    this.commit();
  }
}
