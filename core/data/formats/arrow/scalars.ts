// The arrays that have no children: numbers, times, text and bytes.
import {
  batchType,
  DateUnit,
  IntervalUnit,
  Precision,
  Type,
  type DataType,
  type Field,
} from '@uwdata/flechette';
import {
  binaryText,
  cellsOfSpans,
  cellsOfWidth,
  codedIfRepeating,
  utf8Text,
  uuidText,
} from '../columnar/byte-texts.js';
import { cellsIn, mapped, type Cells } from '../columnar/cells.js';
import { exactNumber, LARGEST_SCALE, wholeFrom, wholesIn, type Whole } from '../columnar/exact-numbers.js';
import type { Kind } from '../columnar/file-columns.js';
import { need } from '../columnar/reading.js';
import { dayText, intervalText, timestampText, timeText } from '../columnar/time-texts.js';
import type { Batch } from './batch.js';

export interface Scalar {
  kind: Kind;
  /** Takes the buffers that follow the array's validity. */
  take(batch: Batch, length: number): Cells;
}

const DAY_MS = 86_400_000;
const VIEW_SIZE = 16;
/** A view holds a value of up to this many bytes itself. */
const LONGEST_INLINE = 12;
const INTEGERS = {
  signed: { 8: Int8Array, 16: Int16Array, 32: Int32Array },
  unsigned: { 8: Uint8Array, 16: Uint16Array, 32: Uint32Array },
};

export function takeWholes(batch: Batch, length: number, bits: number, isSigned = true): Cells<Whole> {
  if (bits === 64) return wholesIn(batch.takeNumbers(BigInt64Array, length), isSigned);
  if (bits > 64) {
    const width = bits / 8;
    return mapped(cellsOfWidth(batch.takeBytes(length * width), width, length), (bytes) =>
      wholeFrom(bytes, true),
    );
  }
  const Numbers = INTEGERS[isSigned ? 'signed' : 'unsigned'][bits as 8 | 16 | 32];
  return cellsIn(batch.takeNumbers<ArrayLike<number>>(Numbers, length));
}

/** `length` places, of 32 bits or else 64. One that no buffer could have is `2 ** 32 - 1`. */
export function takePlaces(batch: Batch, length: number, isLarge: boolean): Uint32Array {
  if (!isLarge) return batch.takeNumbers(Uint32Array, length);
  const words = batch.takeNumbers(Uint32Array, length * 2);
  return new Uint32Array(length).map((_, index) => (words[index * 2 + 1] ? -1 : words[index * 2]));
}

/** Where each of `length` values starts, and where the last ends. */
export function takeOffsets(batch: Batch, length: number, isLarge: boolean): Uint32Array {
  // An empty array need not have its one offset.
  const offsets = takePlaces(batch, length && length + 1, isLarge);
  for (let index = 0; index < length; index++) need(offsets[index] <= offsets[index + 1], 'Offsets go back.');
  return length ? offsets : Uint32Array.of(0);
}

/** Cells by Flechette's reader of that type, for buffers that have been checked. */
function byFlechette<Value>(type: DataType, length: number, buffers: object): Cells<Value> {
  const Reader = batchType(type) as unknown as new (options: object) => { value(index: number): Value };
  const reader = new Reader({ type, length, nullCount: 0, ...buffers });
  return { length, at: (index) => reader.value(index) };
}

const ofWholes = (kind: Kind, bits: number, convert: (whole: Whole) => unknown, isSigned = true): Scalar => ({
  kind,
  take: (batch, length) => mapped(takeWholes(batch, length, bits, isSigned), convert),
});

const ofWidth = (width: number, convert: (bytes: Uint8Array) => string): Scalar => ({
  kind: 'string',
  take(batch, length) {
    need(width >= 0, 'A width is negative.');
    return mapped(cellsOfWidth(batch.takeBytes(length * width), width, length), convert);
  },
});

const ofSpans = (isLarge: boolean, convert: (bytes: Uint8Array) => string): Scalar => ({
  kind: 'string',
  take(batch, length) {
    const starts = takeOffsets(batch, length, isLarge);
    const spans = { starts, bytes: batch.takeBytes(starts[length]), gap: 0 };
    return codedIfRepeating(mapped(cellsOfSpans(spans), convert), spans);
  },
});

