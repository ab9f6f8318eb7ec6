import type { Model } from '../data/model/model.js';

export type EditSource = 'editor' | 'paste' | 'cut' | 'clear' | 'fill';

export interface BeforeEditDetail {
  record: Model;
  field: string;
  source: EditSource;
}

export interface EditDetail {
  record: Model;
  /** The fields that changed: what they hold now, and what they held. */
  values: Record<string, unknown>;
  oldValues: Record<string, unknown>;
  source: EditSource;
}

declare global {
  interface HTMLElementEventMap {
    'mu-before-edit': CustomEvent<BeforeEditDetail>;
    'mu-edit': CustomEvent<EditDetail>;
  }
}
