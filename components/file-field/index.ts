import { define } from '../../core/element/define.js';
import '../icon/index.js';
import { FileField } from './file-field.js';

define('mu-file-field', FileField);

declare global {
  interface HTMLElementTagNameMap {
    'mu-file-field': FileField;
  }
}

export { FileField };
