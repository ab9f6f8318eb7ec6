import type { Field } from '../../core/data/fields/field.js';
import { labelFor } from '../../core/language/path-label.js';
import { listOf } from '../../core/values/own-keys.js';
import type { FieldElement } from './field-element.js';

const ELEMENTS = {
  'mu-checkbox': () => import('../checkbox/index.js'),
  'mu-combo-box': () => import('../combo-box/index.js'),
  'mu-date-field': () => import('../date-field/index.js'),
  'mu-number-field': () => import('../number-field/index.js'),
  'mu-text-field': () => import('../text-field/index.js'),
};

function tagFor({ type }: Field): keyof typeof ELEMENTS {
  if (type.base === 'boolean') return 'mu-checkbox';
  if (type.base === 'date') return 'mu-date-field';
  if (type.base === 'int' || type.base === 'number') return 'mu-number-field';
  return type.base === 'array' && !type.parse ? 'mu-combo-box' : 'mu-text-field';
}

/**
 * Makes the element that edits a model's field, with its name, a label, its type and its own validators.
 * Those in the model's `validators` are for the caller to add to `modelValidators`.
 */
export async function createFieldFor(field: Field): Promise<FieldElement> {
  const { config } = field;
  const tag = tagFor(field);
  await ELEMENTS[tag]();
  const element = document.createElement<keyof HTMLElementTagNameMap>(tag) as FieldElement;
  if (tag === 'mu-combo-box') element.setAttribute('multiple', '');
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
