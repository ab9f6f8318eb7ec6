// Files that are not text. The reader of each is loaded on demand.
import { DataError } from '../../base/data-error.js';
import { checkLimit } from '../../base/limits.js';
import { phrase } from '../../base/phrase.js';
import { paced, type Steps } from '../../base/steps.js';
import { ByteStream } from '../../net/replies/byte-stream.js';
import type { BinaryFormat, Origin } from './likely-format.js';
import { readBytes } from './read-bytes.js';
import { finishRead } from './read-reply.js';
import type { ReadContext } from './reader.js';
import type { ResultSet } from './result-set.js';

/** `bytes` is the whole file, from the start of a buffer of its own. */
export type BinaryReader = (bytes: Uint8Array<ArrayBuffer>, context: ReadContext) => Promise<ResultSet>;

const READERS: Record<Exclude<BinaryFormat, 'gzip'>, () => Promise<BinaryReader>> = {
  xlsx: async () => (await import('./xlsx/read-xlsx.js')).readXlsx,
  parquet: async () => (await import('./parquet/read-parquet.js')).readParquet,
  arrow: async () => (await import('./arrow/read-arrow.js')).readArrow,
};

/** How much of a load's progress is getting the bytes. */
const ARRIVAL_SHARE = 0.3;
/** Gzip shrinks data up to a thousandfold, and what one piece unpacks to is held at once. */
const PACKED_PIECE = 2 ** 15;

function unpacked(packed: ByteStream): ByteStream {
  let failure: unknown;
  const source = new ReadableStream<BufferSource>({
    async pull(controller) {
      const block = await packed
        .read(PACKED_PIECE)
        .catch((error: unknown) => Promise.reject((failure = error)));
      if (block) controller.enqueue(block as BufferSource);
      else controller.close();
    },
  });
  const reader = source.pipeThrough(new DecompressionStream('gzip')).getReader();
  let size = 0;
  const next = async (): Promise<Uint8Array | undefined> => {
    const { value } = await reader.read().catch((cause: unknown) => {
      throw (
        failure ??
        new DataError(
          'parse',
          phrase('The gzip file is damaged or cut short, or is several gzip files joined together.'),
          { cause },
        )
      );
    });
    checkLimit('fileSize', (size += value?.length ?? 0), 'Unpacked, the file');
    return value;
  };
  return new ByteStream(next, packed);
}

function* join(blocks: readonly Uint8Array[]): Steps<Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(blocks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const block of blocks) {
    bytes.set(block, at);
    yield (at += block.length) / bytes.length;
  }
  return bytes;
}

export async function readBinary(
  format: BinaryFormat,
  bytes: ByteStream,
  origin: Origin,
  context: ReadContext,
): Promise<ResultSet> {
  const { signal, onProgress, notes } = context;
  if (format === 'gzip') {
    // A file can be made that unpacks to itself.
    if (origin.wasPacked) throw new DataError('parse', phrase('The gzip file holds another gzip file.'));
    const name = origin.name.replace(/\.gz(ip)?$/i, '');
    const contentType = origin.contentType.includes('gzip') ? '' : origin.contentType;
    return readBytes(
      unpacked(bytes),
      { name, contentType, kind: 'file', wasPacked: true },
      context.proxy,
      context,
    );
  }
  notes.type = format;
  const loading = READERS[format]();
  // It is awaited below, unless the download fails first.
  loading.catch(() => {});
  const blocks: Uint8Array[] = [];
  for (let block; (block = await bytes.read());) {
    if (blocks.push(block) > 1) onProgress?.(bytes.fraction * ARRIVAL_SHARE);
  }
  if (blocks.length === 0) throw new DataError('parse', phrase('The file is empty.'));
  const whole = await paced(join(blocks.splice(0)), { signal });
  const read = await loading;
  const result = await read(whole, {
    ...context,
    onProgress: (fraction) => onProgress?.(ARRIVAL_SHARE + fraction * (1 - ARRIVAL_SHARE)),
  });
  return finishRead(result, context);
}
