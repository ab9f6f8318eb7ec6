// Compares what the page shows with the model. Each function throws at the first difference.
import { isDeepStrictEqual } from 'node:util';
import type { Cursor } from './cursor.js';
import type { Line, Model } from './model.js';
import { FIELDS, type Field, type Row, type Value } from './rows.js';

export interface Position {
  x: number;
  y: number;
}

export interface SeenRow {
  line: number;
  /** Where to press it, if it is in view. */
  point?: Position;
  isLoading: boolean;
  texts: string[];
  expanded: string | null;
  selected: boolean;
  ticked: boolean;
  range: number[];
  focus?: number;
}

/** What `observe` in page.js gives. */
export interface Seen {
  isBusy: boolean;
  records: (Value[] | undefined)[];
  page: number;
  selection: string[];
  rangeFields?: string[];
  lineCount: number;
  rows: SeenRow[];
  columns: number[];
  isAllTicked: boolean;
  handle?: Position;
  hasFocus: boolean;
  editorText?: string;
  notice: string;
  isAsking: boolean;
  historyChanges: number;
  loads: number;
  scroll: { top: number; most: number };
}

export class Difference extends Error {
  /** `subject` stays the same while a walk is shrunk. */
  constructor(
    readonly subject: string,
    detail: string,
  ) {
    super(`${subject}: ${detail}`);
  }
}

export function same(subject: string, actual: unknown, expected: unknown): void {
  if (isDeepStrictEqual(actual, expected)) return;
  const show = (value: unknown): string => String(JSON.stringify(value)).slice(0, 200);
  if (!Array.isArray(actual) || !Array.isArray(expected))
    throw new Difference(subject, `found ${show(actual)}, expected ${show(expected)}`);
  let at = 0;
  while (at < expected.length && isDeepStrictEqual(actual[at], expected[at])) at++;
  const [found, wanted] = [actual, expected].map((list) => `${list.length}: ${show(list.slice(at))}`);
  throw new Difference(subject, `from item ${at} on,\n  found    ${found}\n  expected ${wanted}`);
}

const valuesOf = (row: Row): Value[] => FIELDS.map((field) => row[field]);
const csvOf = (row: Row, fields = FIELDS): string => fields.map((field) => row[field] ?? '').join();
const headingOf = (fields: Field[]): string => fields.map((f) => f[0].toUpperCase() + f.slice(1)).join();
const textOf = (value: Value): string => value?.toLocaleString('en-US') ?? '';

/** Scores have one decimal, so a sum of tenths is exact. */
function sumOf(rows: Row[]): string {
  return textOf(rows.reduce((sum, { score }) => sum + Math.round(Number(score) * 10), 0) / 10);
}

function textsOf(line: Line, { hasOtherPages }: Model): string[] {
  if (line.kind === 'row') return valuesOf(line.row).map(textOf);
  const total = hasOtherPages ? 'Total of this page' : 'Total';
  return [
    line.kind === 'total'
      ? total
      : `Team: ${line.key} (${line.rows.length}${hasOtherPages ? ' on this page' : ''})`,
    sumOf(line.rows),
  ];
}

export function compareStore(seen: Seen, model: Model): void {
  const { view, setup } = model;
  if (setup.store === 'paged') same('The page', seen.page, model.page);
  // A buffered store need not have a row that is not on screen.
  const records = seen.records.map(
    (record, at) => record ?? (setup.store === 'buffered' && view[at] && valuesOf(view[at])),
  );
  same('The store', records, view.map(valuesOf));
  if (setup.mode === 'multi') same('The selection', seen.selection, [...model.selected].sort());
}

