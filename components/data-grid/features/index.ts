import type { GridEngine } from '../kernel/engine.js';
import type { FeatureEntry } from '../kernel/feature-set.js';
import { givenStates } from './state/grid-state.js';

/** Whether any column has the option. */
const anyColumn =
  (option: 'pinned' | 'wrap' | 'summary' | 'group' | 'actions') =>
  ({ columns }: GridEngine): boolean =>
    columns.has(option);

/** When each feature is wanted, and its module. Their hooks run in this order. */
export const FEATURES = {
  grouping: [
    (grid) => grid.host.store?.groupField || anyColumn('summary')(grid),
    () => import('./grouping/grouping.js'),
  ],
  tree: [({ host }) => host.store?.rows.isTree, () => import('./tree/tree-feature.js')],
  details: [({ host }) => host.detail, () => import('./details/details.js')],
  editing: [({ host }) => host.editing, () => import('./editing/editing.js')],
  history: [({ host }) => host.editing, () => import('./editing/history.js')],
  ranges: [({ host }) => host.selectionMode === 'cell', () => import('./ranges/ranges.js')],
  clipboard: [({ host }) => host.selectionMode === 'cell', () => import('./ranges/clipboard.js')],
  heights: [(grid) => grid.host.detail ?? anyColumn('wrap')(grid), () => import('./heights/heights.js')],
  actions: [anyColumn('actions'), () => import('./actions/actions.js')],
  pinning: [anyColumn('pinned'), () => import('./pinning/pinning.js')],
  headerGroups: [anyColumn('group'), () => import('./header-groups/header-groups.js')],
  state: [(grid) => grid.host.stateId || givenStates.has(grid), () => import('./state/state.js')],
  filtering: [
    ({ host }) => host.columnMenu || host.filterRow || host.quickSearch,
    () => import('./filtering/filtering.js'),
  ],
  columnMenu: [({ host }) => host.columnMenu, () => import('./column-menu/column-menu.js')],
  files: [({ host }) => host.acceptFiles, () => import('./files/files.js')],
  // A tree drags its nodes by itself.
  dragging: [
    ({ host }) => !host.store?.rows.isTree && (host.dragGroup || host.dropGroup || host.ddGroup),
    () => import('./dragging/dragging.js'),
  ],
} satisfies Record<string, FeatureEntry>;
