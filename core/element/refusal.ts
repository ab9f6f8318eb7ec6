import { failureText } from '../language/failures.js';
import { wordsOf } from './localize.js';

/** Why a write failed, for the user: the server's own words, or else a sentence that has no URL in it. */
export function sayRefusal(element: Element, error: unknown): string {
  return failureText(error, wordsOf(element));
}
