// A merged cell has its value in its first row and column, and stands for all the rows that it spans.
import type { Steps } from '../../../base/steps.js';
import { letters, type Range } from './addresses.js';
import { KIND, lineFrom, type Sheet, type SheetColumn } from './sheet.js';

export interface Filled {
  columns: Map<number, SheetColumn>;
  /** The address of the first number that was repeated, which a total then counts more than once. */
  repeatedNumber?: string;
}

/** The lines from `start` on, numbered from 0, with the values of merged cells in each of their lines. */
export function* bodyOf(sheet: Sheet, start: number): Steps<Filled> {
  const { rowNumbers, merges } = sheet;
  /** By column: how far above each line its value is. */
  const distances = new Map<number, Uint32Array>();
  const filled: Filled = { columns: new Map() };
  for (const [index, { top, left, bottom }] of merges.entries()) {
    if (index % 100 === 0) yield index / merges.length;
    const column = sheet.columns.get(left);
    const first = lineFrom(sheet, top);
    if (!column || first < start || rowNumbers[first] !== top || !column.kindAt(first)) continue;
    for (let line = first + 1; rowNumbers[line] <= bottom; line++) {
      let above = distances.get(left);
      if (!above) distances.set(left, (above = new Uint32Array(rowNumbers.length)));
      // Merges that overlap, and values that a merge hides, are not overwritten.
      if (above[line] > 0 || column.kindAt(line)) break;
      above[line] = line - first;
      if (column.kindAt(first) === KIND.number) filled.repeatedNumber ??= letters(left) + top;
    }
  }
  for (const [place, { rawAt, codeAt, kindAt }] of sheet.columns) {
    const above = distances.get(place);
    const lineAt = (slot: number): number => slot + start - (above ? above[slot + start] : 0);
    filled.columns.set(place, {
      rawAt: (slot) => rawAt(lineAt(slot)) ?? null,
      codeAt: (slot) => codeAt(lineAt(slot)),
      kindAt: (slot) => kindAt(lineAt(slot)),
    });
  }
  return filled;
}

/** The merges that cover part of a line, by their first column. */
export function mergesIn({ merges, rowNumbers }: Sheet, line: number): Map<number, Range> {
  const row = rowNumbers[line];
  return new Map(
    merges.filter(({ top, bottom }) => top <= row && row <= bottom).map((each) => [each.left, each]),
  );
}
