import type { Field } from '../../core/data/fields/field.js';
import { listOf } from '../../core/data/own-keys.js';
import type { FieldElement } from './field-element.js';

async function tagFor(_field: Field): Promise<string> {
  if (_field.type.base === 'boolean') return import('../checkbox/index.js').then(() => 'mu-checkbox');
  return import('../text-field/index.js').then(() => 'mu-text-field');
}

/** `firstName` and `first_name` as `First name`. */
function labelFor(name: string): string {
  const words = name.replace(
    /(\p{Ll})(\p{Lu})(?=\p{Ll})/gu,
    (_, end, start) => `${end} ${start.toLowerCase()}`,
  );
  return words.replace(/[_.]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());
}

/**
 * Makes the element that edits a model's field, with its name, a label, its type and its own validators.
 * Those in the model's `validators` are for the caller to add to `modelValidators`.
 */
export async function createFieldFor(field: Field): Promise<FieldElement> {
  const { config } = field;
  const element = document.createElement(await tagFor(field)) as FieldElement;
  element.name = field.name;
  element.label = labelFor(field.name);
  element.fieldConfig = config;
  element.modelValidators = listOf(config.validators);
  // On a checkbox, `required` would refuse `false`.
  element.required =
    field.type.base !== 'boolean' && (config.allowBlank === false || config.allowNull === false);
  element.readonly = field.derived;
  return element;
}
