import { messageOf } from '../../events/report.js';
import { DataError } from '../../base/data-error.js';
import { checkLimit } from '../../base/limits.js';
import { phrase } from '../../base/phrase.js';
import type { Schema } from '../model/schema.js';
import { pathReader } from '../../values/path.js';
import { noteDateForms } from './date-forms.js';
import { isFenced, unfenced } from './fence.js';
import { isBlank } from '../../net/replies/pieces.js';
import type { FileNotes } from './file-notes.js';
import type { FormatConfig } from './format-config.js';
import { readers, type GivenContext, type ReadContext, type ReaderConfig } from './reader.js';
import type { ResultSet } from './result-set.js';

export function readerOptions({ reader }: FormatConfig): ReaderConfig {
  const given = typeof reader === 'string' ? { type: reader } : reader;
  return { rootProperty: given?.root, ...given };
}

/** The parsed reply as the reader's `transform` leaves it. One that returns nothing has changed it in place. */
export function transformed(reply: unknown, { transform }: ReaderConfig): unknown {
  if (!transform) return reply;
  try {
    return (
      (typeof transform === 'function' ? transform(reply) : transform.fn.call(transform.scope, reply)) ??
      reply
    );
  } catch (cause) {
    if (cause instanceof DataError) throw cause;
    const message = phrase("The reader's transform failed: {reason}", { reason: messageOf(cause) });
    throw new DataError('parse', message, { cause, reply });
  }
}

/** Whether a reply or a row says `success: false`. */
export function saysFailed(source: object, options: ReaderConfig, schema?: Schema): boolean {
  const { successProperty = 'success' } = options;
  if (!successProperty || schema?.declares(successProperty)) return false;
  const success = pathReader(successProperty)(source);
  return success === false || success === 'false';
}

export function checkText(text: string): void {
  // eslint-disable-next-line no-control-regex
  if (!/^%PDF-|\0ustar|^(?=.*\0).*[\x01-\x08]/s.test(text.slice(0, 1000))) return;
  throw new DataError('parse', phrase('The data is not text. Use CSV, JSON, XML, xlsx, Parquet or Arrow.'));
}

/** Reads a reply with the proxy's reader. `likelyType` applies if the proxy names none. */
export async function readReply(
  body: unknown,
  proxy: FormatConfig,
  { model, isList, signal, onProgress, locale, pieces, takesColumns }: GivenContext,
  likelyType = 'json',
  notes: FileNotes = { warnings: [] },
): Promise<ResultSet> {
  const options = readerOptions(proxy);
  const reader = readers.need(options.type ?? likelyType);
  if (body === undefined || body === null) return { rows: [] };
  if (typeof body === 'string') {
    pieces ??= [body];
    if (/^(json|jsonl|csv|xml)$/.test(options.type ?? likelyType)) {
      checkText(pieces[0]);
      if (isFenced(pieces[0])) pieces = [(body = unfenced(body))];
    }
    if (isBlank(pieces)) return { rows: [] };
  }
  const context = { options, model, isList, proxy, signal, onProgress, locale, pieces, takesColumns, notes };
  return finishRead(await reader(body, context), context);
}

/** What follows every reader. */
export async function finishRead(read: ResultSet, context: ReadContext): Promise<ResultSet> {
  const { model, proxy, notes } = context;
  let result = notes.type && read ? { ...read, notes } : read;
  checkLimit('rows', result?.rowSource?.length ?? 0, 'The data');
  if (result?.rowSource && (!context.takesColumns || proxy.dialect))
    result = await (await import('./as-objects.js')).asObjects(result, context);
  if (Array.isArray(result?.rows)) noteDateForms(model.schema, result.rows);
  if (!proxy.dialect || !result) return result;
  return (await import('./ext-dates.js')).readExtDates(result, model.schema);
}
