import { define } from '../../core/element/define.js';
import '../load-mask/index.js';
import { FormPanel } from './form-panel.js';

define('mu-form-panel', FormPanel);

declare global {
  interface HTMLElementTagNameMap {
    'mu-form-panel': FormPanel;
  }
}

export { FormPanel };
export { FormError } from './form-error.js';
export type { FormRequest } from './request.js';
export type * from './events.js';
export type {} from '../field/form-control.js';
