// Parquet's mix of repeated and bit-packed numbers, which holds levels and dictionary codes. hyparquet's decoder
// fills a plain array for as long as a run says, so one damaged byte can use up the page's memory.
import { codesUpTo, type Codes } from '../columnar/cells.js';
import { need } from '../columnar/reading.js';

/** Gives the greatest of the numbers. */
function unpackBits(
  bytes: Uint8Array,
  at: number,
  width: number,
  into: Codes,
  from: number,
  to: number,
): number {
  const mask = 2 ** width - 1;
  let greatest = 0;
  let shift = 0;
  for (let index = from; index < to; index++) {
    let bits = bytes[at] >>> shift;
    for (let got = 8 - shift, next = at + 1; got < width; got += 8) bits |= bytes[next++] << got;
    const value = (bits & mask) >>> 0;
    if (value > greatest) greatest = value;
    into[index] = value;
    shift += width;
    at += shift >> 3;
    shift &= 7;
  }
  return greatest;
}

/** `count` numbers of `width` bits, each below `limit`, in an array that can hold `limit` too. */
export function readHybrid(bytes: Uint8Array, width: number, count: number, limit: number): Codes {
  const numbers = codesUpTo(limit, count);
  need(count === 0 || (width <= 32 && limit > 0), 'Codes have no dictionary, or are too wide.');
  if (width === 0) return numbers;
  for (let at = 0, filled = 0; filled < count;) {
    let header = 0;
    for (let weight = 1, byte = 128; byte > 127; weight *= 128)
      header += ((byte = bytes[at++]) & 127) * weight;
    const size = Math.floor(header / 2);
    const isPacked = header % 2 === 1;
    const end = Math.min(count, filled + (isPacked ? size * 8 : size));
    const byteCount = Math.ceil(((isPacked ? end - filled : 1) * width) / 8);
    need(at + byteCount <= bytes.length, 'Codes or levels end early.');
    let greatest = 0;
    if (isPacked) greatest = unpackBits(bytes, at, width, numbers, filled, end);
    else {
      for (let place = byteCount - 1; place >= 0; place--) greatest = greatest * 256 + bytes[at + place];
      numbers.fill(greatest, filled, end);
    }
    need(greatest < limit, 'A code or level is out of range.');
    at += byteCount;
    filled = end;
  }
  return numbers;
}
