// The race on a flat list of rows: what each step calls, and what the grid must then show.
//
// A step has `actions`, timed one by one, and may have a `reset`, which is not timed. Each names a method of
// the contender, its arguments, and the texts to `expect` from the top of the grid, by field. The texts are
// worked out here, in Node, with none of the grids' code.
import { layout, pageRows } from './layout.js';
import { generateRows } from './rows.js';

const scrolledPages = 9;
const updatedRows = 1000;
const search = 'MAR';

function texts(rows, fields = ['name', 'code']) {
  return Object.fromEntries(fields.map((field) => [field, rows.map((row) => String(row[field]))]));
}

/** The first page of a stable sort, found without sorting the rest. */
function firstPageBy(rows, compare) {
  const page = [];
  for (const row of rows) {
    if (page.length === pageRows && compare(row, page.at(-1)) >= 0) continue;
    page.push(row);
    page.sort(compare).splice(pageRows);
  }
  return page;
}

/** Every other row of the first page, and the rest spread evenly over the data. */
function chooseChanges(rows) {
  const visible = pageRows / 2;
  const stride = Math.floor((rows.length - pageRows) / updatedRows);
  return Array.from({ length: updatedRows }, (_, n) => {
    const index = n < visible ? n * 2 : pageRows + n * stride;
    return { index, id: rows[index].id, value: rows[index].quantity + 500 };
  });
}

export const minimumRows = 5000;

export function planSteps(count) {
  const rows = generateRows(count);
  const firstPage = rows.slice(0, pageRows);
  const unchanged = texts(firstPage);

  const changes = chooseChanges(rows);
  const newValues = new Map(changes.map(({ id, value }) => [id, value]));
  const updated = firstPage.map((row) => ({ ...row, quantity: newValues.get(row.id) ?? row.quantity }));
  const matches = rows.filter((row) => row.name.toLowerCase().includes(search.toLowerCase()));
  const byAmount = firstPageBy(rows, (a, b) => a.amount - b.amount);
  const { compare } = new Intl.Collator('en-US');
  const byName = firstPageBy(rows, (a, b) => compare(a.name, b.name));

  // A grid too tall for the browser scales its scrollbar, so the same pixels may take it further than a page.
  // `advance` accepts any run of consecutive rows that starts at least a page after the one shown before.
  const scroll = {
    call: ['scrollBy', pageRows * layout.rowHeight],
    expect: texts(rows.slice(0, minimumRows)),
    advance: pageRows,
  };

  return [
    { name: 'load', actions: [{ call: ['load'], expect: unchanged }] },
    {
      name: 'scroll a page',
      actions: Array(scrolledPages).fill(scroll),
      reset: { call: ['scrollToTop'], expect: unchanged },
    },
    {
      name: 'update 1,000',
      actions: [{ call: ['update', 'quantity', changes], expect: texts(updated, ['name', 'quantity']) }],
    },
    {
      name: 'filter',
      actions: [{ call: ['filter', 'name', search], expect: texts(matches.slice(0, pageRows)) }],
      reset: { call: ['clearFilter'], expect: unchanged },
    },
    { name: 'sort numbers', actions: [{ call: ['sort', 'amount'], expect: texts(byAmount) }] },
    // Names only: grids differ on whether equal names keep the order of the data or of the previous sort.
    { name: 'sort text', actions: [{ call: ['sort', 'name'], expect: texts(byName, ['name']) }] },
  ];
}
