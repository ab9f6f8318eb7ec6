import { define } from '../../core/element/define.js';
import { LoadMask } from './load-mask.js';

define('mu-load-mask', LoadMask);

declare global {
  interface HTMLElementTagNameMap {
    'mu-load-mask': LoadMask;
  }
}

export { LoadMask };
