import { define } from '../../core/element/define.js';
import '../icon/index.js';
import { DateField } from './date-field.js';

define('mu-date-field', DateField);

declare global {
  interface HTMLElementTagNameMap {
    'mu-date-field': DateField;
  }
}

export { DateField };
