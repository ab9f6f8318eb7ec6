// Steps as plain data: how they are drawn at random, and how one is taken.
import fc from 'fast-check';
import { filter, fold, group, refresh, save, sort, turn } from './arranging.js';
import { enter, escape, redo, remove, tab, type, undo } from './editing.js';
import { clear, copy, cut, dragHandle, fillDown, paste } from './ranges.js';
import { SIZES, type Setup } from './rows.js';
import { click, extend, scroll, selectAll, tick, tickAll } from './selecting.js';
import type { Walker } from './walker.js';

/** These can be used while an editor is open. Before any other, the user presses Enter. */
const IN_EDITOR = { click, tick, tickAll, scroll, type, enter, escape, tab, sort, filter, fold, turn, save };
const GESTURES = {
  ...IN_EDITOR,
  selectAll,
  extend,
  remove,
  undo,
  redo,
  group,
  refresh,
  copy,
  cut,
  paste,
  clear,
  fillDown,
  dragHandle,
};

/** A gesture and its arguments. Any step can follow any other; one that has nothing to act on does nothing. */
export type Step = [name: keyof typeof GESTURES, ...args: (string | number | boolean)[]];

export async function take(walker: Walker, [name, ...args]: Step): Promise<void> {
  const { model, cursor, setup } = walker;
  if (cursor.draft) {
    // Scrolling may make a buffered store reload. The editor of a row that is then on an unknown page waits unseen.
    const row = model.row(cursor.cell?.code ?? '');
    const [from, to] = [model.view.indexOf(row), model.everyPage.indexOf(row)];
    const isFar = setup.store === 'buffered' && (to < 0 || Math.abs(to - from) > SIZES.buffered.pageSize / 2);
    const needsEnter = (name === 'scroll' && model.isStale && isFar) || (name === 'fold' && !model.grouper);
    if (!(name in IN_EDITOR) || needsEnter) await enter(walker);
  }
  await (GESTURES[name] as (walker: Walker, ...args: unknown[]) => Promise<void>)(walker, ...args);
}

export function randomSteps({ store, mode, autoSync }: Setup, seed: number, count: number): Step[] {
  const any = fc.constantFrom;
  const step = (name: Step[0], ...args: fc.Arbitrary<string | number | boolean>[]) =>
    fc.tuple(fc.constant(name), ...args) as fc.Arbitrary<Step>;
  const [at, column, editable] = [fc.nat(11), any(0, 1, 1, 2, 2, 3, 3), any(1, 2, 3)];
  const [isMulti, isCell] = [mode === 'multi', mode === 'cell'];
  const plainClick = step('click', at, column);
  const shiftClick = step('click', at, column, any('Shift'));
  const anyScroll = step('scroll', store === 'buffered' ? any(-90, -30, -4, 4, 30, 90) : any(-20, -4, 4, 20));
  const agrees = any(true, true, true, false);
  const ending = fc.oneof(step('enter'), step('tab'), step('tab', any('Shift')), step('escape'), plainClick);
  const onRange = fc.oneof(
    step('copy'),
    step('cut'),
    step('paste'),
    step('clear'),
    step('fillDown'),
    step('dragHandle', at),
  );

  // How often, whether the setup has it, and one step or a few that chance would seldom put together.
  const phrases: [weight: number, applies: boolean, ...steps: fc.Arbitrary<Step>[]][] = [
    [4, true, plainClick],
    [4, true, shiftClick],
    [2, true, plainClick, anyScroll, shiftClick],
    [3, isMulti, step('click', at, column, any('Control'))],
    [3, isMulti, step('tick', at)],
    [2, isMulti, step('tickAll')],
    [1, true, step('selectAll')],
    [4, isCell, step('extend', any('Up', 'Down', 'Down', 'Left', 'Right'))],
    [3, true, anyScroll],
    [3, true, step('type', at)],
    [6, true, step('type', at), ending],
    [1, true, step('enter'), step('tab'), step('type', at), ending],
    [1, true, step('escape')],
    [9, isCell, onRange],
    [2, isCell, step('paste', at)],
    [2, isCell, step('copy'), plainClick, step('paste')],
    [2, isCell, step('click', at, any(3)), step('extend', any('Down')), step('dragHandle', at)],
    [2, true, step('remove')],
    [1, true, step('remove'), step('undo', agrees)],
    [4, true, step('undo', agrees)],
    [2, true, step('undo', agrees), step('redo', agrees)],
    [1, true, step('redo', agrees)],
    [3, true, step('sort', column)],
    [1, true, step('sort', column, any('Shift'))],
    [3, true, step('filter', editable, at)],
    [1, store !== 'buffered', step('group')],
    [3, store !== 'buffered', step('fold', at)],
    [2, store !== 'buffered', step('fold', any(1)), step('click', any(0), column), shiftClick],
    [6, store === 'paged', step('turn', any('first', 'previous', 'next', 'next', 'last'))],
    [1, store !== 'local', step('refresh')],
    [1, store !== 'local' && !autoSync, step('save')],
  ];
  const phrase = fc.oneof(
    ...phrases
      .filter(([, applies]) => applies)
      .map(([weight, , ...steps]) => ({ weight, arbitrary: fc.tuple(...steps) })),
  );
  return fc.sample(phrase, { seed, numRuns: count, unbiased: true }).flat().slice(0, count);
}
