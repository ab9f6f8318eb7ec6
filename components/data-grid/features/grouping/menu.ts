import { arrangementOf } from '../../../../core/data/access/arranging.js';
import { buffers } from '../../../../core/data/access/loading.js';
import { GROUP_PERIODS, type Grouper } from '../../../../core/data/query/group-keys.js';
import { fire } from '../../../../core/element/fire.js';
import { say } from '../../../../core/element/localize.js';
import {
  arrange,
  type GridColumn,
  type GridContext,
  type GridFeature,
  type GridMenuEntry,
} from '../../kernel/index.js';

const PERIODS = { year: 'Year', month: 'Month', day: 'Day' };

const widestFirst = (a: Grouper, b: Grouper): number =>
  GROUP_PERIODS.indexOf(b.by ?? 'day') - GROUP_PERIODS.indexOf(a.by ?? 'day');

function entriesFor(grid: GridContext, { source, isSortable }: GridColumn): (GridMenuEntry | false)[] {
  const { host } = grid;
  const { store } = host;
  // A buffered store never has all the rows of a group.
  if (!store || !source || grid.source?.isTree || buffers(store)) return [];
  const { groupers } = arrangementOf(store);
  const others = groupers.filter(({ property }) => property !== source.name);
  const isGrouped = others.length < groupers.length;
  const group = (next: typeof groupers) => (): void => {
    void arrange(grid, { groupers: next }, () =>
      fire(host, 'mu-group-change', { fields: store.groupFields }),
    );
  };
  const periods = GROUP_PERIODS.toReversed().map((by): GridMenuEntry => {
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
}

export const create = (grid: GridContext): GridFeature => ({
  menuEntries: (column: GridColumn) => entriesFor(grid, column),
});
