import { define } from '../../core/element/define.js';
import { Checkbox } from './checkbox.js';

define('mu-checkbox', Checkbox);

declare global {
  interface HTMLElementTagNameMap {
    'mu-checkbox': Checkbox;
  }
}

export { Checkbox };
