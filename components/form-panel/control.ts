import type { Cell, Field } from '../../core/data/fields/field.js';
import type { ValidatorConfig } from '../../core/data/fields/validators.js';
import type { Model } from '../../core/data/model/model.js';
import type { FieldElement } from '../field/field-element.js';

/** What a model says about one name. */
export interface ModelRules {
  field: Field | undefined;
  validators: readonly ValidatorConfig[];
  /** The validators' second argument, until `judgeWith` gives another. */
  draft: Model | undefined;
}

/** A field that reads and writes more of a record than one value, such as an association. */
export interface RecordField {
  loadRecord(record: Model | undefined): void;
  updateRecord(record: Model): void;
  /** Hears a server's message about a part of its value. */
  noteRefusal?(steps: readonly string[], message: string): void;
  forgetRefusals?(): void;
}

/** One named value of a form: a field, or the native inputs that share a name. */
export interface Control {
  readonly name: string;
  readonly label: string;
  readonly element: HTMLElement;
  readonly recordField?: RecordField;
  readonly modelField: Field | undefined;
  value: unknown;
  /** The value as its server sent it, which goes back while the control is not dirty. */
  original?: unknown;
  readonly serializedValue: unknown;
  readonly entries: readonly (string | File)[];
  readonly dirty: boolean;
  readonly unreadable: boolean;
  /** Why it is invalid, or `''`. */
  readonly problem: string;
  obey(rules: ModelRules): void;
  /** Gives validators the record as the form has it now. */
  judgeWith(draft: Model | undefined): void;
  resetTo(cell: Cell): void;
  reset(): void;
  validate(): Promise<unknown>;
  /** Shows a message from outside, or else its own. Returns whether the user can now see it. */
  showError(message?: string): boolean;
  clearError(): void;
}

export const hasFile = (controls: readonly Control[]): boolean =>
  controls.some(({ entries }) => entries.some((entry) => entry instanceof File && entry.name !== ''));

/** The date format that a control asks for. The field may have it as a property alone. */
export const submitFormatOf = ({ element }: Control): string | null =>
  (element as { submitFormat?: string }).submitFormat ?? element.getAttribute('submit-format');

const isPresence = (validator: ValidatorConfig): boolean =>
  validator === 'presence' ||
  (typeof validator === 'object' &&
    'type' in validator &&
    validator.type === 'presence' &&
    !(validator.message ?? validator.errorMessage ?? validator.emptyMessage));

export class FieldControl implements Control {
  readonly name: string;
  modelField: Field | undefined;
  /** Whether `required` is the model's doing, and so goes when the model does. */
  #madeRequired = false;

  constructor(readonly element: FieldElement) {
    this.name = element.name;
  }

  get label(): string {
    return this.element.label ?? this.name;
  }

  get recordField(): RecordField | undefined {
    return 'updateRecord' in this.element ? (this.element as FieldElement & RecordField) : undefined;
  }

  get value(): unknown {
    return this.element.value;
  }

  set value(value: unknown) {
    this.element.value = value;
  }

  get serializedValue(): unknown {
    return this.element.serializedValue;
  }

  get entries(): (string | File)[] {
    return this.element.formEntries;
  }

  get dirty(): boolean {
    return this.element.dirty;
  }

  get unreadable(): boolean {
    return this.element.unreadable;
  }

  get problem(): string {
    return this.element.validationMessage;
  }

  obey({ field, validators, draft }: ModelRules): void {
    const { element } = this;
    if (!field && !this.modelField && validators.length === 0 && !draft && !element.record) return;
    this.modelField = field;
    // A field judges itself at each step, and one model's validators must not meet another's record.
    element.modelValidators = [];
    element.record = draft;
    element.fieldConfig = field?.config;
    element.modelValidators = validators;
    if (this.#madeRequired) element.required = false;
    // On a checkbox, `required` would refuse `false`.
    this.#madeRequired =
      !element.required &&
      !field?.config.errorMessage &&
      !('checked' in element) &&
      validators.some(isPresence);
    if (this.#madeRequired) element.required = true;
  }

  judgeWith(draft: Model | undefined): void {
    this.element.record = draft;
  }

  resetTo(cell: Cell): void {
    this.element.resetTo(cell);
  }

  reset(): void {
    this.element.reset();
  }

  validate(): Promise<unknown> {
    return this.element.validate();
  }

  showError(message?: string): boolean {
    if (message) this.element.error = message;
    this.element.showErrors();
    return this.element.checkVisibility() && this.element.offsetHeight > 0;
  }

  clearError(): void {
    this.element.error = undefined;
  }
}
