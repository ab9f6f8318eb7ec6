// Looks at all the values of a column of text, to tell its type.
import { CHUNK, inChunks, type Steps } from '../../base/steps.js';
import { parseFormatted } from '../../values/date-format.js';
import type { Column } from '../table/row-source.js';
import { DateSurvey, isPlainIso } from './date-column.js';
import { NumberSurvey, type DecimalSign } from './number-column.js';
import { booleanIn, isNoValue } from './value-marks.js';

export type ColumnType = 'number' | 'date' | 'boolean' | 'string';

/** Fills `codes` for the slots from `start`, which is a multiple of `CHUNK`, on. */
type CodeReader = (start: number, codes: Int32Array) => void;

/** A column whose values are text. It may know some of them as numbers already. */
export interface TextColumn extends Column {
  /** For a column that has only the rows with a value: how many those are. */
  length?: number;
  /** As `codeAt`, but every slot has one, and numbers that say the same about the column's type share a code too. */
  readLikenesses?: CodeReader;
  /** The cell as a number, if it is plainly one with that sign. `isSpelled` also asks that it is in its shortest form. */
  numberAt?(slot: number, decimal: DecimalSign, isSpelled: boolean): number | undefined;
}

/** How many of a column's values may be odd without making it text. */
const mostOdd = (count: number): number => (count < 5 ? 0 : Math.max(1, count / 20));
/** How many values make one step. Reading a date is slow. */
const STEP = 500;
const LEFT_OUT = -2;
/** Every number and date has a digit, but for an accountant's zero, which starts or ends with its dash. */
const MAY_BE_FIGURE = /\p{Nd}|^[-–—]|[-–—]$/u;

export class ColumnSurvey {
  readonly numbers = new NumberSurvey();
  readonly dates: DateSurvey;
  /** The first value that is not text. */
  other: unknown;
  readonly #declared: ColumnType | undefined;
  readonly #dateFormat: string | undefined;
  readonly #words = new Set<string>();
  #mostMisses = Infinity;
  #count = 0;
  #blanks = 0;
  #otherWords = 0;

  constructor(declared: ColumnType | undefined, locale: string | undefined, dateFormat: string | undefined) {
    this.#declared = declared;
    this.#dateFormat = dateFormat;
    this.dates = new DateSurvey(locale);
  }

  /** `undefined` if the column is empty, or holds more than text. */
  get type(): ColumnType | undefined {
    const [count, blanks, words] = [this.#count, this.#blanks, this.#words];
    if (this.#declared || this.other !== undefined || count + blanks === 0) return this.#declared;
    const suits = (misses: number): boolean => misses <= mostOdd(count) && count > Math.min(blanks, 1);
    if (suits(this.dates.misses)) return 'date';
    if (suits(this.numbers.misses) && !this.numbers.isLossy) return 'number';
    // `NO` or `F` alone may be a country or a sex.
    const isTwoSided = new Set([...words].map(booleanIn)).size === 2;
    return suits(this.#otherWords) && (isTwoSided || words.has('true') || words.has('false'))
      ? 'boolean'
      : 'string';
  }

  /** Each coded value is looked at once. The slots that are `leftOut` have labels, and not values. */
  *read(column: TextColumn, length: number, leftOut: readonly number[] = []): Steps {
    if (this.#declared === 'string' || this.#declared === 'boolean') return;
    if (!this.#declared) this.#mostMisses = mostOdd(length);
    const { counts, firstSlots, hasUncoded } = yield* tally(this.#codeReader(column), length, leftOut);
    for (let code = 0, work = 0; code < counts.length && !this.#isSettled; code++) {
      if (counts[code] === 0) continue;
      this.#add(column.rawAt(firstSlots[code]) ?? '', counts[code]);
      if (++work % STEP === 0) yield code / counts.length;
    }
    for (let slot = 0; hasUncoded && slot < length && !this.#isSettled; slot++) {
      if ((column.codeAt?.(slot) ?? -1) < 0 && !leftOut.includes(slot))
        this.#add(column.rawAt(slot) ?? '', 1);
      if (slot % STEP === 0) yield slot / length;
    }
  }

  #codeReader({ readLikenesses, codeAt }: TextColumn): CodeReader | undefined {
    // Under a format such as `Ymd`, only some numbers are dates.
    if (readLikenesses && !this.#dateFormat) return readLikenesses;
    return (
      codeAt &&
      ((start, codes) => {
        for (let index = 0; index < codes.length; index++) codes[index] = codeAt(start + index);
      })
    );
  }

  get #isSettled(): boolean {
    const misses = Math.min(this.numbers.misses, this.dates.misses, this.#otherWords);
    return this.other !== undefined || misses > this.#mostMisses;
  }

  #add(raw: unknown, count: number): void {
    const text = typeof raw === 'string' ? raw.trim() : undefined;
    if (text === undefined) this.other = raw;
    else if (isNoValue(text)) this.#blanks += count;
    else if (text) this.#addValue(text, count);
  }

  #addValue(text: string, count: number): void {
    const { numbers, dates } = this;
    const most = this.#mostMisses;
    this.#count += count;
    if (this.#otherWords <= most) {
      if (booleanIn(text) === undefined) this.#otherWords += count;
      else this.#words.add(text.toLowerCase());
    }
    const isWords = !MAY_BE_FIGURE.test(text);
    if (isWords || isPlainIso(text)) {
      numbers.misses += count;
      if (isWords) dates.misses += count;
      return;
    }
    if (this.#declared !== 'date' && numbers.misses <= most) numbers.add(text, count);
    if (this.#declared === 'number' || dates.misses > most) return;
    if (!(this.#dateFormat && parseFormatted(text, this.#dateFormat))) dates.add(text, count);
  }
}

interface Tally {
  /** By code, how many slots have it, and the first that does. */
  counts: Uint32Array;
  firstSlots: Uint32Array;
  hasUncoded: boolean;
}

function grown(numbers: Uint32Array, length: number): Uint32Array {
  const more = new Uint32Array(length);
  more.set(numbers);
  return more;
}

function* tally(readCodes: CodeReader | undefined, length: number, leftOut: readonly number[]): Steps<Tally> {
  const found: Tally = { counts: new Uint32Array(0), firstSlots: new Uint32Array(0), hasUncoded: !readCodes };
  if (!readCodes) return found;
  const buffer = new Int32Array(Math.min(length, CHUNK));
  yield* inChunks(0, length, (start, end) => {
    const codes = buffer.subarray(0, end - start);
    readCodes(start, codes);
    for (const slot of leftOut) if (slot >= start && slot < end) codes[slot - start] = LEFT_OUT;
    let { counts } = found;
    for (let index = 0; index < codes.length; index++) {
      const code = codes[index];
      if (code >= counts.length) {
        counts = found.counts = grown(counts, code * 2 + 1);
        found.firstSlots = grown(found.firstSlots, counts.length);
      }
      if (code < 0) found.hasUncoded ||= code !== LEFT_OUT;
      else if (counts[code]++ === 0) found.firstSlots[code] = start + index;
    }
  });
  return found;
}
