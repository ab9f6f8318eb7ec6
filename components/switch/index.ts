import { define } from '../../core/element/define.js';
import { Switch } from './switch.js';

define('mu-switch', Switch);

declare global {
  interface HTMLElementTagNameMap {
    'mu-switch': Switch;
  }
}

export { Switch };
