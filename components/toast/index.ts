import { define } from '../../core/element/define.js';
import '../button/index.js';
import { Toast } from './toast-element.js';

define('mu-toast', Toast);

declare global {
  interface HTMLElementTagNameMap {
    'mu-toast': Toast;
  }
}

export { Toast };
export { toast, type ToastOptions } from './toast.js';
export type {} from '../../core/element/shared-events.js';
