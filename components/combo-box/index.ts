import { define } from '../../core/element/define.js';
import '../icon/index.js';
import { ComboBox } from './combo-box.js';

define('mu-combo-box', ComboBox);

declare global {
  interface HTMLElementTagNameMap {
    'mu-combo-box': ComboBox;
  }
}

export { ComboBox };
export type { FieldOption } from '../field/option-source.js';
