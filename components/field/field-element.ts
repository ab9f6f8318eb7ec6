// The contract of every field.
//
// For a form or a grid:
//   value            Typed; null when missing or unreadable. What it cannot convert shows as raw text.
//   resetTo(value)   Sets the value, and makes it the one that `dirty` and `reset()` go by. To show a
//                    record's unreadable text, give it the cell: `cellOf(record, field)`.
//   dirty            Empty text reads as null, so write only dirty fields back to a record.
//   unreadable       Whether the box holds text that is no value.
//   serializedValue  What JSON carries. `formEntries` is what FormData carries under `name`.
//   validators       Your own. `modelValidators` and `record` are for a form to set.
//   validity         Current and quiet. Not valid while an async validator is `pending`.
//   validate()       Awaits async validators, and shows nothing. `showErrors()` shows, and moves no focus.
//   error            A message from outside. Shown at once, cleared by an edit; `validity` ignores it.
//   events           `input` and `change` for the user's edits; `mu-validity-change` for any cause.
//   layout           `--mu-label-width`, inherited: 100% puts labels above, a length beside.
//                    `compact` drops the label, messages and border, and fills a grid cell.
//
// For a subclass: the protected members that are not marked internal, which docs/fields.md describes.
// Our own fields may also override `toCell()` to convert differently. One that keeps its value elsewhere,
// such as in a store, overrides `value`, `dirty`, `resetTo` and `reset`, and calls `edited()` or
// `refresh()` when that changes.
import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclaration,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { property } from 'lit/decorators/property.js';
import { unreadableMessage } from '../../core/data/fields/unreadable-message.js';
import { plainText } from '../../core/values/display.js';
import type { DirectiveResult } from 'lit/directive.js';
import { fieldTypes } from '../../core/data/fields/field-types.js';
import {
  Field,
  Unreadable,
  sameCell,
  valueOf,
  type Cell,
  type FieldConfig,
} from '../../core/data/fields/field.js';
import type { Model } from '../../core/data/model/model.js';
import { listOf } from '../../core/values/own-keys.js';
import { say, wordsOf } from '../../core/element/localize.js';
import { localeRule, type PropertyRule } from '../../core/element/property-rules.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { bareButtonStyles } from '../button/bare-button.styles.js';
import { describe, type ControlAria } from './describe.js';
import { styles } from './field.styles.js';
import { FormControl, type FieldProblem } from './form-control.js';
import { ValidatorRun, type FieldValidator } from './validator-run.js';

export type { FieldValidator, FieldProblem };

/**
 * The base of every field. A subclass draws its control in `renderControl()`, and calls `edit()` and
 * `commit()` for what the user does.
 *
 * @fires input - The user changed the value.
 * @fires change - The user finished a change.
 * @csspart field - The label and all beside or below it.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssprop --mu-label-width - `100%`, the default, puts the label above; a length puts it beside.
 */
export class FieldElement<Value = unknown> extends FormControl {
  static override styles: CSSResultGroup = [tokens, bareButtonStyles, styles];
  /** @internal */
  static override rules: Record<string, PropertyRule> = { locale: localeRule };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** The text that names the field. */
  @property() label: string | undefined;
  /** A note below the control. */
  @property() hint: string | undefined;
  /** Leaves the label to screen readers. */
  @property({ type: Boolean, attribute: 'hide-label' }) hideLabel = false;
  /** Only the control, with no border, filling its container. */
  @property({ type: Boolean, reflect: true }) compact = false;
  /** Makes a missing value invalid. */
  @property({ type: Boolean, reflect: true }) required = false;
  /** The field type that converts, formats, parses and validates the value. */
  @property() type: string | undefined;
  /** Default: the nearest `lang`. */
  @property() locale: string | undefined;
  /** Your own checks of the value. */
  @property({ attribute: false }) validators: FieldValidator | readonly FieldValidator[] | undefined;
  /** @internal */
  @property({ attribute: false }) modelValidators: readonly FieldValidator[] | undefined;
  /** The second argument of validators. */
  @property({ attribute: false }) record: Model | undefined;
  /** @internal The model's field, for its type and formats. */
  @property({ attribute: false }) fieldConfig: FieldConfig | undefined;

