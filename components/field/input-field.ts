import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { plainText } from '../../core/values/display.js';
import { Unreadable, sameCell, type Cell } from '../../core/data/fields/field.js';
import { editableText, parseTyped } from '../../core/data/fields/parse-typed.js';
import { localeOf } from '../../core/element/localize.js';
import { asHeldBy, replaceText } from './caret.js';
import { FieldElement } from './field-element.js';

/**
 * A field that is typed in. A subclass overrides `format()` and `parse()`.
 *
 * @slot start - Before the text, such as an icon or a unit.
 * @slot end - After the text.
 * @csspart box - The border round the input and its buttons.
 * @csspart input - The native input.
 */
export class InputField<Value = unknown> extends FieldElement<Value> {
  /** Shown while the box is empty. */
  @property() placeholder: string | undefined;
  /** As on a native input. */
  @property() autocomplete: string | undefined;

  /** What the user typed, until it is committed. */
  #draft: string | undefined;
  /** The value before the draft. */
  #before: Cell;
  /** Whether the next text is the user's own doing. Any other leaves the caret or selection as it is. */
  #isUsersText = false;
  /** Whether `select()` found no text, so that it holds for one that comes later. */
  #selectsNextText = false;
  /** What the box held after the last update. */
  #drawnText = '';

  /** The text in the box. Setting it is like typing it, but fires `input` only. */
  get text(): string {
    const { cell } = this;
    if (this.#draft !== undefined) return this.#draft;
    return cell instanceof Unreadable ? plainText(cell.raw) : cell === null ? '' : this.format(cell as Value);
  }

  set text(text: string) {
    if (this.#draft === undefined) this.#before = this.cell;
    this.#draft = text;
    this.#isUsersText = true;
    // The box changes line breaks, which typing and deleting a letter must not make an edit of.
    const [before, { input }] = [this.#before, this];
    const isAsBefore =
      input && typeof before === 'string' && before !== text && asHeldBy(input, before) === text;
    this.editCell(isAsBefore ? before : this.cellOfText(text));
  }

  constructor() {
    super();
    this.addEventListener('focusout', () => {
      this.#selectsNextText = false;
      this.finishEdit();
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // It captures, since an event that a script makes need not bubble.
    this.renderRoot.addEventListener('change', this.#onChange, {
      capture: true,
      signal: this.disconnectSignal,
    });
  }

  /** Selects the text. */
  select(): void {
    if (this.isConnected) this.performUpdate();
    this.input?.select();
    this.#selectsNextText = this.input?.value === '';
  }

  /** @internal */
  protected get input(): HTMLInputElement | null {
    return this.focusTarget as HTMLInputElement | null;
  }

  /** The text that the box shows for a value. `parse()` must read it back as that value. */
  protected format(value: Value): string {
    return editableText(this.dataField, value, localeOf(this));
  }

  /**
   * The value of what the user has typed: `null` for no value, and `undefined` for text that cannot be
   * read, which stays in the box and makes the field `unreadable` and invalid.
   */
  protected parse(text: string): Value | null | undefined {
    const { value, error } = parseTyped(this.dataField, text, localeOf(this));
    return error ? undefined : ((value ?? null) as Value | null);
  }

  /** @internal */
  protected cellOfText(text: string): Cell {
    const value = this.parse(text);
    return value === undefined ? new Unreadable(text) : value;
  }

  /** @internal */
  protected override get isBeingTyped(): boolean {
    return this.#draft !== undefined;
  }

  /** @internal */
  protected override onValueSet(): void {
    // A framework that writes each `input` back must not reformat the text under the caret.
    if (this.#draft === undefined || !sameCell(this.cellOfText(this.#draft), this.cell))
      this.#draft = undefined;
  }

  override reset(): void {
    this.#draft = undefined;
    super.reset();
  }

  /** @internal */
  protected override finishEdit(): void {
    if (this.#draft === undefined) return;
    this.#draft = undefined;
    this.requestUpdate();
    if (!sameCell(this.#before, this.cell)) this.commit();
  }

  /** Takes a value that the user chose without typing it, in place of any typed text. Fires `input` and `change`. */
  protected pick(value: Value | null): void {
    const before = this.#draft === undefined ? this.cell : this.#before;
    this.#draft = undefined;
    this.#isUsersText = true;
    this.requestUpdate();
    if (!sameCell(value, this.cell)) this.edit(value);
    if (!sameCell(before, this.cell)) this.commit();
  }

  /** @internal */
  protected onInput(event: Event): void {
    event.stopPropagation();
    this.text = this.input!.value;
  }

  /** @internal */
  protected get inputKind(): { type?: string; mode?: string } {
    return {};
  }

  /** @internal */
  protected renderInput(): TemplateResult {
    const { type = 'text', mode } = this.inputKind;
    return html`<input
      id="control"
      part="input"
      type=${type}
      name=${this.name || nothing}
      inputmode=${this.inputMode || mode || nothing}
      autocomplete=${this.autocomplete ?? nothing}
      placeholder=${this.placeholder ?? nothing}
      ?disabled=${this.isDisabled}
      ?readonly=${this.readonly}
      ${this.describeControl()}
      @input=${this.onInput}
    />`;
  }

  /** The template of buttons at the end of the box. One with `part="trigger"` looks like the built-in ones. */
  protected renderTriggers(): unknown {
    return nothing;
  }

  /** @internal */
  protected override renderControl(): TemplateResult {
    return html`<div part="box">
      <slot name="start"></slot>${this.renderInput()}<slot name="end"></slot>${this.renderTriggers()}
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { input } = this;
    const text = input ? asHeldBy(input, this.text) : '';
    // Writing the same text would move the caret, and end a composition.
    if (input && input.value !== text) {
      if (this.#isUsersText || !input.matches(':focus')) input.value = text;
      else replaceText(input, text, this.#selectsNextText);
    }
    if (text || this.#isUsersText) this.#selectsNextText = false;
    this.#isUsersText = false;
    this.#drawnText = text;
  }

  /** Some password managers and browsers fill a box with no `input` event. */
  readonly #onChange = (event: Event): void => {
    const { input } = this;
    if (!input || event.target !== input) return;
    // The field fires its own.
    event.stopPropagation();
    if (input.value === this.#drawnText || input.value === this.#draft) return;
    if (!this.willValidate) return this.requestUpdate();
    this.text = input.value;
    this.finishEdit();
  };
}
