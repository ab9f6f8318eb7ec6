import { define } from '../../core/element/define.js';
import '../icon/index.js';
import { Panel } from './panel.js';

define('mu-panel', Panel);

declare global {
  interface HTMLElementTagNameMap {
    'mu-panel': Panel;
  }
}

export { Panel };
export type {} from '../../core/element/shared-events.js';
export type {} from '../../core/drag/drop-events.js';
