// Works out how a file is laid out from as little of its start as will do. How it arrived makes no difference.
import { limits } from '../../../base/limits.js';
import type { Phrase } from '../../../base/phrase.js';
import { findDelimiter, findTable } from '../csv-layout.js';
import type { ReaderConfig } from '../format-config.js';
import { Scanner } from './scanner.js';
import type { TableLayout } from './tabulator.js';

export interface Layout {
  scanning: TableLayout;
  header: string[];
  headerLine: number;
  warnings: Phrase[];
  /** How many characters it took to tell. They hold a screenful of rows. */
  sampleSize: number;
  /** The text without the marks that come before its first line. */
  start(text: string): string;
}

const FIRST_SAMPLE = 2 ** 15;
/** How many lines below the header it takes to be sure of it. */
const ENOUGH_LINES = 60;
/** Byte-order marks, and the line with which Excel states a delimiter. */
const PREAMBLE = /^\ufeff*(?:[\r\n]*"?sep=(.)"?[,;\t]*(?=[\r\n]))?/i;

/** The cells of each line that is not empty. Unless the text `isWhole`, a last line that has not ended is left out. */
export function splitLines(text: string, delimiter: string, isWhole = true): string[][] {
  const lines: string[][] = [];
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const scanner = new Scanner(delimiter, ({ bytes, bounds, count }) => {
    const cellAt = (_: unknown, cell: number): string =>
      decoder.decode(bytes.subarray(bounds[cell * 2], bounds[cell * 2 + 1]));
    // One past the limit is enough to refuse the line by.
    lines.push(Array.from({ length: Math.min(count, limits.columns + 1) }, cellAt));
  });
  scanner.push(new TextEncoder().encode(text), isWhole);
  return lines;
}

/** Gives nothing if it needs more of the text. */
export async function layoutOf(
  text: string,
  isAll: boolean,
  options: ReaderConfig,
): Promise<Layout | undefined> {
  const [preamble = '', declared] = PREAMBLE.exec(text) ?? [];
  // Its line ends stay, for the numbers of the lines below.
  const start = (whole: string): string => preamble.replace(/[^\r\n]/g, '') + whole.slice(preamble.length);
  for (let size = FIRST_SAMPLE; isAll || size < text.length; size *= 4) {
    const isWhole = size >= text.length;
    const sample = start(text.slice(0, size));
    const split = (part: string, delimiter: string): string[][] => splitLines(part, delimiter, isWhole);
    const delimiter = options.delimiter || (declared ?? (await findDelimiter(sample, split)));
    const lines = split(sample, delimiter);
    if (!isWhole && lines.length < ENOUGH_LINES) continue;
    const { firstRow, ...table } = await findTable(lines, options, isWhole);
    if (isWhole || (firstRow >= 0 && lines.length - firstRow >= ENOUGH_LINES))
      return {
        ...table,
        start,
        sampleSize: size,
        scanning: { delimiter, firstRow, mostColumns: limits.columns },
      };
  }
  return undefined;
}
