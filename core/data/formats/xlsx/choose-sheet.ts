import { DataError } from '../../../base/data-error.js';
import { phrase } from '../../../base/phrase.js';
import type { PartReader } from './part-reader.js';
import type { Sheet } from './sheet.js';
import type { SheetEntry } from './workbook.js';

const SAMPLE_LINES = 200;
/** Longer text is a sentence, and not an item of a list. */
const LONGEST_ITEM = 40;

export const namesOf = (sheets: readonly SheetEntry[]): string => sheets.map(({ name }) => name).join(', ');

/** A name comes before a number, since a sheet may be called `2024`. */
export function statedSheet(sheets: readonly SheetEntry[], wanted: string | number): SheetEntry {
  const folded = (name: string): string => name.trim().toLowerCase();
  const named =
    sheets.find(({ name }) => name === String(wanted)) ??
    sheets.find(({ name }) => folded(name) === folded(String(wanted)));
  const numbered = sheets[Number(wanted) - 1];
  const sheet = typeof wanted === 'number' ? (numbered ?? named) : (named ?? numbered);
  if (sheet) return sheet;
  const values = { sheet: String(wanted), sheets: namesOf(sheets) };
  throw new DataError('parse', phrase('There is no sheet "{sheet}". The sheets are: {sheets}.', values));
}

/** Whether there is more than a cover or notes: two lines of several cells, or an unbroken list. */
function hasTable({ rowNumbers, columns }: Sheet): boolean {
  const length = Math.min(rowNumbers.length, SAMPLE_LINES);
  let [wideLines, isList] = [0, length > 2 && rowNumbers[length - 1] - rowNumbers[0] < length];
  for (let line = 0; line < length && wideLines < 2; line++) {
    const values = [...columns.values()].flatMap((column) => column.rawAt(line) ?? []);
    if (values.length > 1) wideLines++;
    if (String(values[0]).length > LONGEST_ITEM) isList = false;
  }
  return wideLines > 1 || isList || length === SAMPLE_LINES;
}

/** The first visible sheet with a table, or else with anything. Hidden ones come after all of those. */
export async function likeliestSheet(
  sheets: readonly SheetEntry[],
  read: (entry: SheetEntry) => Promise<Sheet>,
): Promise<[SheetEntry, Sheet] | undefined> {
  for (const isHidden of [false, true]) {
    let first: [SheetEntry, Sheet] | undefined;
    for (const entry of sheets.filter((each) => each.isHidden === isHidden)) {
      const sheet = await read(entry);
      if (hasTable(sheet)) return [entry, sheet];
      if (sheet.columns.size > 0) first ??= [entry, sheet];
    }
    if (first) return first;
  }
  return undefined;
}

/** Reads no further than the first value. */
export async function hasValues(parts: PartReader, { path }: SheetEntry): Promise<boolean> {
  let isFound = false;
  await parts.read(path, {
    open(name) {
      if (name === 'v' || name === 'is') isFound = true;
    },
    isDone: () => isFound,
  });
  return isFound;
}
