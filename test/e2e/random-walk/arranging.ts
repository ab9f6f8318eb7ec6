// Gestures that sort, filter, group, fold, turn pages and save.
import { FIELDS, type Filter, type Sorter } from './rows.js';
import { pick } from './selecting.js';
import type { Walker } from './walker.js';

/** A buffered store cannot know where a load puts rows that only it has deleted, so those are saved first. */
async function saveDeletes(walker: Walker): Promise<void> {
  if (walker.setup.store === 'buffered' && walker.model.hasUnsavedDeletes) await save(walker);
}

async function rearranged(walker: Walker, page = 1): Promise<void> {
  walker.model.load(page);
  walker.cursor.forget();
  await walker.compare();
}

export async function sort(walker: Walker, column: number, modifier = ''): Promise<void> {
  const { model } = walker;
  await saveDeletes(walker);
  await walker.clickControl('header', column, { modifier });
  const property = FIELDS[column];
  const old = model.sorters.find((sorter) => sorter.property === property);
  const next: Sorter[] = old?.direction === 'DESC' ? [] : [{ property, direction: old ? 'DESC' : 'ASC' }];
  if (!modifier) model.sorters = next;
  else if (old) model.sorters = model.sorters.flatMap((sorter) => (sorter === old ? next : sorter));
  else model.sorters = [...model.sorters, ...next];
  model.grouper &&= model.sorters.find((sorter) => sorter.property === 'team') ?? model.grouper;
  await rearranged(walker);
}

/** Types in the filter row. A column that has a filter loses it. */
export async function filter(walker: Walker, column: number, at: number): Promise<void> {
  const { model, page } = walker;
  const property = FIELDS[column];
  const others = model.filters.filter((each) => each.property !== property);
  const value = pick({ name: ['a', 'e', 'l'], team: ['th', 'st', 'north'], score: [0, 5, -1] }[property], at);
  const added = { property, operator: property === 'score' ? 'gt' : 'like', value } as Filter;
  const isRemoved = others.length < model.filters.length;
  await saveDeletes(walker);
  await walker.clickControl('filter', column);
  await page.keyboard.press('Control+a');
  if (isRemoved) await walker.key('Backspace');
  else {
    const text = property === 'score' ? `>${value}` : String(value);
    walker.log.push(`type ${text}`);
    // All at once, or a pause between two keys could apply half of it.
    await page.keyboard.insertText(text);
  }
  await walker.key('Enter');
  await page.keyboard.press('ArrowUp');
  model.filters = isRemoved ? others : [...others, added];
  model.moves++;
  await rearranged(walker);
}

/** Groups by team from the column's menu, or ends the grouping. */
export async function group(walker: Walker): Promise<void> {
  const { model, page } = walker;
  await walker.clickControl('header', FIELDS.indexOf('team'), { button: 'right' });
  walker.log.push('choose Group by this column');
  await page.getByRole('menuitemcheckbox', { name: 'Group by this column' }).click();
  await page.getByRole('menu').waitFor({ state: 'hidden' });
  model.grouper = model.grouper ? undefined : { property: 'team', direction: 'ASC' };
  await rearranged(walker);
}

export async function fold(walker: Walker, at: number): Promise<void> {
  const { model, cursor } = walker;
  if (!model.grouper) await group(walker);
  const heading = pick(walker.inView('group'), at);
  if (!heading) return;
  await walker.click(`the group ${heading.key}`, walker.pointAt(heading, 1));
  // The edit that this click ends may have emptied the group.
  const remains = model.lines.some(({ kind, key }) => kind === 'group' && key === heading.key);
  if (remains && !model.closed.delete(heading.key)) model.closed.add(heading.key);
  cursor.forget();
  await walker.compare();
}

export async function turn(walker: Walker, button: 'first' | 'previous' | 'next' | 'last'): Promise<void> {
  const { page, lastPage } = walker.model;
  const target = { first: 1, previous: page - 1, next: page + 1, last: lastPage }[button];
  if (target === page || target < 1 || target > lastPage) return;
  await walker.clickControl(button);
  await rearranged(walker, target);
}

export async function refresh(walker: Walker): Promise<void> {
  await saveDeletes(walker);
  await walker.refresh();
  await walker.compare();
}

export async function save(walker: Walker): Promise<void> {
  await walker.save();
  await walker.compare();
}
