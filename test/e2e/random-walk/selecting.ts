// Gestures that select and scroll. Like all gestures, each acts on the page, tells the model, and compares.
import { same } from './comparison.js';
import type { Walker } from './walker.js';

/** Steps name things by a number, which goes round however many there are. */
export const pick = <Item>(items: Item[], at: number): Item | undefined => items[at % items.length];

export async function click(walker: Walker, at: number, column: number, modifier = ''): Promise<void> {
  const { model, cursor, setup } = walker;
  const row = pick(walker.inView('row'), at);
  if (!row) return;
  const code = row.key;
  if (cursor.draft && cursor.cell?.code === code && cursor.cell.column === column) return;
  // A buffered store cannot know where a load has put a row that it does not have. Nor is it promised
  // whether a range starts where a deleted row was.
  const { anchor } = cursor;
  const isAnchorLost =
    setup.store === 'buffered' && (anchor?.loads !== model.loads || model.deleted.has(anchor.code));
  if (modifier === 'Shift' && (setup.mode === 'cell' ? !cursor.cell : isAnchorLost)) modifier = '';
  const what = column < 0 ? `the checkbox of ${code}` : `column ${column} of ${code}`;
  await walker.click(what, walker.pointAt(row, column), { modifier });

  if (setup.mode === 'multi')
    selectRows(walker, code, modifier === 'Shift', column < 0 || modifier === 'Control');
  cursor.follow();
  if (column < 0 || model.lineOf(code) < 0 || walker.strayed.has(code)) cursor.forget();
  else if (setup.mode === 'multi' || modifier !== 'Shift') cursor.moveTo(code, column);
  else if (cursor.cell) cursor.extendTo({ line: model.lineOf(code), column });
  await walker.compare();
}

function selectRows({ model, cursor }: Walker, code: string, isRange: boolean, keepsOthers: boolean): void {
  const { selected, shown } = model;
  const codes = model.view.map((row) => row.code);
  const [first, last] = [cursor.anchor?.code ?? '', code]
    .map((each) => codes.indexOf(each))
    .sort((a, b) => a - b);
  if (!keepsOthers) {
    selected.clear();
    model.selectedAnewAt = model.loads;
  }
  if (isRange && first >= 0) {
    for (const each of codes.slice(first, last + 1)) if (shown.includes(each)) selected.add(each);
    return;
  }
  if (!selected.delete(code)) selected.add(code);
  cursor.anchor = { code, loads: model.loads };
}

export const tick = (walker: Walker, at: number): Promise<void> => click(walker, at, -1);

export async function tickAll(walker: Walker): Promise<void> {
  const { model, cursor } = walker;
  await walker.clickControl('all');
  if (!walker.seen.isAllTicked) model.selectAll();
  else for (const { code } of model.view) model.selected.delete(code);
  cursor.forget();
  await walker.compare();
}

/** Makes sure that the model knows the cursor's cell, and that keys reach it. Returns whether there is one. */
export async function reachCell(walker: Walker, at = 2, column = 1 + (at % 3)): Promise<boolean> {
  if (!walker.cursor.cell) await click(walker, at, column);
  await walker.focus();
  return walker.cursor.cell !== undefined;
}

export async function selectAll(walker: Walker): Promise<void> {
  const { model, cursor, setup } = walker;
  if (!(await reachCell(walker))) return;
  await walker.key('Control+a');
  if (setup.mode === 'cell') cursor.select({ top: 0, bottom: model.lines.length - 1, start: 0, end: 3 });
  else model.selectAll();
  await walker.compare();
}

/** Shift with an arrow, in a range of cells. */
export async function extend(walker: Walker, direction: string): Promise<void> {
  const { model, cursor } = walker;
  if (!(await reachCell(walker))) return;
  await walker.key(`Shift+Arrow${direction}`);
  const { line, column } = cursor.head;
  const within = (value: number, most: number): number => Math.max(0, Math.min(most, value));
  cursor.extendTo({
    line: within(line + ({ Up: -1, Down: 1 }[direction] ?? 0), model.lines.length - 1),
    column: within(column + ({ Left: -1, Right: 1 }[direction] ?? 0), 3),
  });
  await walker.compare();
}

export async function scroll(walker: Walker, lines: number): Promise<void> {
  const { top, most } = walker.seen.scroll;
  // At an end, the wheel is turned the other way.
  const distance = (lines < 0 ? top === 0 : top === most) ? -lines * 32 : lines * 32;
  const target = Math.max(0, Math.min(most, top + distance));
  if (target === top) return;
  const { x, y } = await walker.call('locate', 'body');
  walker.log.push(`scroll to ${target / 32}`);
  await walker.page.mouse.move(x, y);
  await walker.page.mouse.wheel(0, target - top);
  await walker.until(({ scroll }) => same('The scroll position', scroll.top, target));
  await walker.compare();
}
