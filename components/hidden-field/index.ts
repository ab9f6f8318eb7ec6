import { define } from '../../core/element/define.js';
import { HiddenField } from './hidden-field.js';

define('mu-hidden-field', HiddenField);

declare global {
  interface HTMLElementTagNameMap {
    'mu-hidden-field': HiddenField;
  }
}

export { HiddenField };
