import { define } from '../../core/element/define.js';
import '../icon/index.js';
import { FieldSet } from './field-set.js';

define('mu-field-set', FieldSet);

declare global {
  interface HTMLElementTagNameMap {
    'mu-field-set': FieldSet;
  }
}

export { FieldSet };
export type {} from '../../core/element/shared-events.js';
