// The data of a walk, and how rows are sorted and filtered. The model and the server share it.

export type Value = string | number | null;
export type Field = 'code' | 'name' | 'team' | 'score';
export type Row = Record<Field, Value> & { code: string };

export interface Sorter {
  property: Field;
  direction: 'ASC' | 'DESC';
}

export interface Filter {
  property: Field;
  operator: 'like' | 'gt';
  value: string | number;
}

export interface Setup {
  store: 'local' | 'paged' | 'buffered';
  mode: 'multi' | 'cell';
  autoSync: boolean;
}

/** `code` cannot be edited. It names a row, because the id changes when a synced delete is undone. */
export const FIELDS: Field[] = ['code', 'name', 'team', 'score'];
export const NAMES = ['ash', 'bay', 'cedar', 'elm', 'fir', 'hazel', 'larch', 'maple', 'oak', 'pine', 'yew'];
export const TEAMS = ['east', 'north', 'south', 'west'];
export const SCORES = [0.1, 0.2, -0.3, 10.1, 20.2, -30.3, 7, 0];

/** A last page is short, and a buffered store holds half of its pages. */
export const SIZES = {
  local: { count: 30, pageSize: 0 },
  paged: { count: 26, pageSize: 8 },
  buffered: { count: 115, pageSize: 20, maxPages: 3 },
};

export function startingRows({ store }: Setup): Row[] {
  return Array.from({ length: SIZES[store].count }, (_, at) => ({
    code: `r${String(at + 1).padStart(3, '0')}`,
    name: NAMES[(at * 7) % NAMES.length],
    team: [...TEAMS, '', 'north', null][(at * 3) % 7],
    score: [...SCORES, null][(at * 4) % 9],
  }));
}

export function passes(row: Row, filters: Filter[]): boolean {
  return filters.every(({ property, operator, value }) => {
    const own = row[property];
    if (own === null) return false;
    return operator === 'like' ? String(own).toLowerCase().includes(String(value)) : own > value;
  });
}

const collator = new Intl.Collator('en');

/** Missing values come last in both directions. */
function compare(a: Value, b: Value, direction: Sorter['direction']): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  const order = typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b));
  return direction === 'ASC' ? order : -order;
}

const byGroup = (a: Row, b: Row, { property, direction }: Sorter): number =>
  compare(a[property] || null, b[property] || null, direction);

export function query<Item extends Row>(
  rows: Item[],
  { filters, sorters, grouper }: { filters: Filter[]; sorters: Sorter[]; grouper?: Sorter },
): Item[] {
  const bySorters = (a: Row, b: Row): number =>
    sorters.map(({ property, direction }) => compare(a[property], b[property], direction)).find(Boolean) ?? 0;
  return rows
    .filter((row) => passes(row, filters))
    .sort((a, b) => (grouper && byGroup(a, b, grouper)) || bySorters(a, b) || compare(a.code, b.code, 'ASC'));
}
