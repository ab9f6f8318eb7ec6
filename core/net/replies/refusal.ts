// The errors that carry a server's own words.
import { report } from '../../events/report.js';
import { DataError, REFUSED, wordsOf, type ErrorReader } from '../../base/data-error.js';
import { listOf } from '../../values/own-keys.js';
import { gather, readServerErrors, stepsOf, type Complaint, type ServerErrors } from './server-errors.js';

/** For a reply whose body, and not its status, says that the request was refused. */
export function refusalOf(reply: unknown, messageProperty?: string): DataError {
  const said = readServerErrors(reply, { messageProperty });
  return new DataError('server', wordsOf(said) ?? REFUSED, { ...said, reply });
}

/** The same failure with other words of the server's, which take the place of the old ones in its message. */
export function reworded(error: DataError, said: ServerErrors): DataError {
  const [before, words] = [wordsOf(error), wordsOf(said)];
  let message = words ?? REFUSED;
  if (error.kind === 'status') {
    const isQuoted = before !== undefined && error.message.endsWith(`: ${before}`);
    const start = isQuoted ? error.message.slice(0, -before.length - 2) : error.message.replace(/\.$/, '');
    message = words ? `${start}: ${words}` : `${start}.`;
  }
  return new DataError(error.kind, message, { ...error, ...said });
}

/** Lets the application's `readError` say what a refusal means. */
export function readWith(readError: ErrorReader | undefined, error: DataError): DataError {
  if (!readError || (error.kind !== 'status' && error.kind !== 'server') || error.reply === undefined)
    return error;
  try {
    const said = readError(error.reply, { status: error.status, headers: error.headers });
    if (!said) return error;
    const given = [['', said.reason] as const, ...Object.entries(said.fieldErrors ?? {})];
    const complaints = given.flatMap(([path, messages]) =>
      listOf(messages)
        .filter((message) => message && typeof message === 'string')
        .map((message): Complaint => [stepsOf(path), message]),
    );
    return reworded(error, gather(complaints));
  } catch (fault) {
    // A fault in the hook must not hide the refusal.
    report(fault);
    return error;
  }
}

interface ErrorHooks {
  readError?: ErrorReader;
  connection?: { defaults: { readError?: ErrorReader } };
}

/** Asks the hooks of a proxy and of its connection, which has been asked about an error status already. */
export function readForProxy({ readError, connection }: ErrorHooks, error: DataError): DataError {
  const shared = error.kind === 'server' ? connection?.defaults.readError : undefined;
  return readWith(readError, readWith(shared, error));
}
