import { DataError } from './data-error.js';

/** How much the toolkit takes in or puts out at once. Assign to a member to change it for the page. */
export const limits = {
  /** Bytes in one reply or file. */
  fileSize: 1_000_000_000,
  /** Characters in a reply or file that is parsed whole, such as XML. */
  textSize: 200_000_000,
  /** Bytes that the values read from one JSON or XML text take in memory, as estimated. */
  memory: 700_000_000,
  /** Levels of nesting in JSON or XML. */
  depth: 500,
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

const UNITS: Record<keyof typeof limits, string> = {
  fileSize: 'bytes',
  textSize: 'characters',
  memory: 'bytes',
  depth: 'levels of nesting',
  columns: 'columns',
  pasteCells: 'cells',
  gestureRows: 'rows',
  printRows: 'rows',
  xlsxRows: 'rows',
};

/** Throws a `DataError` of the kind `limit` if `amount` is past the limit. `subject` starts its message. */
export function checkLimit(name: keyof typeof limits, amount: number, subject: string): void {
  if (!(amount > limits[name])) return;
  const most = limits[name].toLocaleString('en');
  throw new DataError(
    'limit',
    `${subject} has more than ${most} ${UNITS[name]}, the most that limits.${name} allows.`,
  );
}