  // Kept as given and converted on use, because `type` may be set after `value`.
  #given: unknown = null;
  #pristine: unknown = null;
  #field: { field: Field; type: string; config: FieldConfig | undefined } | undefined;
  readonly #run = new ValidatorRun(() => this.refresh());

  /** Typed, and `null` when it is missing or unreadable. The attribute gives the first value. */
  get value(): Value | null {
    return valueOf(this.cell) as Value | null;
  }

  set value(value: Value | null | undefined) {
    // Half-typed text such as "-" reads as null, and a framework writes that back: Vue as "".
    if ((value ?? '') === '' && this.isBeingTyped && this.unreadable) return;
    this.#given = value;
    this.onValueSet();
    this.refresh();
  }

  /** Whether the value differs from the one that `reset()` goes back to. */
  get dirty(): boolean {
    // To a record, text that only the field can read is still to be replaced by its value.
    const isMended = this.#pristine instanceof Unreadable && !(this.#given instanceof Unreadable);
    return isMended || !sameCell(this.cell, this.#convert(this.#pristine));
  }

  /** Whether the field holds text that cannot be read as a value. */
  get unreadable(): boolean {
    return this.cell instanceof Unreadable;
  }

  /** Whether an async validator has yet to answer. */
  override get pending(): boolean {
    return this.#run.pending !== undefined;
  }

  /** The value as a server receives it in JSON. */
  get serializedValue(): unknown {
    const { cell, value, dataField } = this;
    if (cell instanceof Unreadable) return cell.raw;
    if (value === null) return null;
    const serialize = this.fieldConfig?.serialize ?? dataField.type.serialize;
    return serialize ? serialize(value, dataField.config) : value;
  }

  /** @internal */
  override get formEntries(): (string | File)[] {
    const value = this.serializedValue;
    return Array.isArray(value) ? value.map(plainText) : [plainText(value)];
  }

  /** Sets the value, and makes it the one that `reset()` goes back to. */
  resetTo(value: unknown): void {
    this.#pristine = Array.isArray(value) ? [...value] : value;
    this.reset();
  }

  /** Goes back to the first value, and hides errors. */
  override reset(): void {
    this.value = this.#pristine as Value;
    super.reset();
  }

  /** Resolves to whether the field is valid, once async validators have answered. It shows nothing. */
  override async validate(): Promise<boolean> {
    this.#run.forgetFailures();
    this.refresh();
    // `refresh()` does not judge a field that is out of the page.
    for (this.syncForm(); this.#run.pending; this.syncForm()) await this.#run.pending;
    return this.validity.valid;
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === this.valueAttribute) this.setDefault(text);
  }

  override requestUpdate(
    name?: PropertyKey,
    old?: unknown,
    options?: PropertyDeclaration,
    ...more: []
  ): void {
    super.requestUpdate(name, old, options, ...more);
    // A form reads its controls without asking them, so it must be told at once.
    if (name !== undefined && this.hasUpdated && !Object.is(old, Reflect.get(this, name))) this.syncForm();
  }

  /** @internal The attribute that gives the first value. */
  protected get valueAttribute(): string {
    return 'value';
  }

  /** @internal As on a native control, a new default leaves a changed value alone. */
  protected setDefault(value: unknown): void {
    const follows = this.#given === this.#pristine;
    this.#pristine = value;
    if (follows) this.value = value as Value;
  }

  /** @internal The field type that `type` names. */
  protected get namedType(): string | undefined {
    return this.type;
  }

  /** The field type that converts the value when neither `type` nor a model's field names one. Default: `auto`. */
  protected get defaultType(): string {
    return 'auto';
  }

  /** @internal */
  protected get dataField(): Field {
    const config = this.fieldConfig;
    const named = this.namedType ?? config?.type;
    const type = named && named !== 'auto' && fieldTypes.has(named) ? named : this.defaultType;
    if (this.#field?.type !== type || this.#field.config !== config) {
      // Not the field's own `convert`, which a record's value has already been through.
      const { dateFormat, dateWriteFormat, separator, errorMessage } = config ?? {};
      this.#field = {
        type,
        config,
        field: new Field({ name: 'value', type, dateFormat, dateWriteFormat, separator, errorMessage }),
      };
    }
    return this.#field.field;
  }

