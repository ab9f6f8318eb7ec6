// Reads a file, or a reply that is one, from its bytes as they arrive.
import { DataError } from '../../base/data-error.js';
import { phrase } from '../../base/phrase.js';
import type { ByteStream } from '../../net/replies/byte-stream.js';
import { decode } from '../../net/replies/decode.js';
import { joined } from '../../net/replies/pieces.js';
import { TextStream } from '../../net/replies/text-stream.js';
import { lastNotes, warn, type FileNotes } from './file-notes.js';
import { isFenced } from './fence.js';
import type { FormatConfig } from './format-config.js';
import { builtInFormats } from './format-options.js';
import { binaryFormatOf, likelyFormat, MAGIC_LENGTH, type Origin } from './likely-format.js';
import { checkText, finishRead, readReply, readerOptions } from './read-reply.js';
import type { GivenContext, ReadContext } from './reader.js';
import type { ResultSet } from './result-set.js';

type StreamReader = (text: TextStream, context: ReadContext) => Promise<ResultSet>;

const readJson = async (): Promise<StreamReader> => (await import('./envelope.js')).readJsonStream;

/** The readers that need not wait for the end of their text. */
const STREAM_READERS: Partial<Record<string, () => Promise<StreamReader>>> = {
  csv: async () => (await import('./csv.js')).readCsvStream,
  json: readJson,
  jsonl: readJson,
  array: readJson,
};

export async function readBytes(
  bytes: ByteStream,
  origin: Origin,
  proxy: FormatConfig,
  given: GivenContext,
): Promise<ResultSet> {
  const options = readerOptions(proxy);
  const notes: FileNotes = { warnings: [] };
  lastNotes.set(proxy, notes);
  const context = { ...given, options, proxy, notes };
  const binary = binaryFormatOf(await bytes.peek(MAGIC_LENGTH), options.type);
  if (binary) return (await import('./read-binary.js')).readBinary(binary, bytes, origin, context);

  const pieces = decode(bytes, {
    contentType: origin.contentType,
    stated: options.encoding,
    onEncoding: (encoding) => (notes.encoding = encoding),
    onWarning: (warning) => warn(context, warning),
  });
  const text = new TextStream(pieces, () => bytes.fraction, given.signal);
  const head = await text.start();
  // An empty file is more likely a failed export than a wish to empty the store.
  if (!head.trim() && origin.kind === 'file') throw new DataError('parse', phrase('The file is empty.'));
  const type = (notes.type = options.type ?? likelyFormat(head, origin));
  const streamReader =
    builtInFormats.reader.has(type) && head.trim() && !isFenced(head) && STREAM_READERS[type];
  if (streamReader) {
    checkText(head);
    return finishRead(await (await streamReader())(text, context), context);
  }
  const all = await text.all((fraction) => given.onProgress?.(fraction * 0.4));
  const onProgress = (fraction: number): void => given.onProgress?.(0.4 + fraction * 0.6);
  return readReply(joined(all), proxy, { ...given, pieces: all, onProgress }, type, notes);
}
