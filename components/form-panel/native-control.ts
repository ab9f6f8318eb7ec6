import { unreadableMessage } from '../../core/data/fields/unreadable-message.js';
import { formatDate } from '../../core/values/date-format.js';
import { plainText } from '../../core/values/display.js';
import { Unreadable, sameCell, valueOf, type Cell, type Field } from '../../core/data/fields/field.js';
import { editableText, parseTyped } from '../../core/data/fields/parse-typed.js';
import { runValidator, type ValidatorConfig } from '../../core/data/fields/validators.js';
import { serialize } from '../../core/data/formats/serialize.js';
import type { Model } from '../../core/data/model/model.js';
import { listOf } from '../../core/values/own-keys.js';
import { localeOf, wordsOf } from '../../core/element/localize.js';
import type { Control, ModelRules } from './control.js';

export type NativeInput = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
type Choice = HTMLInputElement | HTMLOptionElement;
/** The text of an input, or whether a choice is chosen. */
type State = string | boolean;

const DATE_FORMATS: Partial<Record<string, string>> = {
  date: 'Y-m-d',
  'datetime-local': 'Y-m-d\\TH:i',
  month: 'Y-m',
  time: 'H:i',
};

/** What each input, and each option of a select, goes back to. */
const pristine = new WeakMap<Element, State>();

export const isChoice = (input: NativeInput): boolean => input.type === 'checkbox' || input.type === 'radio';

function stateOf(part: NativeInput | Choice): State {
  if (part instanceof HTMLOptionElement) return part.selected;
  return isChoice(part) ? (part as HTMLInputElement).checked : part.value;
}

function setState(part: NativeInput | Choice, state: State): void {
  if (part instanceof HTMLOptionElement) part.selected = Boolean(state);
  else if (isChoice(part)) (part as HTMLInputElement).checked = Boolean(state);
  else part.value = part.type === 'file' ? '' : String(state);
}

/** A native input, select or textarea; or the checkboxes or radio buttons that share a name. */
export class NativeControl implements Control {
  readonly name: string;
  modelField: Field | undefined;
  #validators: readonly ValidatorConfig[] = [];
  #draft: Model | undefined;

  constructor(public inputs: readonly NativeInput[]) {
    this.name = inputs[0].name;
    for (const part of this.#parts) if (!pristine.has(part)) pristine.set(part, stateOf(part));
  }

  get element(): NativeInput {
    return this.inputs.find((input) => !input.matches(':disabled')) ?? this.inputs[0];
  }

  get label(): string {
    const { element } = this;
    const caption =
      this.inputs.length > 1 ? element.closest('fieldset')?.querySelector('legend') : element.labels?.[0];
    // A label may be round a select, and the options are no part of its text.
    const words = [...(caption?.childNodes ?? [])].filter((node) => !node.contains(element));
    return (
      words
        .map((node) => node.textContent)
        .join('')
        .trim() ||
      element.ariaLabel ||
      this.name
    );
  }

  get value(): unknown {
    return valueOf(this.#cell);
  }

  set value(cell: unknown) {
    const { element } = this;
    const value = cell instanceof Unreadable ? cell.raw : (cell ?? null);
    if (this.#isSwitch)
      setState(element, value === element.value || /^(true|1|yes|on)$/i.test(plainText(value)));
    else if (this.#hasChoices) {
      const wanted = listOf(value).map(plainText);
      if (element.type === 'select-one') element.value = wanted[0] ?? '';
      else for (const part of this.#parts) setState(part, wanted.includes(part.value));
    } else if (value instanceof Date && DATE_FORMATS[element.type]) {
      element.value = formatDate(value, DATE_FORMATS[element.type]!);
    } else if (element.type === 'text' && this.modelField && cell !== null && cell === value) {
      element.value = editableText(
        this.modelField,
        this.modelField.type.convert(value, this.modelField.config) ?? value,
        localeOf(element),
      );
    } else setState(element, plainText(value));
  }

  get serializedValue(): unknown {
    return this.modelField ? serialize(this.modelField, this.#cell, {}) : this.value;
  }

  get entries(): (string | File)[] {
    const { element } = this;
    if (element.type === 'file') return [...((element as HTMLInputElement).files ?? [])];
    if (!this.#hasChoices) return [plainText(this.serializedValue)];
    return this.#parts
      .filter((part) => stateOf(part) && !part.matches(':disabled'))
      .map(({ value }) => value);
  }

  get dirty(): boolean {
    return this.#parts.some((part) => !sameCell(stateOf(part), pristine.get(part) ?? false));
  }

  get unreadable(): boolean {
    return this.element.validity.badInput || this.#cell instanceof Unreadable;
  }

  get problem(): string {
    const inputs = this.inputs.filter(({ willValidate }) => willValidate);
    const own = inputs.find(({ validity }) => !validity.valid)?.validationMessage;
    if (own || inputs.length === 0) return own ?? '';
    const cell = this.#cell;
    const words = wordsOf(this.element);
    if (cell instanceof Unreadable) return unreadableMessage(this.modelField!, cell, words);
    const ofType = cell === null ? [] : (this.modelField?.type.validators ?? []);
    return (
      [...ofType, ...this.#validators]
        .map((each) => runValidator(each, cell, this.#draft!, words, this.modelField?.config.errorMessage))
        .find(Boolean) ?? ''
    );
  }

  obey({ field, validators, draft }: ModelRules): void {
    this.#draft = draft;
    this.modelField = field;
    this.#validators = validators;
  }

  judgeWith(draft: Model | undefined): void {
    this.#draft = draft;
  }

  resetTo(cell: Cell): void {
    this.value = cell;
    for (const part of this.#parts) pristine.set(part, stateOf(part));
    this.clearError();
  }

  reset(): void {
    for (const part of this.#parts) setState(part, pristine.get(part) ?? false);
    this.clearError();
  }

  async validate(): Promise<void> {}

  /** A native input has no place for a message, so the form shows it. */
  showError(): boolean {
    for (const input of this.inputs) input.ariaInvalid = 'true';
    return false;
  }

  clearError(): void {
    for (const input of this.inputs) input.ariaInvalid = null;
  }

  get #parts(): (NativeInput | Choice)[] {
    return this.inputs.flatMap((input): (NativeInput | Choice)[] =>
      input instanceof HTMLSelectElement ? [...input.options] : [input],
    );
  }

  get #hasChoices(): boolean {
    return isChoice(this.element) || this.element instanceof HTMLSelectElement;
  }

  get #isSwitch(): boolean {
    return (
      this.element.type === 'checkbox' && this.inputs.length === 1 && this.modelField?.type.base !== 'array'
    );
  }

  get #cell(): Cell {
    const { element, modelField } = this;
    const { type } = element;
    if (this.#isSwitch) return stateOf(element);
    if (type === 'file')
      return (element as HTMLInputElement).multiple ? this.entries : (this.entries[0] ?? null);
    const chosen = this.#hasChoices ? this.#parts.filter(stateOf).map(({ value }) => value) : [element.value];
    if (type === 'checkbox' || type === 'select-multiple') return chosen;
    const [text] = chosen;
    if (!text) return null;
    if (!modelField || modelField.type.base === 'auto')
      return type === 'number' || type === 'range' ? Number(text) : text;
    if (type !== 'text') return modelField.type.convert(text, modelField.config) ?? new Unreadable(text);
    const { value, error } = parseTyped(modelField, text, localeOf(element));
    return error ? new Unreadable(text) : value;
  }
}
