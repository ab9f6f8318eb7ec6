import { define } from '../../core/element/define.js';
import '../button/index.js';
import '../dataview/index.js';
import { DataviewField } from './dataview-field.js';

define('mu-dataview-field', DataviewField);

declare global {
  interface HTMLElementTagNameMap {
    'mu-dataview-field': DataviewField;
  }
}

export { DataviewField };
