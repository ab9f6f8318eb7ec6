import { define } from '../../core/element/define.js';
import { TextField } from './text-field.js';

define('mu-text-field', TextField);

declare global {
  interface HTMLElementTagNameMap {
    'mu-text-field': TextField;
  }
}

export { TextField };
export { FieldElement, type FieldValidator } from '../field/field-element.js';
export { defineValidationType, type ValidationType } from '../field/validation-types.js';
