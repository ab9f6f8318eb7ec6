import { define } from '../../core/element/define.js';
import { TimeField } from './time-field.js';

define('mu-time-field', TimeField);

declare global {
  interface HTMLElementTagNameMap {
    'mu-time-field': TimeField;
  }
}

export { TimeField };
