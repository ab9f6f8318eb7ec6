// Rows at the top and bottom of a table that may not be records. They are kept, since they may be.
import { readKey, type Row } from '../../values/own-keys.js';
import { isFigure } from './csv-old-layout.js';
import { isNoValue } from './text-columns.js';

const SAMPLE_ROWS = 20;
const TOTAL = /^(?:grand )?(?:totals?|totale|totaal|sum|summe|gesamt(?:summe|ergebnis)?|合计|总计|合計):?$/i;

export interface Margin {
  row: Row;
  /** The columns in which the row has a label, which says nothing of the column's type. */
  labels: string[];
  warning: string;
}

const textIn = (row: Row, name: string): string => String(readKey(row, name) ?? '');

function unitsRow(rows: readonly Row[], names: readonly string[]): Margin | undefined {
  const [row, ...below] = rows.slice(0, SAMPLE_ROWS);
  const labels = names.filter((name) => textIn(row, name) && !isNoValue(textIn(row, name)));
  if (labels.some((name) => isFigure(textIn(row, name)))) return undefined;
  const measured = labels.find((name) => {
    const values = below.map((each) => textIn(each, name)).filter((text) => text && !isNoValue(text));
    return values.length > 1 && values.every(isFigure);
  });
  if (measured === undefined) return undefined;
  const example = `"${textIn(row, measured)}" in the column "${measured}"`;
  const warning = `The first row looks like units or a second header (${example}). It was loaded as a record.`;
  return { row, labels, warning };
}

function totalRow(row: Row, names: readonly string[]): Margin | undefined {
  const first = names.find((name) => textIn(row, name));
  if (first === undefined || !TOTAL.test(textIn(row, first))) return undefined;
  return { row, labels: [first], warning: 'The last row looks like a total. It was loaded as a record.' };
}

export function marginsOf(rows: readonly Row[], names: readonly string[]): Margin[] {
  if (rows.length < 2) return [];
  return [unitsRow(rows, names), totalRow(rows[rows.length - 1], names)].filter((each) => each !== undefined);
}
