// What a Direct server sends: results, exceptions and events.
import { DataError, wordsOf } from '../../base/data-error.js';
import { plainText } from '../../values/display.js';
import { parseJson } from '../replies/json.js';
import { readServerErrors } from '../replies/server-errors.js';
import { isObject, listOf, type Row } from '../../values/own-keys.js';
import type { Reply } from '../connection.js';

export interface DirectEvents {
  /** The server sent an event. */
  event: { name: string; data: unknown };
  /** A call or a poll failed. */
  exception: { error: DataError };
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };

/** An upload is answered with a page, because Ext JS reads the reply from a frame. */
function unwrapPage(text: string): string {
  if (!/^\s*</.test(text)) return text;
  const inner = /<(textarea|pre|body)\b[^>]*>\s*([[{].*[\]}])\s*<\/\1>/is.exec(text)?.[2];
  if (inner === undefined) return text;
  return inner.replace(
    /&(?:#(\d{1,6})|#x([\da-f]{1,5})|(amp|lt|gt|quot|apos|nbsp));/g,
    (_, decimal, hex, name) =>
      name ? ENTITIES[name] : String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16)),
  );
}

export async function parsePackets(text: string): Promise<Row[]> {
  return text.trim() ? listOf(await parseJson(unwrapPage(text))).filter(isObject) : [];
}

export function exceptionIn(packet: Row, { status, headers }: Reply): DataError {
  // `where` is a stack trace, which is not for users.
  const { message, errors, data } = packet;
  const said = readServerErrors(
    isObject(message) ? message : { message, errors: errors ?? (data as Row)?.errors },
  );
  const text = wordsOf(said) ?? 'The server raised an exception.';
  return new DataError('server', text, { ...said, status, headers, reply: packet });
}

export const eventIn = ({ name, data }: Row): DirectEvents['event'] => ({ name: plainText(name), data });
