// What is kept in storage is how the grid differs from the one that the application declared. So a later
// release of the application can change whatever the user has not.
import { filterIdentity } from '../../../../core/data/query/filters.js';
import type { GridState } from './grid-state.js';

type Columns = NonNullable<GridState['columns']>;
type Groupers = NonNullable<GridState['groupers']>;
type Filters = NonNullable<GridState['filters']>;

/** `unlisted` marks a field that had no column even then. */
type Marked<Item> = Item & { unlisted?: true };

export interface ColumnChange extends Omit<Columns[number], 'pinned'> {
  /** `null` for a column that the user has unpinned. */
  pinned?: 'start' | 'end' | null;
  /** Marks a width that came with the resizing of another column. It gives way to a declared one. */
  held?: true;
}

/** A member that is left out is as the application has it. */
export interface StateChanges extends Pick<GridState, 'search' | 'features'> {
  version: 2;
  columns?: ColumnChange[];
  /** The ids of all columns, once the user has moved one. */
  order?: string[];
  groupers?: Marked<Groupers[number]>[];
  sorters?: Marked<NonNullable<GridState['sorters']>[number]>[];
  /** Those that the user has added, and the application's that they have removed. */
  filters?: Filters;
  removedFilters?: Filters;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

function changeOf(
  now: Columns[number],
  isHeld: boolean,
  declared: Partial<Columns[number]> = {},
): ColumnChange[] {
  const { width, flex } = now;
  const change = {
    ...(!isSame([width, flex], [declared.width, declared.flex]) && {
      width,
      flex,
      held: isHeld || undefined,
    }),
    ...(Boolean(now.hidden) !== Boolean(declared.hidden) && { hidden: Boolean(now.hidden) }),
    ...(now.pinned !== declared.pinned && { pinned: now.pinned ?? null }),
  };
  return Object.keys(change).length > 0 ? [{ id: now.id, ...change }] : [];
}

/** `fields` are those that have a column, and `held` the ids of the columns whose widths are held. */
export function changesOf(
  now: GridState,
  declared: GridState,
  fields: readonly unknown[],
  held: ReadonlySet<string>,
): StateChanges {
  const ids = ({ columns = [] }: GridState): string[] => columns.map(({ id }) => id);
  const declaredColumns = new Map(declared.columns?.map((column) => [column.id, column]));
  const [filters, declaredFilters] = [now.filters ?? [], declared.filters ?? []];
  const identities = new Set(filters.map(filterIdentity));
  const mark = <Item extends { property: string }>(item: Item): Marked<Item> =>
    fields.includes(item.property) ? item : { ...item, unlisted: true };
  return {
    version: 2,
    columns: unlessEmpty(
      (now.columns ?? []).flatMap((column) =>
        changeOf(column, held.has(column.id), declaredColumns.get(column.id)),
      ),
    ),
    order: isSame(ids(now), ids(declared)) ? undefined : ids(now),
    sorters: isSame(now.sorters, declared.sorters) ? undefined : now.sorters?.map(mark),
    groupers: isSame(now.groupers, declared.groupers) ? undefined : now.groupers?.map(mark),
    filters: unlessEmpty(filters.filter((filter) => !declaredFilters.some((each) => isSame(each, filter)))),
    removedFilters: unlessEmpty(declaredFilters.filter((filter) => !identities.has(filterIdentity(filter)))),
    search: now.search === declared.search ? undefined : (now.search ?? ''),
    features: now.features,
  };
}

/** The state that the changes make of the declared one. */
export function withChanges(declared: GridState, changes: StateChanges): GridState {
  const columns = new Map(declared.columns?.map((column) => [column.id, column]));
  for (const { id, width, flex, hidden, pinned, held } of changes.columns ?? []) {
    const column = columns.get(id);
    if (!column) continue;
    columns.set(id, {
      ...column,
      ...((width ?? flex) !== undefined && !(held && column.width) && { width, flex }),
      ...(hidden !== undefined && { hidden }),
      ...(pinned !== undefined && { pinned: pinned ?? undefined }),
    });
  }
  const places = new Set(changes.order?.filter((id) => columns.has(id)));
  const moved = places.values();
  const order = [...columns.keys()].map((id) => (places.has(id) ? (moved.next().value as string) : id));

  const { filters = [], removedFilters = [], search } = changes;
  const replaced = new Set([...filters, ...removedFilters].map(filterIdentity));
  const kept = (declared.filters ?? []).filter((filter) => !replaced.has(filterIdentity(filter)));
  return {
    version: 1,
    columns: order.flatMap((id) => columns.get(id) ?? []),
    sorters: changes.sorters?.map(({ unlisted: _, ...sorter }) => sorter),
    groupers: changes.groupers?.map(({ unlisted: _, ...grouper }) => grouper),
    filters: replaced.size > 0 || search !== undefined ? [...kept, ...filters] : undefined,
    search: search ?? declared.search,
  };
}

/** The fields that a state groups or sorts by, and that had a column when it was made. */
export function listedFields(state: GridState | StateChanges): string[] {
  const hadColumn = ({ property, unlisted }: Marked<{ property: string }>): boolean =>
    state.version === 2 ? !unlisted : (state.columns?.some(({ id }) => id === property) ?? true);
  return [...(state.groupers ?? []), ...(state.sorters ?? [])]
    .filter(hadColumn)
    .map(({ property }) => property);
}
