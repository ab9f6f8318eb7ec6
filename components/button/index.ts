import { define } from '../../core/element/define.js';
import '../icon/index.js';
import { Button } from './button.js';

define('mu-button', Button);

declare global {
  interface HTMLElementTagNameMap {
    'mu-button': Button;
  }
}

export { Button };
