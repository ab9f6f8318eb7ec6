// Gestures that edit a cell, delete rows, undo and redo.
import { Difference, same, type Seen } from './comparison.js';
import type { Change } from './model.js';
import { NAMES, SCORES, TEAMS } from './rows.js';
import { pick, reachCell } from './selecting.js';
import type { Walker } from './walker.js';

/** A check that the grid's notice has a number in it, unless that is 0. */
export const noticeCounts =
  (count: number) =>
  ({ notice }: Seen): void => {
    if (count > 0 && !new RegExp(`\\b${count}\\b`).test(notice))
      throw new Difference('The notice', `"${notice}" does not count ${count}`);
  };

/** Types over the cursor's cell, or over the text of its editor. */
export async function type(walker: Walker, at: number): Promise<void> {
  const { cursor, page } = walker;
  if (!cursor.draft && cursor.cell?.column === 0) cursor.forget();
  if (!cursor.draft && !(await reachCell(walker, at))) return;
  const text = String(pick<string | number>([NAMES, TEAMS, SCORES][Number(cursor.cell?.column) - 1], at));
  if (cursor.draft?.text !== undefined) await walker.key('Control+a');
  walker.log.push(`type ${text}`);
  await page.keyboard.type(text);
  cursor.draft = { text };
  await walker.compare();
}

export async function enter(walker: Walker): Promise<void> {
  const { model, cursor } = walker;
  if (!cursor.draft && !(await reachCell(walker))) return;
  const { code, column } = cursor.cell!;
  await walker.key('Enter');
  if (cursor.draft) {
    cursor.saveDraft();
    model.openGroupOf(code);
  } else if (column > 0) cursor.draft = {};
  await walker.compare();
}

export async function escape(walker: Walker): Promise<void> {
  const { cursor } = walker;
  if (!cursor.cell) return;
  if (!cursor.draft) await walker.focus();
  await walker.key('Escape');
  if (cursor.draft) cursor.draft = undefined;
  else cursor.moveTo(cursor.cell.code, cursor.cell.column);
  await walker.compare();
}

/** Saves, and edits the cell that came next before the save. */
export async function tab(walker: Walker, modifier = ''): Promise<void> {
  const { model, cursor } = walker;
  if (!cursor.draft || !cursor.cell) return;
  const { code, column } = cursor.cell;
  const cells = model.shown.flatMap((each) => [1, 2, 3].map((at) => ({ code: each, column: at })));
  if (modifier) cells.reverse();
  const later = cells.slice(cells.findIndex((cell) => cell.code === code && cell.column === column) + 1);
  await walker.key(modifier ? 'Shift+Tab' : 'Tab');
  cursor.saveDraft();
  model.openGroupOf(code);
  const { shown } = model;
  const next = later.find((cell) => shown.includes(cell.code));
  if (next) {
    cursor.moveTo(next.code, next.column);
    cursor.draft = {};
  }
  await walker.compare();
}

export async function remove(walker: Walker): Promise<void> {
  const { model, cursor, setup } = walker;
  if (setup.mode === 'cell' && !(await reachCell(walker))) return;
  await walker.focus();
  const codes = cursor.area
    ? cursor.blockOf(cursor.area).rows.map(({ code }) => code)
    : model.shown.filter((code) => model.selected.has(code));
  const before = walker.seen;
  await walker.key(setup.mode === 'multi' && cursor.cell ? 'Delete' : 'Control+Delete');
  const left = setup.mode === 'multi' ? model.selected.size - codes.length : 0;
  model.delete(codes);
  cursor.forget();
  await walker.until(noticeCounts(left));
  if (setup.mode === 'multi' && model.selectedAnewAt !== model.loads)
    await saveUnplaced(walker, codes, before);
  await walker.compare();
}

const isLoaded = ({ records }: Seen, code: string): boolean => records.some((record) => record?.[0] === code);

/** A buffered store cannot close the gaps of deleted rows that it has not met since its last load. The server can. */
async function saveUnplaced(walker: Walker, codes: string[], before: Seen): Promise<void> {
  const { store, autoSync } = walker.setup;
  if (store !== 'buffered' || autoSync || codes.every((code) => isLoaded(before, code))) return;
  await walker.until((seen) =>
    same('Whether rows were deleted', seen.historyChanges > before.historyChanges, true),
  );
  await walker.save();
}

/** Whether the grid must ask before it undoes or redoes a change. Nothing means that it may. */
function mustAsk({ model, seen }: Walker, change: Change): boolean | undefined {
  // Any load can take a row to another page.
  const mayHaveLeft = model.setup.store === 'paged' && change.loads !== model.loads;
  if (change.moves === model.moves && !mayHaveLeft) return false;
  // Deleted rows are not hidden, nor are they shown.
  if (change.codes.some((code) => model.deleted.has(code))) return undefined;
  const isDoubtful = (code: string): boolean => new Set(model.verdicts(code)).size > 1;
  const isBuffered = model.setup.store === 'buffered';
  if (isBuffered && change.codes.some(isDoubtful)) return undefined;
  const { view } = model;
  // A buffered store cannot tell whether a new filter hides a row that it has not loaded.
  if (change.codes.every((code) => view.includes(model.row(code))))
    return change.codes.every((code) => isLoaded(seen, code)) ? false : undefined;
  return change.place !== model.place || undefined;
}

async function travel(walker: Walker, direction: 'undo' | 'redo', agrees: boolean): Promise<void> {
  const { model, cursor, setup } = walker;
  const change = (direction === 'undo' ? model.done : model.undone).at(-1);
  if (!change) return;
  const before = walker.seen;
  await walker.focus();
  await walker.key(direction === 'undo' ? 'Control+z' : 'Control+y');
  await walker.until((seen) =>
    same('Whether the key did anything', seen.isAsking || seen.historyChanges > before.historyChanges, true),
  );
  const { isAsking } = walker.seen;
  same('Whether the grid asks first', isAsking, mustAsk(walker, change) ?? isAsking);
  if (isAsking) {
    await walker.page.locator('mu-message-box :focus').first().waitFor();
    walker.log.push(agrees ? 'agree' : 'cancel');
    const buttons = walker.page.locator('mu-message-box mu-button[slot=footer]');
    await (agrees ? buttons.filter({ hasNotText: 'Cancel' }) : buttons.filter({ hasText: 'Cancel' })).click();
    if (!agrees) return walker.compare();
  }

  const isRestoring = direction === 'undo' && !change.writes;
  const isCreating =
    isRestoring && change.codes.some((code) => !model.saved.some((row) => row.code === code));
  const isReloaded = change.loads !== model.loads;
  model.travel(direction);
  cursor.forget();
  if (!change.writes && !isRestoring && isReloaded) await saveUnplaced(walker, change.codes, before);
  // Only the server can say where a row belongs that comes back after a load.
  if (isRestoring && setup.store !== 'local' && (isCreating || isReloaded)) {
    if (isCreating && !setup.autoSync) await walker.save();
    if (setup.store === 'paged' && (isReloaded || !setup.autoSync)) await walker.refresh();
  }
  await walker.compare();
}

export const undo = (walker: Walker, agrees: boolean): Promise<void> => travel(walker, 'undo', agrees);
export const redo = (walker: Walker, agrees: boolean): Promise<void> => travel(walker, 'redo', agrees);
