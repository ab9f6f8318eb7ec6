import { define } from '../../core/element/define.js';
import { DisplayField } from './display-field.js';

define('mu-display-field', DisplayField);

declare global {
  interface HTMLElementTagNameMap {
    'mu-display-field': DisplayField;
  }
}

export { DisplayField };
