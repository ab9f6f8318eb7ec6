// What races/pauses.js does to a million rows. Each gesture starts from the state that the one before it left.
//
// A gesture gets ready, unwatched, and gives `act` and the `event` or `selector` that ends it. Finding an element takes the
// page's time too, so `act` only clicks a point or presses keys.

const header = (page, name) => page.getByRole('columnheader', { name, exact: true });
const part = (page, name) => page.locator(`[part~=${name}]`);
const element = (page) => page.locator('#host > *');
/** The checkboxes are the first column. */
const COLUMN = { name: 3, city: 4, amount: 5, code: 11 };
const filterCell = (page, name) => part(page, 'filter-cell').nth(COLUMN[name] - 1);

async function click(page, locator, event) {
  await locator.hover();
  return { act: () => page.mouse.down().then(() => page.mouse.up()), event };
}

async function type(page, locator, text, event) {
  await locator.focus();
  return { act: () => page.keyboard.type(text), event };
}

const sortBy = (name) => async (page) => {
  await header(page, name).focus();
  return { act: () => page.keyboard.press('Enter'), event: 'mu-sort-change' };
};

const menuItem = (page, name) => page.locator('mu-menu-item', { hasText: name }).last();

const inMenuOf = (name, item) => async (page) => {
  await header(page, name).hover();
  await header(page, name).locator('[part=menu-button]').click();
  return click(page, menuItem(page, item), 'mu-group-change');
};

const edit = (name, text) => async (page) => {
  await part(page, 'row').nth(2).locator(`[aria-colindex="${COLUMN[name]}"]`).dblclick();
  await part(page, 'editor').locator('input').fill(text);
  return { act: () => page.keyboard.press('Enter') };
};

const openFilter = (name) => async (page) => {
  await page.keyboard.press('Escape');
  return { ...(await click(page, filterCell(page, name).locator('button'))), selector: '[role=option]' };
};

const inChooser = (field, item) => async (page) => {
  await page.locator('[data-area=fields] button', { hasText: field }).click();
  return click(page, menuItem(page, item), 'mu-pivot-change');
};

/** For what only a program can do. */
const run = (script) => async (page) => {
  const handle = await element(page).elementHandle();
  return { act: () => handle.evaluate(script) };
};

const selectAll = (page) => click(page, part(page, 'header-cell').first(), 'mu-selection-change');
const clearFilters = async (page) => {
  await page.keyboard.press('Escape');
  return click(page, part(page, 'clear-filters'), 'mu-filter-change');
};

export const gestures = {
  'edit a summed cell': edit('amount', '1'),
  'sort numbers': sortBy('amount'),
  'edit a sorted number': edit('amount', '2'),
  'sort dates': sortBy('joined'),
  'sort text': sortBy('name'),
  'reverse it': sortBy('name'),
  'edit a sorted text': edit('name', 'Mia Kovan'),
  'select all': selectAll,
  'edit with all selected': run((grid) => void grid.store.getAt(0).set('amount', 3)),
  'select none': selectAll,
  'search all columns': (page) =>
    type(page, part(page, 'quick-search').locator('input'), '20', 'mu-filter-change'),
  'filter a column': (page) =>
    type(page, filterCell(page, 'name').locator('input'), 'kov', 'mu-filter-change'),
  'edit a filtered text': edit('name', 'Mia Lind'),
  'clear the filters': clearFilters,
  'list 16 values to filter by': openFilter('city'),
  'list a million values': openFilter('code'),
  'search them': (page) => type(page, part(page, 'filter-popup').locator('input').first(), 'ab'),
  'untick one': (page) => click(page, page.getByRole('option').nth(1), 'mu-filter-change'),
  'clear that filter': clearFilters,
  'group by 16 values': inMenuOf('city', 'Group by this column'),
  'group on a second level': inMenuOf('team', 'Group by this column'),
  'edit a summed cell of a group': edit('amount', '4'),
  'move a row to another group': edit('city', 'Oslo'),
  'close a group': (page) => click(page, part(page, 'group-label').first()),
  'close all groups': run((grid) => void (grid.groupsCollapsed = true)),
  'open all groups': run((grid) => void (grid.groupsCollapsed = false)),
  'clear the grouping': inMenuOf('name', 'Clear grouping'),
  'group by a million values': inMenuOf('code', 'Group by this column'),
  'sort within them': sortBy('amount'),
  'edit a summed cell of one': edit('amount', '5'),
  'move a row to another of them': edit('code', 'Y'),
  'close all of them': run((grid) => void (grid.groupsCollapsed = true)),
  'open all of them': run((grid) => void (grid.groupsCollapsed = false)),
  'show a pivot': run(() => void globalThis.showPivot()),
  'add columns to it': inChooser('Team', 'Add to Columns'),
  'add a level of rows': inChooser('Quantity', 'Add to Rows'),
  'add a value': inChooser('Score', 'Add to Values'),
  'sort it by a figure': (page) =>
    click(page, page.getByRole('columnheader', { name: 'Sum of Amount' }).first()),
  'edit under the pivot': run((pivot) => void pivot.store.getAt(0).set('amount', 6)),
};
