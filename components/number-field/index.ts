import { define } from '../../core/element/define.js';
import { NumberField } from './number-field.js';

define('mu-number-field', NumberField);

declare global {
  interface HTMLElementTagNameMap {
    'mu-number-field': NumberField;
  }
}

export { NumberField };
