import { define } from '../../core/element/define.js';
import { StoreElement } from './store-element.js';

define('mu-store', StoreElement);

declare global {
  interface HTMLElementTagNameMap {
    'mu-store': StoreElement;
  }
}

export { StoreElement };
