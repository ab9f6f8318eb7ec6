// The values of a page as they are stored, before their column's type gives them a meaning.
import type { Encoding, SchemaElement } from 'hyparquet';
import { alpDecode } from 'hyparquet/src/alp.js';
import { deltaBinaryUnpack } from 'hyparquet/src/delta.js';
import { byteStreamSplit } from 'hyparquet/src/encoding.js';
import { readPlain } from 'hyparquet/src/plain.js';
import { readVarInt, readZigZagBigInt } from 'hyparquet/src/thrift.js';
import { DataError } from '../../../base/data-error.js';
import { phrase } from '../../../base/phrase.js';
import type { Spans } from '../columnar/byte-texts.js';
import { need, type Reading } from '../columnar/reading.js';
import { readHybrid } from './hybrid.js';

/** Booleans are 0 and 1, and whatever is no number is spans of bytes. */
export type Stored = Uint8Array | Int32Array | BigInt64Array | Float32Array | Float64Array | Spans;

const WIDTHS: Partial<Record<string, number>> = { INT32: 4, FLOAT: 4, INT64: 8, DOUBLE: 8, INT96: 12 };

export const readerOf = (bytes: Uint8Array): { view: DataView; offset: number } => ({
  view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
  offset: 0,
});

function spansOfWidth(bytes: Uint8Array, width: number, count: number): Spans {
  const starts = new Uint32Array(count + 1);
  for (let index = 1; index <= count; index++) starts[index] = index * width;
  return { bytes, starts, gap: 0 };
}

/** Each value follows its length. */
function plainSpans(bytes: Uint8Array, count: number): Spans {
  const { view } = readerOf(bytes);
  const starts = new Uint32Array(count + 1);
  let at = 0;
  for (let index = 0; index < count; index++) {
    starts[index] = at + 4;
    at += 4 + view.getUint32(at, true);
  }
  need(at <= bytes.length, 'A value runs past its page.');
  starts[count] = at + 4;
  return { bytes, starts, gap: 4 };
}

function plainBits(bytes: Uint8Array, count: number): Uint8Array {
  need(count <= bytes.length * 8, 'Booleans run past their page.');
  return new Uint8Array(count).map((_, index) => (bytes[index >> 3] >> (index & 7)) & 1);
}

function deltas<Numbers extends Int32Array | BigInt64Array>(
  reader: ReturnType<typeof readerOf>,
  output: Numbers,
): Numbers {
  // With other sizes than these, the library could read the same bytes for ever.
  const header = { ...reader };
  const [blockSize, parts, count] = [readVarInt(header), readVarInt(header), readVarInt(header)];
  need(parts > 0 && blockSize >= parts && count >= output.length, 'Deltas have a wrong header.');
  deltaBinaryUnpack(reader, output.length, output);
  return output;
}

/** DuckDB gives the first of its unsigned values a 33rd bit, which the library's reader of 32 bits loses. */
function narrowDeltas(page: Uint8Array, count: number): Int32Array {
  const header = readerOf(page);
  for (let size = 0; size < 3; size++) readVarInt(header);
  const first = Number(BigInt.asIntN(32, readZigZagBigInt(header)));
  const values = deltas(readerOf(page), new Int32Array(count));
  const error = first - values[0];
  return error ? values.map((value) => value + error) : values;
}

/** All the lengths come first. With prefixes, a value starts with that much of the one before it. */
function deltaSpans(page: Uint8Array, count: number, hasPrefixes: boolean, reading: Reading): Spans {
  const reader = readerOf(page);
  const prefixes = hasPrefixes ? deltas(reader, new Int32Array(count)) : new Int32Array(count);
  const lengths = deltas(reader, new Int32Array(count));
  const rest = page.subarray(reader.offset);
  const starts = new Uint32Array(count + 1);
  let [size, stored, previous] = [0, 0, 0];
  for (let index = 0; index < count; index++) {
    need(lengths[index] >= 0 && prefixes[index] >= 0 && prefixes[index] <= previous, 'A length is wrong.');
    previous = prefixes[index] + lengths[index];
    stored += lengths[index];
    starts[index + 1] = size += previous;
  }
  need(stored <= rest.length, 'A value runs past its page.');
  if (size === stored) return { bytes: rest, starts, gap: 0 };
  reading.reserve(size - stored);
  const bytes = new Uint8Array(size);
  for (let index = 0, at = 0; index < count; index++) {
    const prefix = prefixes[index];
    if (prefix) bytes.copyWithin(starts[index], starts[index - 1], starts[index - 1] + prefix);
    for (let to = starts[index] + prefix; to < starts[index + 1]; to++) bytes[to] = rest[at++];
  }
  return { bytes, starts, gap: 0 };
}

/** The first byte of every value, then the second of every value, and so on. */
function splitSpans(page: Uint8Array, width: number, count: number): Spans {
  const bytes = new Uint8Array(width * count).map(
    (_, at) => page[(at % width) * count + Math.floor(at / width)],
  );
  return spansOfWidth(bytes, width, count);
}

export function readStored(
  page: Uint8Array,
  encoding: Encoding,
  count: number,
  { type, type_length: typeLength = 0 }: SchemaElement,
  reading: Reading,
): Stored {
  need(type && encoding, 'A page has no known type or encoding.');
  const width = WIDTHS[type] ?? typeLength;
  const isFixed = type === 'FIXED_LEN_BYTE_ARRAY' || type === 'INT96';
  const isBytes = isFixed || type === 'BYTE_ARRAY';
  if (count === 0) return isBytes ? spansOfWidth(page, 0, 0) : new Int32Array(0);
  switch (encoding) {
    case 'PLAIN':
    case 'BYTE_STREAM_SPLIT':
      if (type === 'BOOLEAN') return plainBits(page, count);
      if (type === 'BYTE_ARRAY') return plainSpans(page, count);
      need(width > 0 && width * count <= page.length, 'Values run past their page.');
      if (isFixed) return (encoding === 'PLAIN' ? spansOfWidth : splitSpans)(page, width, count);
      return (
        encoding === 'PLAIN'
          ? readPlain(readerOf(page), type, count, undefined)
          : byteStreamSplit(readerOf(page), count, type, undefined)
      ) as Stored;
    case 'RLE':
      need(type === 'BOOLEAN', 'Only booleans have runs.');
      return readHybrid(page.subarray(4), 1, count, 2) as Uint8Array;
    case 'DELTA_BINARY_PACKED':
      need(type === 'INT32' || type === 'INT64', 'Only integers have deltas.');
      return type === 'INT32' ? narrowDeltas(page, count) : deltas(readerOf(page), new BigInt64Array(count));
    case 'DELTA_LENGTH_BYTE_ARRAY':
    case 'DELTA_BYTE_ARRAY':
      need(isBytes, 'Only bytes have lengths.');
      return deltaSpans(page, count, encoding === 'DELTA_BYTE_ARRAY', reading);
    case 'ALP':
      return alpDecode(readerOf(page), count, type) as Stored;
    default:
      throw unknownEncoding(encoding);
  }
}

export const unknownEncoding = (encoding: string): DataError =>
  new DataError(
    'parse',
    phrase('The Parquet file uses the encoding {encoding}, which cannot be read.', { encoding }),
  );
