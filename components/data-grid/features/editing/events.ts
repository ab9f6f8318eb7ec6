import type { Model } from '../../../../core/data/model/model.js';

export interface BeforeDeleteDetail {
  records: readonly Model[];
  /** Holds the deletion back until the promise settles. `false`, or a rejection, stops it. */
  waitUntil(answer: PromiseLike<unknown>): void;
}

declare global {
  interface HTMLElementEventMap {
    'mu-before-insert': CustomEvent<{ record: Model; index: number }>;
    'mu-before-delete': CustomEvent<BeforeDeleteDetail>;
    'mu-delete': CustomEvent<{ records: readonly Model[] }>;
    'mu-history-change': CustomEvent<{ canUndo: boolean; canRedo: boolean }>;
  }
}
