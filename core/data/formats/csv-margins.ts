// Rows at the top and bottom of a table that may not be records.
import type { Phrase } from '../../base/phrase.js';
import { startsFigure } from './csv-layout.js';

export interface Margins {
  /** Cells that say nothing of their columns' types. A negative `at` counts from the end, dropped rows included. */
  labelled: { at: number; columns: number[] }[];
  /** How many of the last rows are small print. */
  dropped: number;
  warnings: Phrase[];
}

/** `first` and `last` are the rows at each end, which are the same ones if there are few. */
export async function findMargins(
  first: string[][],
  last: string[][],
  names: readonly string[],
): Promise<Margins> {
  const [top, end] = [first[0], last.at(-1)!];
  const isPlain =
    first.length < 2 ||
    ((end.filter(startsFigure).length > 1 || (end.length === top.length && end.every(Boolean))) &&
      top.some(startsFigure) &&
      end.every((cell, index) => !cell || !top[index] || startsFigure(cell) === startsFigure(top[index])) &&
      !/tota|sum|gesamt|итог|[计計©]|: /i.test(end.join()));
  if (isPlain) return { labelled: [], dropped: 0, warnings: [] };
  return (await import('./untidy/index.js')).marginsIn(first, last, names);
}
