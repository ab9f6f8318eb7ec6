import { contextOf, defineGridFeature, option } from '../../kernel/index.js';
import { givenStates, readState, writeState, type GridState } from './grid-state.js';

/** The state as JSON, and in storage. */
export class StateMembers {
  /** Keeps `state` in localStorage under this name. */
  @option({ attribute: 'state-id' }) stateId: string | undefined;

  /** The order and widths of the columns, and the sort, filters and grouping, as JSON with a version. */
  get state(): GridState {
    return readState(contextOf(this));
  }

  set state(state: GridState) {
    writeState(contextOf(this), state);
  }
}

defineGridFeature('state', {
  wanted: (grid) => grid.stateId || givenStates.has(contextOf(grid)),
  load: () => import('./state.js'),
  members: StateMembers,
});

declare module '../../kernel/members.js' {
  interface GridMembers extends StateMembers {}
}
