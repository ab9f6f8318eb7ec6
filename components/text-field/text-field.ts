import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { say } from '../../core/element/localize.js';
import { numberFrom } from '../../core/element/property-rules.js';
import type { Problem } from '../field/field-element.js';
import { InputField } from '../field/input-field.js';
import { validationTypes } from '../field/validation-types.js';

/**
 * A line of text, or with `type` a value of any field type.
 *
 * @tag mu-text-field
 */
export class TextField<Value = string> extends InputField<Value> {
  /** @internal */
  static override rules = { ...InputField.rules, minLength: numberFrom(0), maxLength: numberFrom(0) };

  /** `alpha`, `alphanum`, `email`, `url`, or one from `defineValidationType`. */
  @property() vtype: string | undefined;
  /** Hides the text. */
  @property({ type: Boolean }) password = false;
  @property({ type: Number }) minLength: number | undefined;
  /** Longer text is refused with a message, not cut off. */
  @property({ type: Number }) maxLength: number | undefined;

  constructor() {
    super();
    this.addEventListener('beforeinput', (event) => {
      const mask = validationTypes.get(this.vtype ?? '')?.mask;
      if (!mask || event.inputType !== 'insertText' || event.isComposing) return;
      // Several characters at once come from an IME, dictation or a suggestion.
      const [typed, more] = event.data ?? '';
      if (typed && !more && typed.search(mask) < 0) event.preventDefault();
    });
  }

  /** @internal */
  protected override get defaultType(): string {
    return 'string';
  }

  /** @internal */
  protected override get inputKind(): { type?: string; mode?: string } {
    const mode = this.vtype === 'email' || this.vtype === 'url' ? this.vtype : undefined;
    return { type: this.password ? 'password' : 'text', mode };
  }

  /** @internal */
  protected override problem(): Problem | undefined {
    const problem = super.problem();
    if (problem || this.value === null) return problem;
    const { text, minLength: min, maxLength: max } = this;
    const { length } = [...text];
    if (min && length < min) return ['tooShort', say(this, 'Must be at least {min} characters', { min })];
    if (max && length > max) return ['tooLong', say(this, 'Must be at most {max} characters', { max })];
    const vtype = validationTypes.get(this.vtype ?? '');
    if (!vtype) return undefined;
    const passes = vtype.test instanceof RegExp ? text.search(vtype.test) >= 0 : vtype.test(text);
    return passes ? undefined : ['patternMismatch', vtype.message];
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('vtype')) this.warnUnlessIn(validationTypes, this.vtype);
  }
}
