import { define } from '../../core/element/define.js';
import '../button/index.js';
import '../text-field/index.js';
import '../toolbar/index.js';
import { PagingToolbar } from './paging-toolbar.js';

define('mu-paging-toolbar', PagingToolbar);

declare global {
  interface HTMLElementTagNameMap {
    'mu-paging-toolbar': PagingToolbar;
  }
}

export { PagingToolbar };
