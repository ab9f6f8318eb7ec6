import { runValidator } from '../../core/data/fields/validators.js';
import type { Model } from '../../core/data/model/model.js';
import { Registry } from '../../core/base/registry.js';
import type { BuiltIn } from '../../core/language/words.js';

export interface ValidationType {
  /** Not called for empty text. */
  test: RegExp | ((text: string) => boolean);
  message: string;
  /** Matches each character that may be typed. Pasted and composed text is left to `test`. */
  mask?: RegExp;
}

/** A validation type whose message has the name that a model's field gives it. */
type WithErrorMessage = Omit<ValidationType, 'message'> & { errorMessage: string };

function isWebAddress(text: string): boolean {
  return /^(?:https?|ftp):\/\/[^\s/]\S*$/i.test(text) && URL.canParse(text);
}

export const validationTypes = new Registry<ValidationType>('validation type', 'defineValidationType', {
  alpha: { test: /^[\p{L}\p{M}_]+$/u, mask: /[\p{L}\p{M}_]/u, message: 'Use only letters and _' },
  alphanum: {
    test: /^[\p{L}\p{M}\p{Nd}_]+$/u,
    mask: /[\p{L}\p{M}\p{Nd}_]/u,
    message: 'Use only letters, digits and _',
  },
  email: {
    test: (text) => !runValidator('email', text, undefined as unknown as Model),
    mask: /\S/,
    message: 'Enter an email address, such as name@example.com',
  },
  url: { test: isWebAddress, mask: /\S/, message: 'Enter a web address, such as https://example.com' },
} satisfies Record<string, ValidationType> & BuiltIn);

/** Defines what a text field's `vtype` can name. */
export function defineValidationType(name: string, type: ValidationType | WithErrorMessage): void {
  const { message, errorMessage } = type as Partial<ValidationType & WithErrorMessage>;
  const text = message ?? errorMessage;
  if (!(type.test instanceof RegExp || typeof type.test === 'function') || !text) {
    throw new TypeError(`The validation type "${name}" needs a test (a RegExp or a function) and a message.`);
  }
  validationTypes.set(name, message ? (type as ValidationType) : { ...type, message: text });
}
