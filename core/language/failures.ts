import { DataError, wordsOf } from '../base/data-error.js';
import type { Phrase } from '../base/phrase.js';
import { messageOf } from '../events/report.js';
import type { BuiltIn, Words } from './words.js';

const BY_KIND: Partial<Record<string, string>> = {
  network: 'The server could not be reached.',
  timeout: 'The server did not answer in time.',
  abort: 'The request was cancelled.',
  storage: "The browser's storage is full or not available.",
  validation: 'Some values are not valid.',
} satisfies BuiltIn;

const BY_STATUS: Partial<Record<string, string>> = {
  401: 'You are not signed in.',
  403: 'You do not have permission.',
  404: 'The data was not found.',
  other: 'The server answered with error {status}.',
} satisfies BuiltIn;

/** The data package ends a message with one of these when the server gives no reason. */
const ENDINGS = {
  refused: 'The server refused the request.',
  unconfirmed: 'The server did not confirm the change.',
} satisfies BuiltIn;

/** A phrase in a language, and so the phrases within it. */
export function inWords({ text, values }: { text: string; values?: Phrase['values'] }, words: Words): string {
  const filled = Object.entries(values ?? {}).map(([name, value]) => [
    name,
    typeof value === 'object' ? inWords(value, words) : value,
  ]);
  return words(text, Object.fromEntries(filled));
}

/**
 * The text to look up for a failure: its phrase, one for an everyday cause, or else its own message. `said` is
 * the server's own words, if the text does not have them.
 */
export function causeOf(error: unknown): { text: string; values?: Phrase['values']; said?: string } {
  const message = messageOf(error);
  // A form's or a sync's error repeats the one that it wraps.
  const inner = (error as Error | undefined)?.cause;
  if (inner instanceof DataError && message.endsWith(inner.message)) return causeOf(inner);
  if (!(error instanceof DataError)) return { text: message };
  const said = wordsOf(error);
  if (error.kind !== 'status') {
    const ending = Object.values(ENDINGS).find((text) => message.endsWith(text));
    if (error.phrase && !said && !ending) return error.phrase;
    return { text: said ?? BY_KIND[error.kind] ?? ending ?? message };
  }
  const status = String(error.status);
  const other = said && status.startsWith('4') ? ENDINGS.refused : BY_STATUS.other!;
  return { text: BY_STATUS[status] ?? other, values: { status }, said };
}

/** A failure as a user is told of it. A refusal that the server explains is in its words alone. */
export function failureText(error: unknown, words: Words): string {
  const cause = causeOf(error);
  const { text, said } = cause;
  if (!said) return inWords(cause, words);
  return text === ENDINGS.refused ? said : `${inWords(cause, words)} ${said}`;
}
