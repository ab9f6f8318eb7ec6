import { messageOf } from '../../events/report.js';
import { DataError } from '../../base/data-error.js';
import type { Schema } from '../model/schema.js';
import { pathReader } from '../../values/path.js';
import { noteDateForms } from './date-forms.js';
import { isFenced, unfenced } from './fence.js';
import { isBlank } from '../../net/replies/pieces.js';
import type { FormatConfig } from './format-config.js';
import { readers, type ReadContext, type ReaderConfig } from './reader.js';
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
    throw new DataError('parse', `The reader's transform failed: ${messageOf(cause)}`, { cause, reply });
  }
}

/** Whether a reply or a row says `success: false`. */
export function saysFailed(source: object, options: ReaderConfig, schema?: Schema): boolean {
  const { successProperty = 'success' } = options;
  if (!successProperty || schema?.declares(successProperty)) return false;
  const success = pathReader(successProperty)(source);
  return success === false || success === 'false';
}

function checkText(text: string, { encoding, onWarning = console.warn }: ReaderConfig): void {
  // No Western word has such a run, but Chinese or Russian read as Windows-1252 has little else.
  const garbled = !encoding && /(?!(.)\1)[\xa1-\xff]{6}/.exec(text.slice(0, 20_000));
  const head = text.slice(0, 1000);
  // eslint-disable-next-line no-control-regex
  if (!/^%PDF-|^(?=.*\0).*[\x01-\x08]/s.test(head)) {
    if (garbled) onWarning(`"${garbled[0]}" looks like text in another encoding. Set reader.encoding.`);
    return;
  }
  const isWorkbook = head.startsWith('PK') || head.slice(0, 4).includes('\x11');
  const advice = isWorkbook
    ? 'It may be a workbook or an archive. Save the sheet as CSV.'
    : 'Use CSV, JSON or XML.';
  throw new DataError('parse', `The data is not text. ${advice}`);
}

/** Reads a reply with the proxy's reader. `likelyType` applies if the proxy names none. */
export async function readReply(
  body: unknown,
  proxy: FormatConfig,
  { model, isList, signal, onProgress, locale, pieces }: Omit<ReadContext, 'options' | 'proxy'>,
  likelyType = 'json',
): Promise<ResultSet> {
  const options = readerOptions(proxy);
  const reader = readers.need(options.type ?? likelyType);
  if (body === undefined || body === null) return { rows: [] };
  if (typeof body === 'string') {
    pieces ??= [body];
    if (/^(json|jsonl|csv|xml)$/.test(options.type ?? likelyType)) {
      checkText(pieces[0], options);
      if (isFenced(pieces[0])) pieces = [(body = unfenced(body))];
    }
    if (isBlank(pieces)) return { rows: [] };
  }
  const result = await reader(body, { options, model, isList, proxy, signal, onProgress, locale, pieces });
  if (Array.isArray(result?.rows)) noteDateForms(model.schema, result.rows);
  if (!proxy.dialect || !result) return result;
  return (await import('./ext-dates.js')).readExtDates(result, model.schema);
}
