// Gestures on a range of cells: copy, cut, paste, clear and fill.
import { same } from './comparison.js';
import { parse, type Area } from './cursor.js';
import { noticeCounts } from './editing.js';
import { FIELDS, type Value } from './rows.js';
import { pick, reachCell } from './selecting.js';
import type { Walker } from './walker.js';

/** What another program may have put on the clipboard. */
const FOREIGN: Value[][][] = [
  [['west']],
  [['1.5'], ['2.5'], ['3.5']],
  [
    ['oak', 'east'],
    ['fir', null],
  ],
  [['elm', 'south', '4']],
];

const tsvOf = (cells: Value[][]): string => cells.map((row) => row.join('\t')).join('\n');

/** The range, once there is one with cells in it. */
async function reachArea(walker: Walker): Promise<Area | undefined> {
  const area = (await reachCell(walker)) ? walker.cursor.area : undefined;
  return area && walker.cursor.blockOf(area).rows.length > 0 ? area : undefined;
}

/** Tells the model of a write, which selects what it covers. `valueAt` counts from the area's first cell. */
async function wrote(
  walker: Walker,
  area: Area,
  valueAt: (row: number, column: number) => Value | undefined,
  { skips = (_row: number) => false as boolean, outside = 0 } = {},
): Promise<void> {
  const { cursor, model } = walker;
  const { rows, fields } = cursor.blockOf(area);
  cursor.select({ ...area, bottom: model.lineOf(rows[rows.length - 1].code) });
  const writes = rows.flatMap(({ code }, row) =>
    skips(row) ? [] : fields.map((field, column) => ({ code, field, value: valueAt(row, column) })),
  );
  await walker.compare(noticeCounts(cursor.write(writes) + outside));
}

export async function copy(walker: Walker, cuts = false): Promise<void> {
  const area = await reachArea(walker);
  if (!area) return;
  const { rows, fields } = walker.cursor.blockOf(area);
  const cells = rows.map((row) => fields.map((field) => row[field]));
  await walker.key(cuts ? 'Control+x' : 'Control+c');
  walker.clipboard = cells;
  // An empty last row needs a line break of its own.
  const expected = tsvOf(cells) + (cells.at(-1)?.join('\t') === '' ? '\n' : '');
  await walker.until(async () =>
    same('The clipboard', await walker.page.evaluate('navigator.clipboard.readText()'), expected),
  );
  await (cuts ? wrote(walker, area, () => null) : walker.compare());
}

export const cut = (walker: Walker): Promise<void> => copy(walker, true);

/** Pastes what was last copied or, given a number, text from elsewhere. */
export async function paste(walker: Walker, foreign?: number): Promise<void> {
  const { model, cursor, page } = walker;
  const area = await reachArea(walker);
  if (!area) return;
  if (foreign !== undefined || !walker.clipboard) {
    walker.clipboard = pick(FOREIGN, foreign ?? 0) as Value[][];
    const text = JSON.stringify(tsvOf(walker.clipboard));
    walker.log.push(`copy ${text} elsewhere`);
    await page.evaluate(`navigator.clipboard.writeText(${text})`);
  }
  await walker.key('Control+v');
  const cells = walker.clipboard;
  const { rows, fields } = cursor.blockOf(area);
  const repeats = rows.length % cells.length === 0 && fields.length % cells[0].length === 0;
  const [height, width] = repeats ? [rows.length, fields.length] : [cells.length, cells[0].length];
  const below = cursor.blockOf({ ...area, bottom: Infinity }).rows.slice(0, height);
  const end = Math.min(3, area.start + width - 1);
  const valueAt = (row: number, column: number): Value | undefined => {
    const [field, value] = [FIELDS[area.start + column], cells[row % cells.length][column % cells[0].length]];
    // Empty text that was copied here comes back as it was.
    return value === '' && field !== 'score' ? value : parse(field, String(value ?? ''));
  };
  await wrote(walker, { ...area, bottom: model.lineOf(below[below.length - 1].code), end }, valueAt, {
    outside: height * width - below.length * (end - area.start + 1),
  });
}

export async function clear(walker: Walker): Promise<void> {
  const area = await reachArea(walker);
  if (!area) return;
  await walker.key('Delete');
  await wrote(walker, area, () => null);
}

/** Evenly spaced numbers go on, and anything else repeats. The given values are at the places 0, 1 and so on. */
function seriesAt(values: Value[], place: number): Value {
  const tenths = values.map((value) => (typeof value === 'number' ? Math.round(value * 10) : NaN));
  const step = tenths[1] - tenths[0];
  if (tenths.every((each, at) => each === tenths[0] + at * step)) return (tenths[0] + place * step) / 10;
  return values.at(place % values.length) as Value;
}

async function filled(walker: Walker, from: Area, whole: Area): Promise<void> {
  const [source, target] = [from, whole].map((area) => walker.cursor.blockOf(area));
  if (source.rows.length === 0 || source.rows.length === target.rows.length) return walker.compare();
  const first = target.rows.indexOf(source.rows[0]);
  const columns = source.fields.map((field) => source.rows.map((row) => row[field]));
  await wrote(walker, whole, (row, column) => seriesAt(columns[column], row - first), {
    skips: (row) => row >= first && row < first + source.rows.length,
  });
}

/** Ctrl+D copies the first row down. One row is filled from the line above it. */
export async function fillDown(walker: Walker): Promise<void> {
  const area = await reachArea(walker);
  if (!area) return;
  await walker.key('Control+d');
  const top = area.top === area.bottom ? Math.max(0, area.top - 1) : area.top;
  await filled(walker, { ...area, top, bottom: top }, { ...area, top });
}

/** Drags the range's handle up or down, to a row in view. */
export async function dragHandle(walker: Walker, at: number): Promise<void> {
  const area = await reachArea(walker);
  const { handle } = walker.seen;
  const outside = walker.inView('row').filter(({ line }) => area && (line < area.top || line > area.bottom));
  const row = pick(outside, at);
  if (!area || !handle || !row) return;
  const { mouse } = walker.page;
  const { x, y } = walker.pointAt(row, area.end);
  walker.log.push(`drag the handle to ${row.key}`);
  await mouse.move(handle.x, handle.y);
  await mouse.down();
  await mouse.move(x, y);
  await mouse.up();
  await filled(walker, area, {
    ...area,
    top: Math.min(area.top, row.line),
    bottom: Math.max(area.bottom, row.line),
  });
}