const ofViews = (convert: (bytes: Uint8Array) => string): Scalar => ({
  kind: 'string',
  take(batch, length) {
    const words = batch.takeNumbers(Uint32Array, (length * VIEW_SIZE) / 4);
    const data = batch.takeViewBuffers();
    // A view is a length, the first bytes, the number of a buffer and an offset in that.
    for (let at = 0; at < words.length; at += 4) {
      const isSound = words[at] <= LONGEST_INLINE || words[at + 3] + words[at] <= data[words[at + 2]]?.length;
      need(isSound, 'A view runs past its buffer.');
    }
    const values = new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
    return mapped(byFlechette<Uint8Array>({ typeId: Type.BinaryView }, length, { values, data }), convert);
  },
});

function intervalOf(unit: number): Scalar {
  if (unit === IntervalUnit.YEAR_MONTH)
    return ofWholes('string', 32, (months) => intervalText(Number(months), 0, 0, 3));
  const wholeAt = (bytes: Uint8Array, from: number, to: number): Whole =>
    wholeFrom(bytes.subarray(from, to), true);
  const intAt = (bytes: Uint8Array, from: number): number => Number(wholeAt(bytes, from, from + 4));
  if (unit === IntervalUnit.DAY_TIME)
    return ofWidth(8, (bytes) => intervalText(0, intAt(bytes, 0), intAt(bytes, 4), 3));
  return ofWidth(16, (bytes) => intervalText(intAt(bytes, 0), intAt(bytes, 4), wholeAt(bytes, 8, 16), 9));
}

function floatOf(type: DataType & { precision: number }): Scalar['take'] {
  if (type.precision === Precision.HALF)
    return (batch, length) => byFlechette(type, length, { values: batch.takeNumbers(Uint16Array, length) });
  const Numbers = type.precision === Precision.SINGLE ? Float32Array : Float64Array;
  return (batch, length) => cellsIn(batch.takeNumbers<ArrayLike<number>>(Numbers, length));
}

/** Gives nothing for a type that has children or a dictionary. A unit of time is 0 for seconds to 3 for nanoseconds. */
export function scalarOf({ type, metadata }: Pick<Field, 'type' | 'metadata'>): Scalar | undefined {
  switch (type.typeId) {
    case Type.Bool:
      return {
        kind: 'boolean',
        take: (batch, length) => byFlechette(type, length, { values: batch.takeBytes(length / 8) }),
      };
    case Type.Int:
      if (type.bitWidth === 64) return ofWholes('exact', 64, exactNumber, type.signed);
      return {
        kind: 'number',
        take: (batch, length) => takeWholes(batch, length, type.bitWidth, type.signed),
      };
    case Type.Float:
      return { kind: 'number', take: floatOf(type) };
    case Type.Decimal:
      need(Math.abs(type.scale) <= LARGEST_SCALE, 'A decimal has a wrong scale.');
      return ofWholes('exact', type.bitWidth, (whole) => exactNumber(whole, type.scale));
    case Type.Date:
      if (type.unit === DateUnit.DAY) return ofWholes('date', 32, (days) => dayText(Number(days)));
      return ofWholes('date', 64, (ms) => dayText(Math.floor(Number(ms) / DAY_MS)));
    case Type.Timestamp:
      return ofWholes('date', 64, (count) => timestampText(count, type.unit * 3, Boolean(type.timezone)));
    case Type.Time:
      return ofWholes('string', type.bitWidth, (count) => timeText(count, type.unit * 3));
    case Type.Duration:
      return ofWholes('exact', 64, (count) => exactNumber(count, type.unit * 3));
    case Type.Interval:
      return intervalOf(type.unit);
    case Type.FixedSizeBinary:
      return ofWidth(
        type.stride,
        metadata?.get('ARROW:extension:name') === 'arrow.uuid' ? uuidText : binaryText,
      );
    case Type.Utf8:
    case Type.LargeUtf8:
      return ofSpans(type.typeId === Type.LargeUtf8, utf8Text);
    case Type.Binary:
    case Type.LargeBinary:
      return ofSpans(type.typeId === Type.LargeBinary, binaryText);
    case Type.Utf8View:
      return ofViews(utf8Text);
    case Type.BinaryView:
      return ofViews(binaryText);
    default:
      return undefined;
  }
}
