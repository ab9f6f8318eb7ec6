import { plainText } from '../../values/display.js';
import { sameCell, type Cell } from '../fields/field.js';
import { isObject } from '../../values/own-keys.js';

/** As `sameCell`, and also for the objects that a conversion makes anew each time. */
export function isAlike(a: Cell, b: Cell): boolean {
  if (sameCell(a, b)) return true;
  if (!isObject(a) || !isObject(b) || a instanceof Date) return false;
  const text = plainText(a);
  // An object that shows nothing of itself, such as a Set, may differ in what it hides.
  return !/\{…?\}/.test(text) && text === plainText(b);
}
