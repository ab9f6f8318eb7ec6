import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { fieldTypes } from '../../core/data/fields/field-types.js';
import { say } from '../../core/element/localize.js';
import { numberFrom } from '../../core/element/property-rules.js';
import { report } from '../../core/events/report.js';
import type { FieldProblem } from '../field/field-element.js';
import { InputField } from '../field/input-field.js';
import { validationTypes } from '../field/validation-types.js';

const NATIVE_TYPES = ['text', 'password', 'email', 'url', 'tel', 'search'];

/**
 * A line of text. Its `type` is any field type, or one of a native input's kinds of text, such as `password`.
 *
 * @tag mu-text-field
 */
export class TextField<Value = string> extends InputField<Value> {
  /** @internal */
  static override rules = { ...InputField.rules, minLength: numberFrom(0), maxLength: numberFrom(0) };

  /** `alpha`, `alphanum`, `email`, `url`, or one from `defineValidationType`. */
  @property() vtype: string | undefined;
  /** The fewest characters that are valid. */
  @property({ type: Number }) minLength: number | undefined;
  /** Longer text is refused with a message, not cut off. */
  @property({ type: Number }) maxLength: number | undefined;

  get #vtype(): string {
    return this.vtype ?? (this.type === 'email' || this.type === 'url' ? this.type : '');
  }

  constructor() {
    super();
    this.addEventListener('beforeinput', (event) => {
      const mask = validationTypes.get(this.#vtype)?.mask;
      if (!mask || event.target !== this || event.inputType !== 'insertText' || event.isComposing) return;
      // Several characters at once come from an IME, dictation or a suggestion.
      const [typed, more] = event.data ?? '';
      if (typed && !more && typed.search(mask) < 0) event.preventDefault();
    });
  }

  /** @internal */
  protected override get namedType(): string | undefined {
    const { type = '' } = this;
    return NATIVE_TYPES.includes(type) && !fieldTypes.has(type) ? undefined : this.type;
  }

  /** @internal */
  protected override get defaultType(): string {
    return 'string';
  }

  /** @internal */
  protected override get inputKind(): { type?: string; mode?: string } {
    const mode = [this.type, this.vtype].find((kind) => /^(email|url|tel|search)$/.test(kind ?? ''));
    return { type: this.type === 'password' || this.type === 'search' ? this.type : 'text', mode };
  }

  /** @internal */
  protected override problem(): FieldProblem | undefined {
    const problem = super.problem();
    if (problem || this.value === null) return problem;
    const { text, minLength: min, maxLength: max } = this;
    const { length } = [...text];
    if (min && length < min) return ['tooShort', say(this, 'Must be at least {min} characters', { min })];
    if (max && length > max) return ['tooLong', say(this, 'Must be at most {max} characters', { max })];
    const vtype = validationTypes.get(this.#vtype);
    if (!vtype) return undefined;
    try {
      const passes = vtype.test instanceof RegExp ? text.search(vtype.test) >= 0 : vtype.test(text);
      if (passes) return undefined;
    } catch (error) {
      report(error);
    }
    return ['patternMismatch', say(this, vtype.message)];
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('vtype')) this.warnUnlessIn(validationTypes, this.vtype);
  }
}
