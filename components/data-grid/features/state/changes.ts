// What is kept in storage is how the grid differs from the one that the application declared. So a later
// release of the application can change whatever the user has not.
import { filterIdentity } from '../../../../core/data/query/filters.js';
import type { GridState } from './grid-state.js';

type Columns = NonNullable<GridState['columns']>;
type Groupers = NonNullable<GridState['groupers']>;
type Filters = NonNullable<GridState['filters']>;

export interface ColumnChange extends Omit<Columns[number], 'pinned'> {
  /** `null` for a column that the user has unpinned. */
  pinned?: 'start' | 'end' | null;
}

/** A member that is left out is as the application has it. */
export interface StateChanges extends Pick<GridState, 'sorters' | 'search' | 'features'> {
  version: 2;
  columns?: ColumnChange[];
  /** The ids of all columns, once the user has moved one. */
  order?: string[];
  /** `unlisted` marks a field that had no column even then. */
  groupers?: (Groupers[number] & { unlisted?: true })[];
  /** Those that the user has added, and the application's that they have removed. */
  filters?: Filters;
  removedFilters?: Filters;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

function changeOf(now: Columns[number], declared: Partial<Columns[number]> = {}): ColumnChange[] {
  const { width, flex } = now;
  const change = {
    ...(!isSame([width, flex], [declared.width, declared.flex]) && { width, flex }),
    ...(Boolean(now.hidden) !== Boolean(declared.hidden) && { hidden: Boolean(now.hidden) }),
    ...(now.pinned !== declared.pinned && { pinned: now.pinned ?? null }),
  };
  return Object.keys(change).length > 0 ? [{ id: now.id, ...change }] : [];
}

/** `fields` are those that have a column. */
export function changesOf(now: GridState, declared: GridState, fields: readonly unknown[]): StateChanges {
  const ids = ({ columns = [] }: GridState): string[] => columns.map(({ id }) => id);
  const declaredColumns = new Map(declared.columns?.map((column) => [column.id, column]));
  const [filters, declaredFilters] = [now.filters ?? [], declared.filters ?? []];
  const identities = new Set(filters.map(filterIdentity));
  return {
    version: 2,
    columns: unlessEmpty(
      (now.columns ?? []).flatMap((column) => changeOf(column, declaredColumns.get(column.id))),
    ),
    order: isSame(ids(now), ids(declared)) ? undefined : ids(now),
    sorters: isSame(now.sorters, declared.sorters) ? undefined : now.sorters,
    groupers: isSame(now.groupers, declared.groupers)
      ? undefined
      : now.groupers?.map((each) => (fields.includes(each.property) ? each : { ...each, unlisted: true })),
    filters: unlessEmpty(filters.filter((filter) => !declaredFilters.some((each) => isSame(each, filter)))),
    removedFilters: unlessEmpty(declaredFilters.filter((filter) => !identities.has(filterIdentity(filter)))),
    search: now.search === declared.search ? undefined : (now.search ?? ''),
    features: now.features,
  };
}

/** The state that the changes make of the declared one. */
export function withChanges(declared: GridState, changes: StateChanges): GridState {
  const columns = new Map(declared.columns?.map((column) => [column.id, column]));
  for (const { id, width, flex, hidden, pinned } of changes.columns ?? []) {
    const column = columns.get(id);
    if (!column) continue;
    columns.set(id, {
      ...column,
      ...((width ?? flex) !== undefined && { width, flex }),
      ...(hidden !== undefined && { hidden }),
      ...(pinned !== undefined && { pinned: pinned ?? undefined }),
    });
  }
  const moved = (changes.order ?? []).filter((id) => columns.has(id));
  const places = new Set(moved);
  const order = [...columns.keys()].map((id) => (places.has(id) ? (moved.shift() as string) : id));

  const { filters = [], removedFilters = [], search } = changes;
  const replaced = new Set([...filters, ...removedFilters].map(filterIdentity));
  const kept = (declared.filters ?? []).filter((filter) => !replaced.has(filterIdentity(filter)));
  return {
    version: 1,
    columns: order.flatMap((id) => columns.get(id) ?? []),
    sorters: changes.sorters,
    groupers: changes.groupers?.map(({ unlisted: _, ...grouper }) => grouper),
    filters: replaced.size > 0 || search !== undefined ? [...kept, ...filters] : undefined,
    search: search ?? declared.search,
  };
}

/** The fields that a state is grouped by, and that had a column when it was made. */
export function listedGroupers(state: GridState | StateChanges): string[] {
  const hadColumn = (grouper: NonNullable<StateChanges['groupers']>[number]): boolean =>
    state.version === 2
      ? !grouper.unlisted
      : (state.columns?.some(({ id }) => id === grouper.property) ?? true);
  return (state.groupers ?? []).filter(hadColumn).map(({ property }) => property);
}
