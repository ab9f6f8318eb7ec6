import { define } from '../../core/element/define.js';
import '../button/index.js';
import '../menu/index.js';
import { TabPanel } from './tab-panel.js';

define('mu-tab-panel', TabPanel);

declare global {
  interface HTMLElementTagNameMap {
    'mu-tab-panel': TabPanel;
  }
}

export { TabPanel };
export type { TabEventDetail } from './tabs.js';
export type {} from '../../core/element/shared-events.js';
export type {} from '../../core/drag/drop-events.js';
