import { define } from '../../core/element/define.js';
import { CheckboxGroup } from './checkbox-group.js';

define('mu-checkbox-group', CheckboxGroup);

declare global {
  interface HTMLElementTagNameMap {
    'mu-checkbox-group': CheckboxGroup;
  }
}

export { CheckboxGroup };
export type { FieldOption } from '../field/option-source.js';
