// Integers and decimals of any width. One that a double holds is a number, and any other is text with all its digits.
import { plainText } from '../../../values/display.js';
import type { Cells } from './cells.js';

/** A whole number. It may be a `bigint` whatever its size, but is a `number` only if that is exact. */
export type Whole = number | bigint;

/** The most places that a file may put after a decimal point, or zeros before it. */
export const LARGEST_SCALE = 1000;

/** Every decimal of 15 digits has a double of its own. */
const SHORT = 1e15;
/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** 64-bit integers, read as pairs of words so that most need no `bigint`. */
export function wholesIn({ buffer, byteOffset, length }: BigInt64Array, isSigned = true): Cells<Whole> {
  const words = new Int32Array(buffer, byteOffset, length * 2);
  const least = isSigned ? -(2 ** 21) + 1 : 0;
  const wide = new (isSigned ? BigInt64Array : BigUint64Array)(buffer as ArrayBuffer, byteOffset, length);
  return {
    length,
    at(index) {
      const high = words[index * 2 + 1];
      return high >= least && high < 2 ** 21 ? high * 2 ** 32 + (words[index * 2] >>> 0) : wide[index];
    },
  };
}

/** An integer in two's complement. */
export function wholeFrom(bytes: Uint8Array, isLittleEndian = false): Whole {
  const { length } = bytes;
  const byteAt = (place: number): number => bytes[isLittleEndian ? length - 1 - place : place];
  let short = byteAt(0) > 127 ? -1 : 0;
  let place = 0;
  for (; place < length && Math.abs(short) < 2 ** 44; place++) short = short * 256 + byteAt(place);
  if (place === length) return short;
  let long = BigInt(short);
  for (; place < length; place++) long = (long << 8n) + BigInt(byteAt(place));
  return long;
}

/** `whole` with its last `scale` digits after the point. */
export function decimalText(whole: Whole, scale: number): string {
  if (scale <= 0) return String(BigInt(whole) * 10n ** BigInt(-scale));
  const digits = String(whole < 0 ? -whole : whole).padStart(scale + 1, '0');
  return `${whole < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

export function exactNumber(whole: Whole, scale = 0): number | string {
  if (typeof whole === 'number') {
    if (scale === 0) return whole;
    if (scale > 0 && scale < POWERS.length && Math.abs(whole) < SHORT) return whole / POWERS[scale];
  }
  const text = decimalText(whole, scale);
  const value = Number(text);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && orderKey(value) === orderKey(text) ? value : text;
}

/**
 * Text that sorts as the number does, however many digits that has: its sign, the place of its point, then its
 * digits. The last two are reversed for a negative number. What is no number comes after all that are.
 */
export function orderKey(value: unknown): string {
  const text = plainText(value).trim();
  const parts = DECIMAL.exec(text);
  if (!parts) return `3${text}`;
  const [, sign, whole, fraction = '', exponent = 0] = parts;
  const significant = (whole + fraction).replace(/^0+/, '');
  if (!significant) return '1';
  const point = significant.length - fraction.length + Number(exponent);
  const digits = significant.replace(/0+$/, '');
  if (sign !== '-') return `2${5000 + point}${digits}`;
  // The letter sorts after any digit, which puts -1 after -1.5.
  return `0${5000 - point}${digits.replace(/\d/g, (digit) => String(9 - Number(digit)))}z`;
}
