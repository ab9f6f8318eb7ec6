// The bases for fields of one's own. It defines no tag.
export { FieldElement, type FieldProblem, type FieldValidator } from './field-element.js';
export { InputField } from './input-field.js';
