import { DataError } from '../data/data-error.js';
import { messageIn } from '../data/formats/server-message.js';
import { isObject } from '../data/own-keys.js';
import { messageOf } from '../events/report.js';
import type { BuiltIn, Values } from './words.js';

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

/** What readers say for a server that refuses and gives no reason. */
const REFUSED = 'The server refused the request.' satisfies BuiltIn;

/** Many servers answer with just the name of the status, which adds nothing to the cause. */
const STATUS_NAME = /^(Bad Request|Unauthorized|Forbidden|Not Found|Internal Server Error)$/i;

/** The server's own words, if the error's message quotes them. */
function quotedIn({ reply, message }: DataError): string | undefined {
  const said = isObject(reply) ? messageIn(reply) : typeof reply === 'string' && reply.trim().slice(0, 300);
  return said && message.endsWith(said) && !STATUS_NAME.test(said) ? said : undefined;
}

/** The text to look up for a failure: one for an everyday cause, and otherwise its own message. */
export function causeOf(error: unknown): { text: string; values?: Values; said?: string } {
  const message = messageOf(error);
  // A form's or a sync's error repeats the one that it wraps.
  const inner = (error as Error | undefined)?.cause;
  if (inner instanceof DataError && message.endsWith(inner.message)) return causeOf(inner);
  if (!(error instanceof DataError)) return { text: message };
  if (error.kind !== 'status')
    return { text: BY_KIND[error.kind] ?? (message.endsWith(REFUSED) ? REFUSED : message) };
  const status = String(error.status);
  return { text: BY_STATUS[status] ?? BY_STATUS.other!, values: { status }, said: quotedIn(error) };
}