  /** @internal The value, or an `Unreadable`. */
  protected get cell(): Cell {
    return this.#convert(this.#given);
  }

  /** @internal A missing value comes as `null`. */
  protected toCell(given: unknown): Cell {
    return given === '' ? null : this.dataField.toCell(given);
  }

  /** @internal A second try at what could not be converted. */
  protected reread(cell: Unreadable): Cell {
    return cell;
  }

  /** @internal */
  protected get isBeingTyped(): boolean {
    return false;
  }

  /** @internal Called when code, and not the user, sets the value. */
  protected onValueSet(): void {}

  /** Takes a value from the user, and fires `input`. Call `commit()` once the user has finished the change. */
  protected edit(value: Value | null): void {
    this.editCell(value);
  }

  /** @internal As `edit`, for what may be an `Unreadable`. */
  protected editCell(cell: Cell): void {
    this.#given = cell;
    this.edited();
  }

  /** Whether `required` refuses the value. By default it refuses `null`, blank text and an empty list. */
  protected get isMissing(): boolean {
    const value: unknown = this.value;
    if (typeof value === 'string') return !value.trim();
    return value === null || (Array.isArray(value) && value.length === 0);
  }

  /**
   * What is wrong with the value by the field's own checks, if anything. Validators run only if there is
   * nothing. `super.problem()` finds unreadable text and a required value that is missing.
   */
  protected problem(): FieldProblem | undefined {
    const { cell } = this;
    if (cell instanceof Unreadable)
      return ['badInput', unreadableMessage(this.dataField, cell, wordsOf(this))];
    return this.required && this.isMissing
      ? ['valueMissing', say(this, 'This field is required')]
      : undefined;
  }

  /** @internal */
  protected override judge(): FieldProblem | undefined {
    const { value } = this;
    const problem = this.problem();
    const ofType = value === null ? [] : (this.dataField.type.validators ?? []);
    const validators = problem
      ? []
      : [...ofType, ...(this.modelValidators ?? []), ...listOf(this.validators)];
    const message = this.#run.check(
      validators,
      value,
      this.record,
      wordsOf(this),
      this.fieldConfig?.errorMessage,
    );
    if (this.#run.pending) return ['customError', say(this, 'Checking…')];
    return message ? ['customError', message] : problem;
  }

  /** @internal */
  protected get aria(): ControlAria {
    const outside = [...this.labels].map((label) => label.textContent?.trim()).join(' ');
    return {
      name: this.label ? undefined : outside || this.ariaLabel || undefined,
      invalid: Boolean(this.shownError),
      required: this.required,
    };
  }

  /** Ties the control to the label, hint and error for screen readers: `<input ${this.describeControl()}>`. */
  protected describeControl(): DirectiveResult {
    return describe(this.aria);
  }

  /**
   * The template of the control, which the field puts between its label and its messages. One element in
   * it must have `id="control"` and `${this.describeControl()}`.
   */
  protected renderControl(): unknown {
    return nothing;
  }

  /** @internal */
  protected renderLabel(): TemplateResult {
    const isHidden = this.hideLabel || this.compact || !this.label;
    return html`<label id="label" part="label" for="control" class=${isHidden ? 'visually-hidden' : ''}
      >${this.label}${this.required && this.label ? html`<span class="star" aria-hidden="true">*</span>` : nothing}</label
    >`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('type')) this.warnUnlessIn(fieldTypes, this.namedType);
  }

  protected override render(): TemplateResult {
    const error = this.shownError;
    return html`
      <div part="field" class="${error ? 'invalid' : ''} ${this.isDisabled ? 'disabled' : ''}">
        ${this.renderLabel()}
        <div class="body">
          ${this.renderControl()}
          <div class=${this.compact ? 'visually-hidden' : 'messages'}>
            <div id="error" part="error" aria-live="polite">${error || nothing}</div>
            <div id="hint" part="hint" ?hidden=${!this.hint}>${this.hint}</div>
          </div>
        </div>
      </div>
    `;
  }

  #convert(given: unknown): Cell {
    const cell = given instanceof Unreadable ? given : this.toCell(given ?? null);
    return cell instanceof Unreadable ? this.reread(cell) : cell;
  }
}
