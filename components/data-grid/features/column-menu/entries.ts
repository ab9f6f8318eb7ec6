// The column menu's own entries. Other features add theirs by the hook `menuEntries`.
import type { Direction } from '../../../../core/data/query/sorters.js';
import { localeOf, say } from '../../../../core/element/localize.js';
import {
  GridColumn,
  sortBy,
  type ColumnChanges,
  type GridContext,
  type GridMenuEntry,
} from '../../kernel/index.js';
import { reportColumn } from '../../support/report-column.js';

/** Entries between two separators. Those that do not apply are falsy. */
type Section = (grid: GridContext, column: GridColumn) => (GridMenuEntry | false | undefined)[];

function changeColumn(grid: GridContext, id: string, changes: ColumnChanges): void {
  grid.host.updateColumn(id, changes);
  reportColumn(grid.host, id);
}

export const sortEntries: Section = (grid, column) => {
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

export const layoutEntries: Section = (grid, { id, config }) => {
  const { host } = grid;
  const { configs } = grid.columns;
  const isLastShown = configs.filter(({ hidden }) => !hidden).length === 1;
  const pin = (text: string, pinned?: 'start' | 'end'): GridMenuEntry => ({
    text: say(host, text),
    type: 'radio',
    checked: config.pinned === pinned,
    run: () => changeColumn(grid, id, { pinned }),
  });
  const choices = configs.map((each, index): GridMenuEntry => ({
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
