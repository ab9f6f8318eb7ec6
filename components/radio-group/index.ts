import { define } from '../../core/element/define.js';
import { RadioGroup } from './radio-group.js';

define('mu-radio-group', RadioGroup);

declare global {
  interface HTMLElementTagNameMap {
    'mu-radio-group': RadioGroup;
  }
}

export { RadioGroup };
export type { FieldOption } from '../field/option-source.js';