export function compareScreen(seen: Seen, model: Model, { area, cell, draft }: Cursor): void {
  const { lines, selected, view } = model;
  same('The number of lines', seen.lineCount, lines.length);
  const inView = seen.rows.filter(({ point }) => point);
  const downwards = inView.toSorted((a, b) => Number(a.point?.y) - Number(b.point?.y));
  same(
    'The order on screen',
    downwards.map(({ line }) => line),
    inView.map(({ line }) => line),
  );
  if (inView.length < Math.min(8, lines.length))
    throw new Difference('The screen', `only ${inView.length} of ${lines.length} lines are in view`);

  for (const row of seen.rows) {
    if (row.isLoading && !row.point) continue;
    const line = lines[row.line];
    const texts = textsOf(line, model);
    const hasCursor = line.kind === 'row' && line.key === cell?.code;
    if (hasCursor && draft) texts[cell.column] = '(editor)';
    same('The cells on screen', row.texts, texts);
    if (line.kind === 'group')
      same('Whether a group is open', [line.key, row.expanded], [line.key, String(line.isOpen)]);
    if (line.kind !== 'row') continue;
    const { key } = line;
    same(
      'The marks of a selected row',
      [key, row.selected, row.ticked],
      [key, selected.has(key), selected.has(key)],
    );
    if (cell && row.focus !== undefined) same('The cursor', [key, row.focus], [cell.code, cell.column]);
    if (!area) continue;
    const isInside = row.line >= area.top && row.line <= area.bottom;
    const columns = [...FIELDS.keys()].filter((at) => isInside && at >= area.start && at <= area.end);
    same('The range on screen', { key, columns: row.range }, { key, columns });
  }
  if (area) same('The fields of the range', seen.rangeFields, FIELDS.slice(area.start, area.end + 1));
  const isAll = view.length > 0 && view.every(({ code }) => selected.has(code));
  // After a load, a buffered store cannot tell that the rows it lacks are all selected.
  const isUnknown = isAll && model.setup.store === 'buffered' && model.selectedAllAt !== model.loads;
  if (!isUnknown) same('The header checkbox', seen.isAllTicked, isAll);
  const text = cell && draft && (draft.text ?? textOf(model.row(cell.code)[FIELDS[cell.column]]));
  same('The text of the focused editor', seen.editorText, text);
  same('Whether a message box is open', seen.isAsking, false);
}

export function compareServer(table: Row[], model: Model): void {
  const sorted = table.toSorted((a, b) => a.code.localeCompare(b.code));
  same("The server's rows", sorted.map(valuesOf), model.saved.map(valuesOf));
}

type Export = [options: object, compare: (lines: string[]) => void];

/** The exports that the model can vouch for now, each with its comparison. */
export function exportsOf(model: Model, cursor: Cursor, seen: Seen): Export[] {
  const { setup, view, selected } = model;
  const exactly =
    (subject: string, rows: Row[], fields = FIELDS) =>
    (lines: string[]) =>
      same(
        subject,
        lines.map((line) => line.replace(/^""$/, '')),
        [headingOf(fields), ...rows.map((row) => csvOf(row, fields))],
      );
  // A buffered store that lacks rows asks the server, and so is ahead of a reload that an editor puts off.
  const isAhead = model.isStale && seen.records.some((record) => !record);
  const exports: Export[] = [[{}, exactly('The export', isAhead ? model.everyPage : view)]];
  if (setup.store === 'paged')
    exports.push([
      { all: true },
      exactly('The export of all pages', model.hasOtherPages ? model.everyPage : view),
    ]);

  const subject = 'The export of the selection';
  const inView = view.filter(({ code }) => selected.has(code));
  if (cursor.area) {
    const { rows, fields } = cursor.blockOf(cursor.area);
    exports.push([{ selection: true }, exactly(subject, rows, fields)]);
  } else if (setup.mode === 'multi' && setup.store === 'local') {
    exports.push([{ selection: true }, exactly(subject, inView)]);
  } else if (setup.mode === 'multi') {
    // Rows that are not loaded have no promised order. One that an edit has taken across a filter may go either way.
    const compare = (lines: string[]): void => {
      const isWanted = (row: Row): boolean => {
        const [byUser, byServer] = model.verdicts(row.code);
        if ((setup.store === 'paged' || model.isStale) && inView.includes(row)) return true;
        return byUser === byServer ? byUser : lines.includes(csvOf(row));
      };
      const rows = [...selected].sort().map((code) => model.row(code));
      exactly(subject, rows.filter(isWanted))([lines[0], ...lines.slice(1).sort()]);
    };
    exports.push([{ selection: true }, compare]);
  }
  return exports;
}
