import { messageOf } from '../events/report.js';
import { inEnglish, type Phrase } from './phrase.js';

/**
 * - `network`, `timeout`, `abort`: no reply came, so a write may or may not have been applied.
 * - `status`: the reply had an HTTP error status.
 * - `parse`: the reply or the stored data could not be read.
 * - `server`: the server answered that it refused.
 * - `storage`: web storage is full or unavailable.
 * - `validation`: the record is invalid and was not sent.
 * - `not-found`: there is no record with that id.
 * - `config`: the store, model or proxy is not set up for the call.
 * - `limit`: the data is past one of the `limits`.
 */
export type DataErrorKind =
  | 'network'
  | 'timeout'
  | 'abort'
  | 'status'
  | 'parse'
  | 'server'
  | 'storage'
  | 'validation'
  | 'not-found'
  | 'config'
  | 'limit';

interface Details {
  status?: number;
  reply?: unknown;
  headers?: Headers;
  reason?: string;
  fieldErrors?: FieldErrors;
  cause?: unknown;
}

/** A server's messages by the path of the value that it refused, such as `name` or `lines[1].quantity`. */
export type FieldErrors = Readonly<Record<string, readonly string[]>>;

/**
 * Finds the server's own words in a refusal whose shape is not a known one. It gets the body, parsed if it is
 * JSON. If it returns nothing, the known shapes are tried.
 */
export type ErrorReader = (
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as JSON.parse gives it
  reply: any,
  response: { status: number | undefined; headers: Headers | undefined },
) => { reason?: string; fieldErrors?: Record<string, string | readonly string[]> } | undefined;

/** What a refusal says if the server gives no reason. */
export const REFUSED = 'The server refused the request.';
/** Ends the message for a write whose reply is not about its record. */
export const UNCONFIRMED = 'The server did not confirm the change.';

/** What every promise of the data package rejects with. */
export class DataError extends Error {
  override name = 'DataError';
  readonly kind: DataErrorKind;
  /** The HTTP status, if there was a reply. */
  readonly status: number | undefined;
  /** The body of the reply: parsed if it was JSON, otherwise as text. */
  readonly reply: unknown;
  /** The headers of the reply, if there was one. */
  readonly headers: Headers | undefined;
  /** The server's own words about the request as a whole, if it gave any. */
  readonly reason: string | undefined;
  /** The server's own words about single values. It is empty if there are none. */
  readonly fieldErrors: FieldErrors;
  /** @internal The message in a form that can be translated, if it has one. */
  declare readonly phrase?: Phrase;

  constructor(kind: DataErrorKind, message: string, details?: Details);
  /** @internal */
  constructor(kind: DataErrorKind, message: string | Phrase, details?: Details);
  constructor(kind: DataErrorKind, message: string | Phrase, details: Details = {}) {
    super(inEnglish(message), 'cause' in details ? { cause: details.cause } : undefined);
    this.kind = kind;
    this.status = details.status;
    this.reply = details.reply;
    this.headers = details.headers;
    this.reason = details.reason;
    this.fieldErrors = details.fieldErrors ?? {};
    if (typeof message !== 'string') this.phrase = message;
  }
}

/** The same failure, with the name or the address of what failed in front. */
export function named(name: string, error: DataError, details: Details = error): DataError {
  const message = { text: '{name}: {message}', values: { name, message: error.phrase ?? error.message } };
  return new DataError(error.kind, message, details);
}

/** All that the server said, as one text. */
export function wordsOf({
  reason,
  fieldErrors,
}: Pick<DataError, 'reason' | 'fieldErrors'>): string | undefined {
  const byField = Object.entries(fieldErrors).map(([path, messages]) => `${path}: ${messages.join(' ')}`);
  const parts = reason ? [reason, ...byField] : byField;
  return (
    parts.reduce((text, part) => `${text}${/[.!?。]$/.test(text) ? ' ' : text && '; '}${part}`, '') ||
    undefined
  );
}

/** Gives a failure from code that is not ours, such as a custom proxy, the common type. */
export function toDataError(error: unknown, kind: DataErrorKind = 'server'): DataError {
  if (error instanceof DataError) return error;
  return new DataError(kind, messageOf(error), { cause: error });
}
