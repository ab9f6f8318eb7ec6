// Applies the state that was set or saved, as soon as there is something to apply it to, and saves changes.
import { arrangementOf, type Arranged } from '../../../../core/data/access/arranging.js';
import { hasLoaded } from '../../../../core/data/access/loading.js';
import type { Filter } from '../../../../core/data/query/filters.js';
import type { Store } from '../../../../core/data/store/store.js';
import { warn } from '../../../../core/element/property-rules.js';
import { messageOf } from '../../../../core/events/report.js';
import { differ, type GridContext, type GridFeature } from '../../kernel/index.js';
import { applyColumns, applyQuery } from './apply-state.js';
import { changesOf, listedFields, withChanges, type StateChanges } from './changes.js';
import { givenStates, readState, stateOf, statesOfFeatures, toJson, type GridState } from './grid-state.js';
import { parseState } from './parse-state.js';

const KEY_PREFIX = 'mullion-grid:';

type Kept = GridState | StateChanges;

/** How the application had arranged each store before a grid's state was first applied to it. */
const declaredArrangements = new WeakMap<Store, Arranged>();

/** As a saved state would be read, so that the two can be compared. */
const normal = (state: GridState): GridState => parseState(state).state as GridState;

function isRemote(store: Store): boolean {
  const { remoteSort, remoteFilter } = arrangementOf(store);
  return remoteSort || remoteFilter;
}

