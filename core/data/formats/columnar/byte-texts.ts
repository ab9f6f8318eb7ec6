// Cells that are bytes, as text.
import { coded, codesUpTo, remembered, type Cells } from './cells.js';

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });
// eslint-disable-next-line no-control-regex
const NOT_TEXT = /[\0-\x08\x0e-\x1f\x7f\ufffd]/;
const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));
/** How many cells are tried before coding is given up for too few repeats. */
const TRIAL = 4096;
/** A power of two, and twice the most entries that a dictionary of ours has. */
const TABLE_SIZE = 2 ** 15;
/** Values that were made to collide are not worth coding. */
const MOST_PROBES = 64;

const hexOf = (bytes: Uint8Array): string => Array.from(bytes, (byte) => HEX[byte]).join('');

export const utf8Text = (bytes: Uint8Array): string => UTF8.decode(bytes);

/** Many writers do not mark their text as such, so bytes that read as text are text. */
export function binaryText(bytes: Uint8Array): string {
  const text = utf8Text(bytes);
  return NOT_TEXT.test(text) ? `0x${hexOf(bytes)}` : text;
}

export const uuidText = (bytes: Uint8Array): string =>
  hexOf(bytes).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

/** Values of different lengths in one buffer. `gap` bytes lie between one and the next. */
export interface Spans {
  bytes: Uint8Array;
  /** Where each value starts, and then where one more would. */
  starts: Uint32Array;
  gap: number;
}

export const cellsOfSpans = ({ bytes, starts, gap }: Spans): Cells<Uint8Array> => ({
  length: starts.length - 1,
  at: (index) => bytes.subarray(starts[index], starts[index + 1] - gap),
});

export const cellsOfWidth = (bytes: Uint8Array, width: number, length: number): Cells<Uint8Array> => ({
  length,
  at: (index) => bytes.subarray(index * width, (index + 1) * width),
});

/**
 * Gives text that its file did not code a dictionary, if it repeats, so that sorting and filtering work once for
 * each value. `texts` are the values of `spans`, and no string is made of them here.
 */
export function codedIfRepeating(texts: Cells, { bytes, starts, gap }: Spans): Cells {
  const { length } = texts;
  if (length < TRIAL) return texts;
  /** One more than a code, by its value's hash. */
  const table = new Uint16Array(TABLE_SIZE);
  const firsts: number[] = [];
  const codes = new Uint16Array(length);
  const equals = (index: number, start: number, end: number): boolean => {
    let other = starts[index];
    if (starts[index + 1] - gap - other !== end - start) return false;
    while (start < end) if (bytes[start++] !== bytes[other++]) return false;
    return true;
  };
  for (let index = 0; index < length; index++) {
    const [start, end] = [starts[index], starts[index + 1] - gap];
    let hash = 0;
    for (let at = start; at < end && at < start + 64; at++)
      hash = Math.imul(hash ^ bytes[at], 0x9e3779b1) + 1;
    let place = hash >>> 17;
    for (let probes = 0; table[place] && !equals(firsts[table[place] - 1], start, end); probes++) {
      if (probes === MOST_PROBES) return texts;
      place = (place + 1) % TABLE_SIZE;
    }
    codes[index] = (table[place] ||= firsts.push(index)) - 1;
    if (firsts.length === TABLE_SIZE / 2 || (index === TRIAL - 1 && firsts.length > TRIAL * 0.9))
      return texts;
  }
  const narrow = codesUpTo(firsts.length, length);
  narrow.set(codes);
  return coded(remembered({ length: firsts.length, at: (code) => texts.at(firsts[code]) }), narrow);
}
