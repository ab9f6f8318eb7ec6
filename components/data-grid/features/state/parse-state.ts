import { parseDate } from '../../../../core/values/dates.js';
import { filterIdentity, type Filter } from '../../../../core/data/query/filters.js';
import { GROUP_PERIODS } from '../../../../core/data/query/group-keys.js';
import type { ColumnChange, StateChanges } from './changes.js';
import type { GridState } from './grid-state.js';

/** Version 1 is a whole state, and version 2 the user's changes. */
const LATEST = 2;
/** Far wider than any screen, and far below what a browser refuses to lay out. */
const WIDEST = 100_000;

type Members = Record<string, unknown>;
type Item<Key extends 'columns' | 'sorters' | 'filters'> = NonNullable<GridState[Key]>[number];

/** With a `problem` there is no state. */
export interface ParsedState {
  state?: GridState | StateChanges;
  problem?: string;
  isNewer?: boolean;
}

const isMembers = (value: unknown): value is Members =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The items that `read` can use. Of several with one identity, the last counts. */
function itemsOf<Read>(
  list: unknown,
  read: (item: Members) => Read | undefined,
  identity: (item: Read) => unknown,
): Read[] | undefined {
  if (!Array.isArray(list)) return undefined;
  const items = list.filter(isMembers).flatMap((item) => read(item) ?? []);
  return [...new Map(items.map((item) => [identity(item), item])).values()];
}

function columnOf({ id, width, flex, hidden, pinned }: Members): Item<'columns'> | undefined {
  const size = (value: unknown): number | undefined =>
    typeof value === 'number' && value > 0 && value <= WIDEST ? value : undefined;
  if (typeof id !== 'string') return undefined;
  const side = pinned === 'start' || pinned === 'end' ? pinned : undefined;
  return { id, width: size(width), flex: size(flex), hidden: hidden === true || undefined, pinned: side };
}

function columnChangeOf(item: Members): ColumnChange | undefined {
  const column = columnOf(item);
  const hidden = typeof item.hidden === 'boolean' ? item.hidden : undefined;
  return (
    column && {
      ...column,
      hidden,
      held: item.held === true || undefined,
      pinned: item.pinned === null ? null : column.pinned,
    }
  );
}

function grouperOf(item: Members): NonNullable<StateChanges['groupers']>[number] | undefined {
  const sorter = sorterOf(item);
  const by = GROUP_PERIODS.find((period) => period === item.by);
  return sorter && { ...sorter, ...(by && { by }) };
}

function sorterOf({
  property,
  direction,
  unlisted,
}: Members): NonNullable<StateChanges['sorters']>[number] | undefined {
  if (typeof property !== 'string') return undefined;
  return {
    property,
    direction: direction === 'DESC' ? 'DESC' : 'ASC',
    ...(unlisted === true && { unlisted }),
  };
}

/** `undefined` for what no filter compares with. */
function operandOf(value: unknown): unknown {
  if (value instanceof Date || value === null || typeof value !== 'object') return value;
  const { date } = value as Members;
  return (typeof date === 'string' && parseDate(date)) || undefined;
}

function filterOf(item: Members): Item<'filters'> | undefined {
  const { id, property, operator } = item;
  const value = Array.isArray(item.value) ? item.value.map(operandOf) : operandOf(item.value);
  if (typeof property !== 'string' || [value].flat().includes(undefined)) return undefined;
  const filter: Item<'filters'> = { property, value };
  if (operator !== undefined) filter.operator = operator as Filter['operator'];
  for (const flag of ['anyMatch', 'caseSensitive', 'exactMatch'] as const)
    if (item[flag] === true) filter[flag] = true;
  try {
    // It throws for an operator that there is none of.
    filterIdentity(filter);
  } catch {
    return undefined;
  }
  return typeof id === 'string' ? { id, ...filter } : filter;
}

/** Reads a state or its JSON, with dates as dates. It never throws, and leaves out the items it cannot use. */
export function parseState(source: unknown): ParsedState {
  let given = source;
  try {
    if (typeof source === 'string') given = JSON.parse(source);
  } catch {
    return { problem: 'it is not JSON' };
  }
  if (!isMembers(given) || typeof given.version !== 'number') return { problem: 'it has no version' };
  if (given.version !== 1 && given.version !== LATEST) {
    const problem = `it is of version ${given.version}, and this grid reads versions 1 and ${LATEST}`;
    return { problem, isNewer: given.version > LATEST };
  }
  const query = {
    sorters: itemsOf(given.sorters, sorterOf, ({ property }) => property),
    groupers: itemsOf(given.groupers, grouperOf, ({ property, by }) => `${by} ${property}`),
    filters: itemsOf(given.filters, filterOf, filterIdentity),
    search: typeof given.search === 'string' ? given.search : undefined,
    features: isMembers(given.features) ? given.features : undefined,
  };
  if (given.version === 1)
    return { state: { version: 1, columns: itemsOf(given.columns, columnOf, ({ id }) => id), ...query } };
  const { order } = given;
  return {
    state: {
      version: LATEST,
      columns: itemsOf(given.columns, columnChangeOf, ({ id }) => id),
      order: Array.isArray(order) ? [...new Set(order.filter((id) => typeof id === 'string'))] : undefined,
      removedFilters: itemsOf(given.removedFilters, filterOf, filterIdentity),
      ...query,
    },
  };
}
