import { define } from '../../core/element/define.js';
import { Icon } from './icon.js';

define('mu-icon', Icon);

declare global {
  interface HTMLElementTagNameMap {
    'mu-icon': Icon;
  }
}

export { Icon };
export { defineIcon, type IconConfig } from './icons.js';
