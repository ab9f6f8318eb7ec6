// Adds numbers as the decimals that they are written as, so that 0.1 + 0.2 - 0.3 is 0 at any magnitude.

const DECIMAL = /^([+-]?\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
/** Every decimal of this many digits has a double of its own. */
const DIGITS = 15;
/** Amounts and measures mostly have no more decimals than this, and are added as whole numbers. */
const PLACES = 4;
const UNIT = 10 ** PLACES;
/** Two whole numbers below this add up without rounding. */
const ROOM = 2 ** 52;
/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** Whether the text is one number in the notation of JSON, give or take a plus sign and a leading zero. */
export const isDecimalText = (text: string): boolean => DECIMAL.test(text) && /^[+-]?\.?\d/.test(text);

/**
 * A running sum. A value that is no short decimal, such as a third or the 0.30000000000000004 of an earlier
 * calculation, is good to 15 digits only, and a sum with one in it is no better.
 */
export class DecimalSum {
  count = 0;
  /** Whole numbers, by the decimal places that they stand for. */
  readonly #wholes: number[] = [];
  /** What those have no room for: `#digits` times ten to the power of minus `#places`. */
  #digits = 0n;
  #places = 0;
  /** The other values, what rounding has lost of their sum, and the largest of them. */
  #rough = 0;
  #lost = 0;
  #largest = 0;

  add(value: number): void {
    this.count++;
    const units = Math.round(value * UNIT);
    if (units / UNIT === value && Math.abs(units) < POWERS[DIGITS]) return this.#addWhole(units, PLACES);
    const places = DIGITS - 1 - Math.floor(Math.log10(Math.abs(value)));
    if (places > PLACES && places < POWERS.length) {
      const whole = Math.round(value * POWERS[places]);
      return whole / POWERS[places] === value ? this.#addWhole(whole, places) : this.#addRough(value);
    }
    const isShort = Number(places > PLACES ? value.toPrecision(DIGITS) : value.toFixed(PLACES)) === value;
    if (isShort && Number.isFinite(value)) this.#addText(String(value));
    else this.#addRough(value);
  }

  /** For text that `isDecimalText` accepts. It counts with all its digits. */
  addText(text: string): void {
    this.count++;
    this.#addText(text);
  }

  get sum(): number {
    return this.#dividedBy(1);
  }

  /** `null` if nothing was added. */
  get average(): number | null {
    return this.count > 0 ? this.#dividedBy(this.count) : null;
  }

  #addWhole(whole: number, places: number): void {
    const sum = (this.#wholes[places] ?? 0) + whole;
    const isFull = Math.abs(sum) >= ROOM;
    this.#wholes[places] = isFull ? 0 : sum;
    if (isFull) this.#addDigits(BigInt(sum), places);
  }

  #addText(text: string): void {
    const [, whole, fraction = '', exponent = 0] = DECIMAL.exec(text) as RegExpExecArray;
    this.#addDigits(BigInt(whole + fraction), fraction.length - Number(exponent));
  }

  #addDigits(digits: bigint, places: number): void {
    const common = Math.max(places, this.#places);
    this.#digits =
      this.#digits * 10n ** BigInt(common - this.#places) + digits * 10n ** BigInt(common - places);
    this.#places = common;
  }

  /** Neumaier's compensated summation. */
  #addRough(value: number): void {
    const sum = this.#rough + value;
    const isLarger = Math.abs(value) > Math.abs(this.#rough);
    this.#lost += isLarger ? value - sum + this.#rough : this.#rough - sum + value;
    this.#rough = sum;
    this.#largest = Math.max(this.#largest, Math.abs(value));
  }

  #dividedBy(divisor: number): number {
    // A division of two whole numbers gives the nearest double, without the cost of the digits below.
    if (this.#wholes.length === PLACES + 1 && !this.#digits && this.#largest === 0)
      return this.#wholes[PLACES] / (UNIT * divisor);
    this.#wholes.forEach((whole, places) => this.#addDigits(BigInt(whole), places));
    this.#wholes.length = 0;
    // With 30 more digits, the quotient is nearer to its double than to any other.
    const exact = Number(`${(this.#digits * 10n ** 30n) / BigInt(divisor)}e-${this.#places + 30}`);
    if (this.#largest === 0) return exact;
    if (!Number.isFinite(this.#rough)) return this.#rough;
    return withoutNoise(exact + (this.#rough + this.#lost) / divisor, this.#largest / divisor);
  }
}

/**
 * A result is good to 15 digits of itself, or of the largest value behind it. If it is a clearly shorter decimal
 * within that, this gives the decimal.
 */
export function withoutNoise(result: number, largest: number): number {
  if (result === 0 || !Number.isFinite(result)) return result || 0;
  const cancelled = Math.floor(Math.log10(largest)) - Math.floor(Math.log10(Math.abs(result)));
  const digits = DIGITS - Math.max(0, cancelled);
  if (digits <= 0) return 0;
  const rounded = Number(result.toPrecision(digits));
  return rounded === Number(result.toPrecision(Math.max(1, digits - 2))) ? rounded : result;
}
