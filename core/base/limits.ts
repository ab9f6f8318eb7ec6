import { DataError } from './data-error.js';
import { phrase, type Phrase } from './phrase.js';

/** How much the toolkit takes in or puts out at once. Assign to a member to change it for the page. */
export const limits = {
  /** Bytes in one reply or file. */
  fileSize: 1_000_000_000,
  /** Characters in a reply or file that is parsed whole, such as XML. */
  textSize: 200_000_000,
  /** Bytes that the values read from one reply or file take in memory, as estimated. */
  memory: 700_000_000,
  /** Levels of nesting in JSON or XML. */
  depth: 500,
  /** Rows in a file. */
  rows: 16_000_000,
  /** Columns in a reply or file. */
  columns: 16_384,
  /** Cells that one paste, fill or clearing covers in a grid. */
  pasteCells: 1_000_000,
  /** Rows that one selection, copy or other gesture has a buffered store load and hold. */
  gestureRows: 250_000,
  /** Rows that a grid prints. */
  printRows: 20_000,
  /** Rows in an xlsx export, without the header. A sheet holds no more than this default. */
  xlsxRows: 1_048_575,
};

const ROWS = phrase('rows');
const UNITS: Record<keyof typeof limits, Phrase> = {
  fileSize: phrase('bytes'),
  textSize: phrase('characters'),
  memory: phrase('bytes'),
  depth: phrase('levels of nesting'),
  rows: ROWS,
  columns: phrase('columns'),
  pasteCells: phrase('cells'),
  gestureRows: ROWS,
  printRows: ROWS,
  xlsxRows: ROWS,
};

/**
 * Throws a `DataError` of the kind `limit` if `amount` is past the limit. `subject` starts its message: a phrase,
 * or the one literal that is its text.
 */
export function checkLimit(name: keyof typeof limits, amount: number, subject: Phrase | string): void {
  if (!(amount > limits[name])) return;
  if (typeof subject === 'string') subject = { text: subject, values: {} };
  const values = { subject, most: limits[name], unit: UNITS[name], name };
  throw new DataError(
    'limit',
    phrase('{subject} has more than {most} {unit}, the most that limits.{name} allows.', values),
  );
}
