import type { FeatureEntry } from '../feature-set.js';
import { givenStates } from '../state/grid-state.js';

export const FINDING_FEATURES = {
  state: [(grid) => grid.host.stateId || givenStates.has(grid), () => import('../state/state.js')],
  filtering: [
    ({ host }) => host.columnMenu || host.filterRow || host.quickSearch,
    () => import('./filtering.js'),
  ],
  columnMenu: [({ host }) => host.columnMenu, () => import('../column-menu/column-menu.js')],
} satisfies Record<string, FeatureEntry>;
