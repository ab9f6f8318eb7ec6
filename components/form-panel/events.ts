import type { Model } from '../../core/data/model/model.js';
import type { FormError } from './form-error.js';

type Values = Record<string, unknown>;

declare global {
  interface HTMLElementEventMap {
    'mu-dirty-change': CustomEvent<{ dirty: boolean }>;
    'mu-record-load': CustomEvent<{ record: Model | undefined }>;
    'mu-record-update': CustomEvent<{ record: Model }>;
    'mu-reset': CustomEvent<null>;
    'mu-form-load': CustomEvent<{ reply: unknown }>;
    'mu-before-submit': CustomEvent<{ values: Values }>;
    'mu-submit': CustomEvent<{ values: Values; reply: unknown }>;
    'mu-form-error': CustomEvent<{ error: FormError }>;
  }
}
