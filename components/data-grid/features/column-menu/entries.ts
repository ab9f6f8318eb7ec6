// What the column menu offers. To add to it, add a section to `SECTIONS`.
import { GROUP_PERIODS, type Grouper } from '../../../../core/data/query/group-keys.js';
import type { Direction } from '../../../../core/data/query/sorters.js';
import { fire } from '../../../../core/element/fire.js';
import { localeOf, say } from '../../../../core/element/localize.js';
import { arrange } from '../../kernel/arrange.js';
import { reportColumn } from '../column-gestures/column-actions.js';
import { sortBy } from '../../kernel/columns/sorting.js';
import type { ColumnChanges } from '../../kernel/columns/column-set.js';
import { GridColumn } from '../../kernel/columns/column.js';
import { HEADER } from '../../kernel/cursor.js';
import type { GridEngine } from '../../kernel/engine.js';
import type { ExportOptions } from '../export/export.js';
import { isFilterable } from '../filtering/conditions.js';

export interface MenuEntry {
  text: string;
  icon?: string;
  type?: 'checkbox' | 'radio';
  checked?: boolean;
  disabled?: boolean;
  keepOpen?: boolean;
  submenu?: MenuEntry[];
  run?(): void;
}

/** Entries between two separators. Those that do not apply are falsy. */
type Section = (grid: GridEngine, column: GridColumn) => (MenuEntry | false | undefined)[];

function changeColumn(grid: GridEngine, id: string, changes: ColumnChanges): void {
  grid.host.updateColumn(id, changes);
  reportColumn(grid.host, id);
}

const sorting: Section = (grid, column) => {
  const { source, isSortable } = column;
  const { host } = grid;
  const { store } = host;
  if (!store || !source || !isSortable) return [];
  const property = source.name;
  const present = store.sorters.find((sorter) => sorter.property === property);
  const sort = (direction?: Direction) => (): void => {
    const sorters = direction
      ? [{ ...present, property, direction }]
      : store.sorters.filter((sorter) => sorter !== present);
    sortBy(grid, sorters, column, direction);
  };
  return [
    {
      text: say(host, 'Sort ascending'),
      icon: 'arrow-up',
      run: sort('ASC'),
    },
    {
      text: say(host, 'Sort descending'),
      icon: 'arrow-down',
      run: sort('DESC'),
    },
    present && { text: say(host, 'Clear sort'), run: sort() },
  ];
};

const filtering: Section = (grid, column) => {
  const feature = grid.features.get('filtering');
  if (!feature || !isFilterable(column)) return [];
  const { filters, popup } = feature;
  const open = (): void => {
    grid.goTo(HEADER, column);
    const cell = grid.header.cellAt(column);
    if (cell) void popup.open(column, cell.element, () => grid.goTo(HEADER, column));
  };
  return [
    { text: say(grid.host, 'Filter…'), icon: 'filter', run: open },
    filters.on(column).length > 0 && {
      text: say(grid.host, 'Clear filter'),
      run: () => filters.set(column, []),
    },
  ];
};

const PERIODS = { year: 'Year', month: 'Month', day: 'Day' };

const widestFirst = (a: Grouper, b: Grouper): number =>
  GROUP_PERIODS.indexOf(b.by ?? 'day') - GROUP_PERIODS.indexOf(a.by ?? 'day');

const grouping: Section = (grid, { source, isSortable }) => {
  const { host } = grid;
  const { store } = host;
  // A buffered store never has all the rows of a group.
  if (!store || !source || store.rows.isTree || store.loader.settings.maxPages > 0) return [];
  const { groupers } = store.arrangement;
  const others = groupers.filter(({ property }) => property !== source.name);
  const isGrouped = others.length < groupers.length;
  const group = (next: typeof groupers) => (): void => {
    void arrange(grid, { groupers: next }, () =>
      fire(host, 'mu-group-change', { fields: store.groupFields }),
    );
  };
  const periods = GROUP_PERIODS.toReversed().map((by): MenuEntry => {
    const rest = groupers.filter((each) => each.property !== source.name || (each.by && each.by !== by));
    const checked = groupers.some((each) => each.property === source.name && each.by === by);
    const added = [...rest, { property: source.name, direction: 'ASC' as const, by }];
    // A year goes round its months, whichever was chosen first.
    const own = added.filter((each) => each.property === source.name).sort(widestFirst);
    const next = added.map((each) => (each.property === source.name ? (own.shift() as Grouper) : each));
    return { text: say(host, PERIODS[by]), type: 'checkbox', checked, run: group(checked ? rest : next) };
  });
  return [
    (isSortable || isGrouped) && {
      text: say(host, 'Group by this column'),
      type: 'checkbox',
      checked: isGrouped,
      run: group(isGrouped ? others : [...others, { property: source.name, direction: 'ASC' }]),
    },
    isSortable && source.type.base === 'date' && { text: say(host, 'Group by period'), submenu: periods },
    others.length > 0 && { text: say(host, 'Clear grouping'), run: group([]) },
  ];
};

const layout: Section = (grid, { id, config }) => {
  const { host } = grid;
  const { configs } = grid.columns;
  const isLastShown = configs.filter(({ hidden }) => !hidden).length === 1;
  const pin = (text: string, pinned?: 'start' | 'end'): MenuEntry => ({
    text: say(host, text),
    type: 'radio',
    checked: config.pinned === pinned,
    run: () => changeColumn(grid, id, { pinned }),
  });
  const choices = configs.map((each, index): MenuEntry => ({
    text:
      new GridColumn(host, each.id, each, undefined, localeOf(host)).text ||
      say(host, 'Column {number}', { number: index + 1 }),
    type: 'checkbox',
    checked: !each.hidden,
    disabled: isLastShown && !each.hidden,
    keepOpen: true,
    run: () => changeColumn(grid, each.id, { hidden: !each.hidden }),
  }));
  return [
    config.movable !== false && {
      text: say(host, 'Pin'),
      icon: 'pin',
      submenu: [pin('At the start', 'start'), pin('At the end', 'end'), pin('Not pinned')],
    },
    {
      text: say(host, 'Hide column'),
      disabled: isLastShown,
      run: () => changeColumn(grid, id, { hidden: true }),
    },
    { text: say(host, 'Columns'), submenu: choices },
  ];
};

const exporting: Section = (grid) => {
  const { host } = grid;
  const entry = (text: string, format: 'csv' | 'xlsx', rows: ExportOptions): MenuEntry => ({
    text: say(host, text),
    run: async () => (await import('../export/download.js')).download(grid, format, rows),
  });
  const isPaged = host.store?.loader.isPartial && !host.store.loader.cache && !host.store.rows.isTree;
  const [all, selection] = [{ all: isPaged }, { selection: true }];
  const submenu = [
    entry('CSV', 'csv', all),
    entry('Excel', 'xlsx', all),
    ...(isPaged ? [entry('This page as CSV', 'csv', {}), entry('This page for Excel', 'xlsx', {})] : []),
    ...(grid.selection.size > 0
      ? [entry('Selected rows as CSV', 'csv', selection), entry('Selected rows for Excel', 'xlsx', selection)]
      : []),
  ];
  return [{ text: say(host, 'Export'), icon: 'download', submenu }];
};

export const SECTIONS: readonly Section[] = [sorting, filtering, grouping, layout, exporting];
