import type { Model } from '../../../../core/data/model/model.js';

export interface DetailToggleDetail {
  record: Model;
  open: boolean;
}

declare global {
  interface HTMLElementEventMap {
    'mu-detail-toggle': CustomEvent<DetailToggleDetail>;
  }
}
