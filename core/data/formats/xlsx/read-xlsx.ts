// Reads one sheet of a workbook into columns. Packages for this hold the whole sheet as text and as objects,
// and either block the page or need a worker made from a blob, which a strict Content Security Policy forbids.
import { DataError } from '../../../base/data-error.js';
import { phrase } from '../../../base/phrase.js';
import { paced } from '../../../base/steps.js';
import { ColumnRows } from '../../table/column-rows.js';
import { warn } from '../file-notes.js';
import type { ReadContext } from '../reader.js';
import type { ResultSet } from '../result-set.js';
import { Archive } from './archive.js';
import { hasValues, likeliestSheet, namesOf, statedSheet } from './choose-sheet.js';
import { refusalOf } from './compound-file.js';
import { PartReader } from './part-reader.js';
import { SheetListener } from './sheet-listener.js';
import { tableIn, type SheetTable } from './sheet-table.js';
import { typeSheet } from './sheet-types.js';
import type { Sheet } from './sheet.js';
import { openWorkbook, readStrings, readTable, type SheetEntry, type Workbook } from './workbook.js';

/** How much of the progress is reading the XML. */
const XML_SHARE = 0.9;
/** A sheet of more bytes than this shows its first lines while the rest are read. They are enough to find a header. */
const LARGE_SHEET = 2 ** 22;
const FIRST_LINES = 2000;

async function rowsOf(table: SheetTable, workbook: Workbook, context: ReadContext): Promise<ResultSet> {
  const { columns, fields } = await paced(typeSheet(table, workbook, context), { signal: context.signal });
  return { rows: [], rowSource: new ColumnRows(columns, table.length), inferred: fields };
}

/** Merged cells are listed after all the rows, so a header that they might change has to wait for the end. */
async function showFirstRows(start: Sheet, workbook: Workbook, given: ReadContext): Promise<void> {
  // The whole sheet gives the warnings.
  const context = { ...given, options: { ...given.options, onWarning() {} }, notes: { warnings: [] } };
  // The last line may not have all its cells yet.
  const table = await tableIn({ ...start, rowNumbers: start.rowNumbers.slice(0, -1) }, workbook, context);
  if (table.isPlain) given.onRows?.(await rowsOf(table, workbook, context));
}

async function readSheet(
  parts: PartReader,
  workbook: Workbook,
  context: ReadContext,
): Promise<[SheetEntry, Sheet]> {
  const { sheets, stringsPath = '' } = workbook;
  const { sheet: wanted } = context.options;
  const stated = wanted === undefined || wanted === '' ? undefined : statedSheet(sheets, wanted);
  // Which sheet has the table is not known yet. The largest is the best guess, and progress never goes back.
  const sizes = (stated ? [stated] : sheets).map(({ path }) => parts.archive.sizeOf(path));
  const total = parts.archive.sizeOf(stringsPath) + sizes.reduce((most, size) => Math.max(most, size), 1);
  parts.onPause = (bytes) => context.onProgress?.(Math.min(1, bytes / total) * XML_SHARE);

  const strings = await readStrings(parts, workbook);
  const read = async (entry: SheetEntry): Promise<Sheet> => {
    const { path } = entry;
    const table = await readTable(parts, entry);
    const listener = new SheetListener(workbook, strings);
    let isToShow = context.onRows && parts.archive.sizeOf(path) > LARGE_SHEET;
    await parts.read(path, listener, async () => {
      if (!isToShow || listener.length < FIRST_LINES + (context.options.headerLine ?? 0)) return;
      isToShow = false;
      await showFirstRows({ ...listener.sheet(), table }, workbook, context);
    });
    return { ...listener.sheet(), table };
  };
  const chosen: [SheetEntry, Sheet] | undefined = stated
    ? [stated, await read(stated)]
    : await likeliestSheet(sheets, read);
  if (!chosen) throw new DataError('parse', phrase('The workbook is empty.'));
  const [entry, { rowNumbers }] = chosen;
  if (rowNumbers.length === 0)
    throw new DataError('parse', phrase('The sheet "{sheet}" is empty.', { sheet: entry.name }));

  const others: SheetEntry[] = [];
  for (const other of stated ? [] : sheets)
    if (other !== entry && !other.isHidden && (await hasValues(parts, other))) others.push(other);
  if (others.length > 0) {
    const values = { sheet: entry.name, sheets: namesOf(others) };
    warn(context, phrase('Only the sheet "{sheet}" was read. These have data too: {sheets}.', values));
  }
  return chosen;
}

export async function readXlsx(bytes: Uint8Array<ArrayBuffer>, context: ReadContext): Promise<ResultSet> {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw refusalOf(bytes);
  const parts = new PartReader(new Archive(bytes), context.signal);
  const workbook = await openWorkbook(parts);
  context.notes.sheets = workbook.sheets.map(({ name }) => name);
  const [entry, sheet] = await readSheet(parts, workbook, context);
  context.notes.sheet = entry.name;
  if (sheet.uncalculated) {
    const message = phrase(
      'Formulas with no saved value were read as empty: {count}, the first in {address}. Open the workbook in a spreadsheet and save it again.',
      sheet.uncalculated,
    );
    warn(context, message);
  }

  const table = await tableIn(sheet, workbook, context);
  context.notes.headerLine = table.headerLine;
  for (const warning of table.warnings) warn(context, warning);
  return rowsOf(table, workbook, context);
}
