import { define } from '../../core/element/define.js';
import '../button/index.js';
import '../menu/index.js';
import { Spacer } from './spacer.js';
import { Toolbar } from './toolbar.js';

define('mu-spacer', Spacer);
define('mu-toolbar', Toolbar);

declare global {
  interface HTMLElementTagNameMap {
    'mu-spacer': Spacer;
    'mu-toolbar': Toolbar;
  }
}

export { Spacer, Toolbar };
