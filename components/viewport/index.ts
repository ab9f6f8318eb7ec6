import { define } from '../../core/element/define.js';
import '../button/index.js';
import { Region } from './region.js';
import { Viewport } from './viewport.js';

define('mu-region', Region);
define('mu-viewport', Viewport);

declare global {
  interface HTMLElementTagNameMap {
    'mu-region': Region;
    'mu-viewport': Viewport;
  }
}

export { Region, Viewport };
export type {} from '../../core/element/shared-events.js';
