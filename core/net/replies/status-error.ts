import { DataError, wordsOf, type ErrorReader } from '../../base/data-error.js';
import type { Reply } from '../connection.js';
import { readWith } from './refusal.js';
import { readServerErrors } from './server-errors.js';

const STATUS_NAMES: Record<number, string> = { 401: 'not signed in', 403: 'forbidden', 404: 'not found' };

/** The error for a reply with an error status, in the server's own words if it has any. */
export function statusError(
  url: string,
  { status, text, headers }: Reply,
  readError?: ErrorReader,
): DataError {
  let reply: unknown = text;
  let isWords = true;
  try {
    reply = JSON.parse(text);
  } catch {
    // A short line may be meant for the user. A page or a stack trace is not.
    const isText = /^(text\/(plain|html)|$)/.test(headers.get('content-type') ?? '');
    isWords = isText && text.length <= 300 && !/<[a-z!/?]|^\s*[[{]|\S\s*\n\s*\S|:\/\//i.test(text);
  }
  const said = readServerErrors(isWords ? reply : undefined, { status });
  const plain = headers.get('content-type')?.startsWith('text/plain') ? text.trim().slice(0, 300) : '';
  const quoted = wordsOf(said) ?? (isWords ? '' : plain);
  const name = STATUS_NAMES[status] ?? (status >= 500 ? 'server error' : 'refused');
  const error = new DataError(
    'status',
    `${url} answered ${status} (${name})${quoted ? `: ${quoted}` : '.'}`,
    {
      ...said,
      status,
      headers,
      reply,
    },
  );
  return readWith(readError, error);
}
