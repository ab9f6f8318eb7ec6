// Looks at all the values of a column of text, to tell its type.
import { inChunks, type Steps } from '../../base/steps.js';
import { parseFormatted } from '../../values/date-format.js';
import type { Column } from '../table/row-source.js';
import { DateSurvey, isPlainIso } from './date-column.js';
import { NumberSurvey, type DecimalSign } from './number-column.js';
import { booleanIn, isNoValue } from './value-marks.js';

export type ColumnType = 'number' | 'date' | 'boolean' | 'string';

/** A column whose values are text. It may know some of them as numbers already. */
export interface TextColumn extends Column {
  /** For a column that has only the rows with a value: how many those are. */
  length?: number;
  /** As `codeAt`, but numbers that say the same about the column's type share a code too. */
  likenessAt?(slot: number): number;
  /** The cell as a number, if it is plainly one with that sign. `isSpelled` also asks that it is in its shortest form. */
  numberAt?(slot: number, decimal: DecimalSign, isSpelled: boolean): number | undefined;
}

/** How many of a column's values may be odd without making it text. */
const mostOdd = (count: number): number => (count < 5 ? 0 : Math.max(1, count / 20));
/** How many values make one step. Reading a date is slow. */
const STEP = 500;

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
    // Under a format such as `Ymd`, only some numbers are dates.
    const codeAt = (this.#dateFormat ? undefined : column.likenessAt) ?? column.codeAt;
    const counts = codeAt ? yield* countCodes(codeAt, length) : new Uint32Array(0);
    for (const code of codeAt ? leftOut.map(codeAt) : []) if (code >= 0) counts[code]--;
    let left = length - leftOut.length;
    for (let slot = 0, work = 0; slot < length && left > 0 && !this.#isSettled; slot++) {
      const code = codeAt ? codeAt(slot) : -1;
      const count = code < 0 ? 1 : counts[code];
      work += count > 0 ? 1 : 0.01;
      if (work > STEP) {
        work = 0;
        yield slot / length;
      }
      if (count === 0 || leftOut.includes(slot)) continue;
      if (code >= 0) counts[code] = 0;
      left -= count;
      this.#add(column.rawAt(slot) ?? '', count);
    }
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
    if (isPlainIso(text)) {
      numbers.misses += count;
      return;
    }
    if (this.#declared !== 'date' && numbers.misses <= most) numbers.add(text, count);
    if (this.#declared === 'number' || dates.misses > most) return;
    if (!(this.#dateFormat && parseFormatted(text, this.#dateFormat))) dates.add(text, count);
  }
}

/** How many slots have each code. */
function* countCodes(codeAt: (slot: number) => number, length: number): Steps<Uint32Array> {
  let counts = new Uint32Array(16);
  yield* inChunks(0, length, (slot, end) => {
    for (; slot < end; slot++) {
      const code = codeAt(slot);
      if (code >= counts.length) {
        const more = new Uint32Array(code * 2);
        more.set(counts);
        counts = more;
      }
      if (code >= 0) counts[code]++;
    }
  });
  return counts;
}
