// What a column's stored values stand for. Older writers give a converted type, and newer ones a logical type too.
import type { SchemaElement } from 'hyparquet';
import { parseFloat16 } from 'hyparquet/src/convert.js';
import { binaryText, cellsOfSpans, utf8Text, uuidText, type Spans } from '../columnar/byte-texts.js';
import { cellsIn, mapped, type Cells } from '../columnar/cells.js';
import { exactNumber, LARGEST_SCALE, wholeFrom, wholesIn, type Whole } from '../columnar/exact-numbers.js';
import type { Kind } from '../columnar/file-columns.js';
import { need } from '../columnar/reading.js';
import { dayText, intervalText, timestampText, timeText } from '../columnar/time-texts.js';
import { readerOf, type Stored } from './encodings.js';

export interface Meaning {
  kind: Kind;
  cellsOf(stored: Stored): Cells;
}

const SCALES = { MILLIS: 3, MICROS: 6, NANOS: 9 };
const JULIAN_1970 = 2_440_588;
const DAY_NANOSECONDS = 86_400_000_000_000n;
/** No writer's decimals are wider, and turning a far wider one into digits would take seconds. */
const WIDEST_DECIMAL = 512;

function wholesOf(stored: Stored, isSigned: boolean): Cells<Whole> {
  if (stored instanceof BigInt64Array) return wholesIn(stored, isSigned);
  if ('starts' in stored) {
    const { starts } = stored;
    need(!starts.some((start, index) => start - starts[index - 1] > WIDEST_DECIMAL), 'A number is too wide.');
    return mapped(cellsOfSpans(stored), wholeFrom);
  }
  need(stored instanceof Int32Array, 'A column of floats or booleans is marked as integers.');
  return cellsIn(isSigned ? stored : new Uint32Array(stored.buffer, stored.byteOffset, stored.length));
}

const ofWholes = (kind: Kind, convert: (whole: Whole) => unknown, isSigned = true): Meaning => ({
  kind,
  cellsOf: (stored) => mapped(wholesOf(stored, isSigned), convert),
});

/** `width` is for values that must all have that many bytes. */
const ofBytes = (kind: Kind, convert: (bytes: Uint8Array) => unknown, width?: number): Meaning => ({
  kind,
  cellsOf(stored) {
    const { starts, gap } = stored as Spans;
    need(starts, 'A column of numbers is marked as bytes.');
    const fits = (start: number, index: number): boolean =>
      !index || start - starts[index - 1] - gap === width;
    need(!width || starts.every(fits), 'A value has the wrong width.');
    return mapped(cellsOfSpans(stored as Spans), convert);
  },
});

/** Nanoseconds into a Julian day. Spark, which writes most of these, means UTC. */
function int96Text(bytes: Uint8Array): string {
  const { view } = readerOf(bytes);
  const days = BigInt(view.getInt32(8, true) - JULIAN_1970);
  return timestampText(days * DAY_NANOSECONDS + view.getBigInt64(0, true), 9, true);
}

function parquetInterval(bytes: Uint8Array): string {
  const { view } = readerOf(bytes);
  return intervalText(view.getUint32(0, true), view.getUint32(4, true), view.getUint32(8, true), 3);
}

function timeMeaning({
  logical_type: logical,
  converted_type: converted = 'UTF8',
}: SchemaElement): Meaning | undefined {
  const [oldName, oldUnit] = converted.split('_');
  const { type, unit, isAdjustedToUTC } =
    logical && 'unit' in logical
      ? logical
      : { type: oldName, unit: oldUnit as keyof typeof SCALES, isAdjustedToUTC: true };
  const scale = SCALES[unit];
  if (type === 'TIME') return ofWholes('string', (count) => timeText(count, scale));
  if (type === 'TIMESTAMP') return ofWholes('date', (count) => timestampText(count, scale, isAdjustedToUTC));
  return undefined;
}

export function meaningOf(element: SchemaElement): Meaning {
  const { type, logical_type: logical, converted_type: converted } = element;
  switch (logical?.type ?? converted) {
    case 'DECIMAL': {
      const scale = (logical?.type === 'DECIMAL' ? logical.scale : element.scale) ?? 0;
      need(Number.isInteger(scale) && Math.abs(scale) <= LARGEST_SCALE, 'A decimal has a wrong scale.');
      return ofWholes('exact', (whole) => exactNumber(whole, scale));
    }
    case 'DATE':
      return ofWholes('date', (days) => dayText(Number(days)));
    case 'STRING':
    case 'UTF8':
    case 'ENUM':
    case 'JSON':
      return ofBytes('string', utf8Text);
    case 'UUID':
      return ofBytes('string', uuidText, 16);
    case 'FLOAT16':
      return ofBytes('number', parseFloat16, 2);
  }
  if (converted === 'INTERVAL') return ofBytes('string', parquetInterval, 12);
  const isSigned = logical?.type === 'INTEGER' ? logical.isSigned : !converted?.startsWith('UINT');
  switch (type) {
    case 'BOOLEAN':
      return { kind: 'boolean', cellsOf: (stored) => mapped(cellsIn(stored as Uint8Array), Boolean) };
    case 'FLOAT':
    case 'DOUBLE':
      return { kind: 'number', cellsOf: (stored) => cellsIn(stored as Float64Array) };
    case 'INT32':
      if (logical?.type === 'NULL') return ofWholes('auto', exactNumber);
      return timeMeaning(element) ?? { kind: 'number', cellsOf: (stored) => wholesOf(stored, isSigned) };
    case 'INT64':
      return timeMeaning(element) ?? ofWholes('exact', exactNumber, isSigned);
    case 'INT96':
      return ofBytes('date', int96Text, 12);
    default:
      return ofBytes('string', binaryText);
  }
}
