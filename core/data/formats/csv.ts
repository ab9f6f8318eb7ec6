import Papa from 'papaparse';
import { DataError } from '../data-error.js';
import { writeKey, type Row } from '../own-keys.js';
import type { ResultSet } from '../proxies/proxy.js';
import { refuseHtml } from './json.js';
import type { ReaderConfig } from './reader.js';

/** Gives blank and repeated headers, and cells beyond the last header, names of their own. */
function columnNames(header: readonly string[], width: number): string[] {
  const names = new Set<string>();
  for (let index = 0; index < width; index++) {
    const stem = header[index]?.trim() || `Column ${index + 1}`;
    let name = stem;
    for (let copy = 2; names.has(name); copy++) name = `${stem} ${copy}`;
    names.add(name);
  }
  return [...names];
}

/** Every value stays text, and an empty cell is missing. Types are the fields' business. */
export function readCsv(text: string, { delimiter }: ReaderConfig): ResultSet {
  refuseHtml(text, 'CSV');
  const { data, errors } = Papa.parse<string[]>(text, {
    delimiter,
    delimitersToGuess: [',', ';', '\t', '|'],
    skipEmptyLines: 'greedy',
  });
  const badQuote = errors.find(({ type }) => type === 'Quotes');
  if (badQuote) {
    const line = text.slice(0, badQuote.index).split(/\r\n|\r|\n/).length;
    const fault = badQuote.code === 'MissingQuotes' ? 'is never closed' : 'has text after its closing quote';
    throw new DataError('parse', `The data is not valid CSV: a quoted value on line ${line} ${fault}.`);
  }

  const [header = [], ...lines] = data;
  const width = lines.reduce(
    (most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    header.length,
  );
  const names = columnNames(header, width);
  // Copying one template gives every row the same shape, which is what keeps property access fast.
  const template: Row = {};
  for (const name of names) writeKey(template, name, null);
  const rows = lines.map((cells) => {
    const row = { ...template };
    for (let index = 0; index < width; index++) if (cells[index]) row[names[index]] = cells[index];
    return row;
  });
  return { rows, textColumns: names };
}
