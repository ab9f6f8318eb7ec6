import Papa from 'papaparse';
import { DataError } from '../../base/data-error.js';
import { checkLimit } from '../../base/limits.js';
import { writeKey, type Row } from '../../values/own-keys.js';
import { paced, type Steps } from '../../base/steps.js';
import { extentOf, findDelimiter, findHeader, unpadded } from './csv-layout.js';
import { marginsOf } from './csv-margins.js';
import { matchNames } from './field-names.js';
import { refuseHtml } from '../../net/replies/json.js';
import { CHUNK, wholeLines } from '../../net/replies/pieces.js';
import type { ReadContext } from './reader.js';
import type { ResultSet } from './result-set.js';
import { readColumns } from './text-columns.js';

const withNewlines = (text: string): string =>
  text.replace(/\r+\n?/g, (end) => (end.endsWith('\n') ? '\n' : '\n'.repeat(end.length)));

function lineCount(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The lines that are not empty, a chunk at a time, each with how much of the text has been read. */
function* chunksOf(pieces: readonly string[], delimiter: string): Generator<[string[][], number]> {
  /** Lines that end inside a quoted value, and their length when they were last tried. */
  let [open, tried] = ['', 0];
  let linesAbove = 0;
  let fault: DataError | undefined;
  let mayClose = true;
  for (const [lines, fraction] of wholeLines(pieces)) {
    // Old programs end a file with Ctrl+Z.
    open += fraction === 1 && lines.endsWith('\x1a') ? lines.slice(0, -1) : lines;
    mayClose ||= lines.includes('"');
    if (!mayClose || (fraction < 1 && open.length < tried * 2)) {
      yield [[], fraction];
      continue;
    }
    const chunk = unpadded(withNewlines(open), delimiter);
    const { data, errors } = Papa.parse<string[]>(chunk, { delimiter, newline: '\n' });
    const badQuote = errors.find(({ type }) => type === 'Quotes');
    if (badQuote) {
      const line = linesAbove + lineCount(chunk.slice(0, badQuote.index)) + 1;
      const isOpen = badQuote.code === 'MissingQuotes';
      const cause = isOpen ? 'is never closed' : 'has text after its closing quote';
      fault = new DataError('parse', `The data is not valid CSV: a quoted value on line ${line} ${cause}.`);
      if (!isOpen) break;
      [tried, mayClose] = [open.length, false];
    } else {
      [open, tried, fault] = ['', 0, undefined];
      linesAbove += lineCount(chunk);
      yield [data.filter(extentOf), fraction];
    }
  }
  if (fault) throw fault;
}

/** Gives blank and repeated headers, and cells beyond the last header, names of their own. */
function namer(header: readonly string[]): (index: number) => string {
  const names: string[] = [];
  const taken = new Set(header);
  const copies = new Map<string, number>();
  return (index) => {
    if (names[index]) return names[index];
    const stem = header[index] || `Column ${index + 1}`;
    let name = stem;
    let copy = copies.get(stem) ?? 1;
    if (copies.has(stem) || !header[index]) while (taken.has(name)) name = `${stem} ${++copy}`;
    copies.set(stem, copy);
    taken.add(name);
    return (names[index] = name);
  };
}

/** Every value stays text, and an empty cell is missing. */
function* tabulate(chunks: ReturnType<typeof chunksOf>, context: ReadContext): Steps<[Row[], string[]]> {
  const rows: Row[] = [];
  // A column with no header counts only once it has a value, so this has gaps.
  const names: string[] = [];
  // Copying one template gives every row the same shape, which is what keeps property access fast.
  const template: Row = {};
  let nameAt: ReturnType<typeof namer> | undefined;
  for (const [lines, fraction] of chunks) {
    for (const cells of lines) checkLimit('columns', extentOf(cells), 'The data');
    if (!nameAt && lines.length > 0) {
      const { headerLine } = context.options;
      const at = headerLine === undefined ? findHeader(lines) : headerLine - 1;
      if (!lines[at]) throw new DataError('parse', `There is no line ${headerLine} to take the header from.`);
      const given = lines.splice(0, at + 1)[at].map((cell) => cell.replace(/\ufeff/g, '').trim());
      const header = matchNames(given, context.model.schema);
      nameAt = namer(header);
      for (const [index, text] of header.entries())
        if (text) writeKey(template, (names[index] = nameAt(index)), null);
    }
    for (const cells of lines) {
      const row = { ...template };
      for (let index = 0; index < cells.length; index++) {
        if (cells[index]) row[(names[index] ??= nameAt!(index))] = cells[index];
      }
      rows.push(row);
    }
    yield fraction;
  }
  return [rows, names.filter(Boolean)];
}

export async function readCsv(body: string, context: ReadContext): Promise<ResultSet> {
  const [head, ...rest] = context.pieces ?? [body];
  refuseHtml(head, 'CSV');
  const [preamble = '', declared] = /^\ufeff*(?:[\r\n]*"?sep=(.)"?[,;\t]*(?=[\r\n]))?/i.exec(head) ?? [];
  // Its line ends stay, for the numbers of the lines below.
  const first = preamble.replace(/[^\r\n]/g, '') + head.slice(preamble.length);
  const delimiter =
    context.options.delimiter || (declared ?? findDelimiter(withNewlines(first.slice(0, CHUNK))));
  const chunks = chunksOf([first, ...rest], delimiter);
  const [rows, names] = await paced(tabulate(chunks, context), context, [0, 0.6]);
  const { onWarning = console.warn } = context.options;
  const margins = marginsOf(rows, names);
  for (const { warning } of margins) onWarning(warning);
  const labels = margins.flatMap(({ row, labels }) => labels.map((name) => ({ row, name, text: row[name] })));
  for (const { row, name } of labels) writeKey(row, name, null);
  const inferred = await paced(readColumns(rows, names, context, delimiter), context, [0.6, 1]);
  for (const { row, name, text } of labels) writeKey(row, name, text);
  return { rows, inferred };
}
