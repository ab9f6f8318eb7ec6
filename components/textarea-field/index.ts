import { define } from '../../core/element/define.js';
import { TextareaField } from './textarea-field.js';

define('mu-textarea-field', TextareaField);

declare global {
  interface HTMLElementTagNameMap {
    'mu-textarea-field': TextareaField;
  }
}

export { TextareaField };
