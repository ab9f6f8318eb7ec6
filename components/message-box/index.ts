import { define } from '../../core/element/define.js';
import '../button/index.js';
import '../window/index.js';
import { MessageBoxElement } from './message-box-element.js';

define('mu-message-box', MessageBoxElement);

declare global {
  interface HTMLElementTagNameMap {
    'mu-message-box': MessageBoxElement;
  }
}

export type { MessageBoxButton } from './message-box-element.js';
export * from './message-box.js';
