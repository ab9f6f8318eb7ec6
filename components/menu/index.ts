import { define } from '../../core/element/define.js';
import '../icon/index.js';
import { MenuItem } from './menu-item.js';
import { Menu } from './menu.js';
import { Separator } from './separator.js';

define('mu-menu-item', MenuItem);
define('mu-menu', Menu);
define('mu-separator', Separator);

declare global {
  interface HTMLElementTagNameMap {
    'mu-menu-item': MenuItem;
    'mu-menu': Menu;
    'mu-separator': Separator;
  }
}

export { MenuItem, Menu, Separator };
export type { MenuSelectDetail } from './menu.js';
export type {} from '../../core/element/shared-events.js';
