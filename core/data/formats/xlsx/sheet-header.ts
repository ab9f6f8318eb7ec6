// Finds a sheet's header as that of a CSV file is found, and then takes its merged cells into account.
import { findTable, type TableStart } from '../csv-layout.js';
import type { ReaderConfig } from '../format-config.js';
import { mergesIn } from './merged-cells.js';
import { lineFrom, type Sheet, type SheetColumn } from './sheet.js';

export interface SheetHeader extends Omit<TableStart, 'header'> {
  /** By the place of the column. Blank and repeated ones are left so. */
  texts: Map<number, string>;
}

/** The layout is judged from the first columns, and from as few lines as will do. */
export const JUDGED_COLUMNS = 100;
const FIRST_SAMPLE = 100;
const LARGEST_SAMPLE = 1600;
/** How many lines below the header it takes to be sure of it. */
const ENOUGH_LINES = 60;
const MOST_GROUP_LINES = 4;

const textAt = (column: SheetColumn | undefined, line: number): string =>
  String(column?.rawAt(line) ?? '').trim();

/** The lines from `start` up to `end`, as a CSV file would have them. */
export function linesOf(columns: readonly SheetColumn[], start: number, end: number): string[][] {
  return Array.from({ length: end - start }, (_, at) => columns.map((column) => textAt(column, start + at)));
}

/** What each column shows in a line, where a merged cell shows in all that it covers. */
function shownIn(sheet: Sheet, line: number): Map<number, string> {
  const { columns } = sheet;
  const texts = new Map([...columns].map(([place, column]) => [place, textAt(column, line)]));
  for (const { top, left, right } of mergesIn(sheet, line).values()) {
    const first = lineFrom(sheet, top);
    const text = sheet.rowNumbers[first] === top ? textAt(columns.get(left), first) : '';
    for (let place = left; place <= right; place++) if (texts.get(place) === '') texts.set(place, text);
  }
  return texts;
}

/** Whether each cell of a line either spans several that have something below them, or reaches down itself. */
function isGroupLine(sheet: Sheet, line: number): boolean {
  const { columns, rowNumbers } = sheet;
  if (rowNumbers[line + 1] !== rowNumbers[line] + 1) return false;
  const merges = mergesIn(sheet, line);
  const hasBelow = (place: number): boolean => Boolean(columns.get(place)?.kindAt(line + 1));
  let hasGroup = false;
  for (const [place, column] of columns) {
    const merge = merges.get(place);
    if (!column.kindAt(line) || !hasBelow(place)) continue;
    if (!merge || merge.right === place || !hasBelow(merge.right)) return false;
    hasGroup = true;
  }
  return hasGroup;
}

const isDistinct = (texts: Iterable<string>): boolean => {
  const filled = [...texts].filter(Boolean);
  return new Set(filled).size === filled.length;
};

/** A group's name goes before those below it only where they repeat: `2023 Q1`, `2024 Q1`. */
function namesIn(sheet: Sheet, line: number): Map<number, string> {
  const names = shownIn(sheet, line);
  let below = new Map(names);
  for (
    let above = line - 1;
    above >= 0 && line - above <= MOST_GROUP_LINES && isGroupLine(sheet, above);
    above--
  ) {
    const groups = shownIn(sheet, above);
    const areRepeated = !isDistinct(names.values());
    // One name over all the columns is a title.
    if (new Set([...groups].flatMap(([place, text]) => (names.get(place) ? [text] : []))).size < 2) break;
    for (const [place, name] of names) {
      const group = groups.get(place)!;
      if (!name || (areRepeated && group !== below.get(place))) names.set(place, `${group} ${name}`.trim());
    }
    below = groups;
  }
  return names;
}

export async function findHeader(
  sheet: Sheet,
  options: Pick<ReaderConfig, 'headerLine'>,
): Promise<SheetHeader> {
  const { length } = sheet.rowNumbers;
  const judged = [...sheet.columns].slice(0, JUDGED_COLUMNS);
  const columns = judged.map(([, column]) => column);
  let start: TableStart;
  for (let size = Math.max(FIRST_SAMPLE, options.headerLine ?? 0); ; size *= 4) {
    const isLast = size >= Math.min(length, LARGEST_SAMPLE) || options.headerLine !== undefined;
    start = await findTable(linesOf(columns, 0, Math.min(size, length)), options, isLast);
    if (isLast || (start.firstRow >= 0 && size - start.firstRow >= ENOUGH_LINES)) break;
  }
  const { header, ...found } = start;
  if (found.headerLine === 0) return { ...found, texts: new Map() };

  let line = found.headerLine - 1;
  if (options.headerLine === undefined) {
    const last = Math.min(length - 2, line + MOST_GROUP_LINES);
    while (line < last && isGroupLine(sheet, line)) line++;
  }
  const texts = namesIn(sheet, line);
  const isGrouped = line > 0 && isGroupLine(sheet, line - 1) && isDistinct(texts.values());
  if (line >= found.headerLine || (isGrouped && mergesIn(sheet, line - 1).size > 1))
    return { texts, headerLine: line + 1, firstRow: line + 1, warnings: [] };
  // Groups that are not merged have been joined to their headers already.
  for (const [at, [place]] of judged.entries()) if (header[at]) texts.set(place, header[at]);
  return { ...found, texts };
}