class StateKeeper implements GridFeature {
  readonly #grid: GridContext;
  #id: string | undefined;
  /** What a store or columns that arrive are given. */
  #state: Kept | undefined;
  #added: readonly Filter[] = [];
  /** What the state was last applied to. */
  #store: Store | null | undefined;
  #columnIds: string | undefined;
  #hasFallenBack = false;
  /** The grid as it was when last looked at, and its state then. */
  #seen: readonly unknown[] = [];
  #json = '';
  /** False while the storage holds what a later release wrote. */
  #mayWrite = true;
  #hasWarned = false;
  /** What the state has for features that are not on. They take it when they start. */
  #unclaimed = new Map<string, unknown>();
  /** What the features that are on gave when last asked. */
  #featureStates: GridState['features'];

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  get #parts(): unknown[] {
    const { columns, host } = this.#grid;
    return [
      columns.visible,
      host.store?.sorters,
      host.store?.filters,
      host.store && arrangementOf(host.store).groupers,
    ];
  }

  /** The state with none of the user's changes. */
  get #declared(): GridState {
    const { columns, host } = this.#grid;
    const declared = Array.from(columns.declared, ([id, config]) => ({ ...config, id }));
    return normal(stateOf(declared, host.store ? declaredArrangements.get(host.store) : undefined));
  }

  /** The user's changes, as they are saved. */
  get #changes(): string {
    const fields = this.#grid.columns.configs.map(({ field }) => field);
    const now = normal(readState(this.#grid));
    const features = { ...Object.fromEntries(this.#unclaimed), ...now.features };
    now.features = Object.keys(features).length > 0 ? features : undefined;
    return toJson(changesOf(now, this.#declared, fields, this.#grid.columns.held));
  }

  /** The whole state to apply, less the grouping and sorting by columns that have gone since. */
  #resolve(kept: Kept): GridState {
    const state = kept.version === 2 ? withChanges(this.#declared, kept) : kept;
    const fields = this.#grid.columns.configs.map(({ field }) => field);
    // A state that a program has written by hand may well group by a field with no column.
    const isByHand = kept.version === 1 && !kept.columns && !this.#id;
    const gone =
      isByHand || fields.length === 0 ? [] : listedFields(kept).filter((name) => !fields.includes(name));
    if (gone.length === 0) return state;
    const without = (name: 'groupers' | 'sorters'): GridState['groupers'] => {
      const left = state[name]?.filter(({ property }) => !gone.includes(property));
      return left?.length === 0 && state[name]?.length ? this.#declared[name] : left;
    };
    return { ...state, groupers: without('groupers'), sorters: without('sorters') };
  }

  prepare(): void {
    const grid = this.#grid;
    const { store, stateId } = grid.host;
    if (stateId !== this.#id) {
      this.#id = stateId;
      this.#unclaimed.clear();
      this.#featureStates = undefined;
      this.#take(this.#load());
    }
    const given = givenStates.get(grid);
    if (given) {
      givenStates.set(grid, undefined);
      // So that it is saved, the grid is first seen without it.
      this.#follow();
      const { state, problem } = parseState(given);
      if (state) this.#take(state);
      else warn(grid.host, `the state was not applied, as ${problem}.`);
    }
    this.#restoreFeatures();
    const featureStates = statesOfFeatures(grid);
    const isFeatureChanged = JSON.stringify(featureStates) !== JSON.stringify(this.#featureStates);
    this.#featureStates = featureStates;
    const json = this.#json;
    this.#follow();
    if (given) this.#json = json;
    if (grid.columns.visible.length === 0 && grid.columns.configs.length === 0) this.#fallBack();
    else if (store && (given || isFeatureChanged || differ(this.#parts, this.#seen))) this.#save();
  }

  #take(state: Kept | undefined): void {
    this.#state = state;
    this.#store = this.#columnIds = undefined;
    if (!state?.features) return;
    // A feature that has a state, and is not named, goes back to having none.
    const reset = Object.keys(this.#featureStates ?? {}).map((name) => [name, undefined] as const);
    this.#unclaimed = new Map([...reset, ...Object.entries(state.features)]);
  }

  #restoreFeatures(): void {
    for (const [name, state] of Object.entries(this.#featureStates ?? {}))
      if (!this.#grid.features.has(name) && !this.#unclaimed.has(name)) this.#unclaimed.set(name, state);
    for (const [name, state] of this.#unclaimed) {
      if (!this.#grid.features.has(name)) continue;
      this.#unclaimed.delete(name);
      this.#grid.call(name, 'restoreState', state);
      this.#grid.repaint();
    }
  }

  /** Applies the state if the store or the set of columns is a new one. */
  #follow(): void {
    const grid = this.#grid;
    const { store } = grid.host;
    if (store === this.#store && grid.columns.visible === this.#seen[0]) return;
    const ids = grid.columns.configs.map(({ id }) => id).sort();
    if (store === this.#store && String(ids) === this.#columnIds) return;
    // A sort or a filter that came together with new columns is newer than the state.
    const isRequeried = store === this.#store && differ(this.#parts.slice(1), this.#seen.slice(1));
    if (store !== this.#store) this.#hasFallenBack = false;
    this.#store = store;
    this.#columnIds = String(ids);
    if (store && !declaredArrangements.has(store)) declaredArrangements.set(store, arrangementOf(store));
    const state = this.#state && this.#resolve(this.#state);
    if (state) {
      applyColumns(grid, state);
      if (this.#state?.version === 2)
        for (const { id, held } of this.#state.columns ?? []) if (held) grid.columns.held.add(id);
      const isReady = store && (ids.length > 0 || isRemote(store));
      if (isReady && !isRequeried) this.#added = applyQuery(grid, store, state, this.#added);
      if (!this.#id && store && ids.length > 0) this.#state = undefined;
      // It may call for other features, and for other rows than this paint has counted.
      grid.host.requestUpdate();
    }
    this.#seen = this.#parts;
    this.#json = this.#changes;
  }

  /**
   * A server may refuse a state that names a removed field, or find no rows for it. Then there would never be
   * columns to check the state against, so they are fetched without it.
   */
  #fallBack(): void {
    const { store } = this.#grid.host;
    if (!this.#state || this.#hasFallenBack || !store || store.loading) return;
    if (!(store.error || hasLoaded(store)) || !isRemote(store)) return;
    this.#hasFallenBack = true;
    applyQuery(this.#grid, store, { version: 1, sorters: [], groupers: [], filters: [] }, this.#added);
    this.#seen = this.#parts;
  }

  #load(): Kept | undefined {
    this.#mayWrite = true;
    const json = this.#id && this.#useStorage('read', (key) => localStorage.getItem(key));
    if (!json) return undefined;
    const { state, problem, isNewer } = parseState(json);
    if (problem) warn(this.#grid.host, `the state saved as "${this.#id}" was not applied, as ${problem}.`);
    this.#mayWrite = !isNewer;
    return state;
  }

  #save(): void {
    this.#seen = this.#parts;
    if (!this.#id) return;
    const json = this.#changes;
    if (json === this.#json) return;
    this.#json = json;
    this.#state = parseState(json).state;
    if (this.#mayWrite) this.#useStorage('saved', (key) => localStorage.setItem(key, json));
  }

  #useStorage<Result>(verb: string, use: (key: string) => Result): Result | undefined {
    try {
      return use(KEY_PREFIX + this.#id);
    } catch (error) {
      if (!this.#hasWarned) warn(this.#grid.host, `the state could not be ${verb}: ${messageOf(error)}`);
      this.#hasWarned = true;
      return undefined;
    }
  }
}

export const create = (grid: GridContext): GridFeature => new StateKeeper(grid);
