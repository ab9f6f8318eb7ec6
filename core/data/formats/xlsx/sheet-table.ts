// The table in a sheet: its named columns, without the titles above it and the small print below it.
import { phrase, type Phrase } from '../../../base/phrase.js';
import { CHUNK, paced, type Steps } from '../../../base/steps.js';
import { namer } from '../column-names.js';
import { startsFigure } from '../csv-layout.js';
import { findMargins, type Margins } from '../csv-margins.js';
import { matchNames } from '../field-names.js';
import type { ReadContext } from '../reader.js';
import { notesLeftOut } from '../untidy/cells.js';
import { bodyOf } from './merged-cells.js';
import { findHeader, JUDGED_COLUMNS, linesOf } from './sheet-header.js';
import { lineFrom, type Sheet, type SheetColumn } from './sheet.js';
import type { Workbook } from './workbook.js';

export interface SheetTable {
  columns: Map<string, SheetColumn>;
  length: number;
  /** By column, the slots that have a unit or a word such as `Total`, and not a value. */
  labels: Map<string, number[]>;
  headerLine: number;
  /** Whether each column has a header of its own, which no merged cell could change. */
  isPlain: boolean;
  warnings: Phrase[];
}

/** How many rows at each end are looked at for units, totals and notes. */
const MARGIN_ROWS = 50;

function* hasValues({ kindAt }: SheetColumn, length: number): Steps<boolean> {
  for (let slot = 0; slot < length; slot++) {
    if (kindAt(slot)) return true;
    if (slot % CHUNK === 0) yield slot / length;
  }
  return false;
}

/** The lines of what the author formatted as a table, unless that is only a small part of the sheet. */
function statedLines(sheet: Sheet): { start: number; end: number } | undefined {
  const { table, rowNumbers } = sheet;
  if (!table) return undefined;
  const [start, end] = [lineFrom(sheet, table.top), lineFrom(sheet, table.bottom + 1)];
  return rowNumbers[start] === table.top && (end - start) * 2 >= rowNumbers.length
    ? { start, end }
    : undefined;
}

/** The margins of `length` rows, of which the last `below` are outside the range of the author's table. */
async function marginsOf(
  columns: readonly SheetColumn[],
  names: readonly string[],
  length: number,
  below: number,
): Promise<Margins> {
  const outside = below < length && below <= MARGIN_ROWS ? linesOf(columns, length - below, length) : [];
  // A program may have added records without moving the end of the range.
  const areNotes = outside.every(
    (cells) => cells.filter(Boolean).length * 2 <= columns.length && !cells.some(startsFigure),
  );
  const notes = areNotes && columns.length > 2 ? outside.length : 0;
  const end = length - notes;
  const count = Math.min(end, MARGIN_ROWS);
  const margins = await findMargins(linesOf(columns, 0, count), linesOf(columns, end - count, end), names);
  if (notes === 0) return margins;
  return {
    labelled: margins.labelled.map(({ at, columns }) => ({ at: at < 0 ? at - notes : at, columns })),
    dropped: margins.dropped + notes,
    warnings: [...margins.warnings, notesLeftOut(notes, outside[0])],
  };
}

export async function tableIn(
  sheet: Sheet,
  { isExport }: Workbook,
  context: ReadContext,
): Promise<SheetTable> {
  const { options, signal } = context;
  const stated = statedLines(sheet);
  const header = await findHeader(sheet, {
    headerLine: options.headerLine ?? (isExport ? 1 : stated && stated.start + 1),
  });
  const { texts, headerLine, firstRow, warnings } = header;
  const body = await paced(bodyOf(sheet, firstRow), { signal });
  if (body.repeatedNumber) {
    const values = { address: body.repeatedNumber };
    warnings.push(
      phrase(
        'The number in the merged cell {address} was given to each of its rows, so a total counts it more than once.',
        values,
      ),
    );
  }

  const places = [...body.columns.keys()];
  const given = Array.from({ length: (places.at(-1) ?? -1) + 1 }, (_, place) => texts.get(place) ?? '');
  const nameAt = namer(matchNames(given, context.model.schema));
  const [names, all] = [places.map(nameAt), [...body.columns.values()]];
  const table: SheetTable = {
    columns: new Map(),
    length: sheet.rowNumbers.length - firstRow,
    labels: new Map(),
    headerLine,
    isPlain: new Set(given.filter(Boolean)).size === places.length,
    warnings,
  };
  const { length } = table;
  if (length > 0 && !isExport) {
    const below = stated ? sheet.rowNumbers.length - stated.end : 0;
    const margins = await marginsOf(all.slice(0, JUDGED_COLUMNS), names, length, below);
    table.length -= margins.dropped;
    warnings.push(...margins.warnings);
    for (const { at, columns } of margins.labelled) {
      for (const name of columns.map((index) => names[index]))
        table.labels.set(name, [...(table.labels.get(name) ?? []), at < 0 ? length + at : at]);
    }
  }
  // A column with no header may hold only a title or a note.
  function* pickColumns(): Steps {
    for (const [at, column] of all.entries()) {
      if (given[places[at]] || isExport || (yield* hasValues(column, table.length)))
        table.columns.set(names[at], column);
    }
  }
  await paced(pickColumns(), { signal });
  return table;
}
