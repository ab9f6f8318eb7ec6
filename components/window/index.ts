import { define } from '../../core/element/define.js';
import '../icon/index.js';
import { WindowElement } from './window.js';

define('mu-window', WindowElement);

declare global {
  interface HTMLElementTagNameMap {
    'mu-window': WindowElement;
  }
}

export { WindowElement };
export type { WindowChangeDetail } from './window.js';
export type {} from '../../core/element/shared-events.js';
