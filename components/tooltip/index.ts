import { define } from '../../core/element/define.js';
import { Tooltip } from './tooltip.js';

define('mu-tooltip', Tooltip);

declare global {
  interface HTMLElementTagNameMap {
    'mu-tooltip': Tooltip;
  }
}

export { Tooltip };
export type {} from '../../core/element/shared-events.js';
