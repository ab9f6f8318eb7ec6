// The zip file that a workbook is. Its parts are unpacked as they are read, and never held whole.
import { DataError } from '../../../base/data-error.js';
import { checkLimit } from '../../../base/limits.js';
import { phrase } from '../../../base/phrase.js';

interface Entry {
  flags: number;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  offset: number;
}

const SIGNATURE = { local: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, wideEnd: 0x07064b50 };
const END_LENGTH = 22;
/** Stands for a number that is in the Zip64 record instead. */
const WIDE = 0xffffffff;
const ENCRYPTED = 1;
const STORED = 0;
const DEFLATED = 8;
/** Deflate shrinks data up to a thousandfold, and what one piece unpacks to is held at once. */
const PACKED_PIECE = 2 ** 13;
/** A workbook has a few parts for each sheet and picture. */
const MOST_PARTS = 65_535;

export const damaged = (cause?: unknown): DataError =>
  new DataError('parse', phrase('The workbook is damaged or cut short.'), { cause });

export const encrypted = (): DataError =>
  new DataError('parse', phrase('The workbook is encrypted. Save a copy without a password.'));

export const notWorkbook = (): DataError =>
  new DataError('parse', phrase('The zip file is not an xlsx workbook. Unpack it, and open a file from it.'));

/** Names are not case-sensitive, and some programs write them as Windows paths. */
const keyOf = (path: string): string => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

function readEntries(bytes: Uint8Array, view: DataView): Map<string, Entry> {
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const wide = (at: number): number => Number(view.getBigUint64(at, true));
  // A comment of up to 65,535 bytes may follow the last record.
  let end = bytes.length - END_LENGTH;
  while (long(end) !== SIGNATURE.end) if (bytes.length - END_LENGTH - --end > 0xffff) throw damaged();
  const wideEnd = end >= 20 && long(end - 20) === SIGNATURE.wideEnd ? wide(end - 12) : undefined;
  const count = wideEnd === undefined ? short(end + 10) : wide(wideEnd + 32);
  if (count > MOST_PARTS) throw notWorkbook();

  const entries = new Map<string, Entry>();
  const decoder = new TextDecoder();
  let at = wideEnd === undefined ? long(end + 16) : wide(wideEnd + 48);
  for (let index = 0; index < count; index++) {
    if (long(at) !== SIGNATURE.entry) throw damaged();
    const extras = at + 46 + short(at + 28);
    const extrasEnd = extras + short(at + 30);
    const numbers = [long(at + 24), long(at + 20), long(at + 42)];
    if (numbers.includes(WIDE)) {
      let extra = extras;
      while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
      for (let from = extra + 4, place; (place = numbers.indexOf(WIDE)) >= 0; from += 8)
        numbers[place] = wide(from);
    }
    const [size, packedSize, offset] = numbers;
    const entry = { flags: short(at + 8), method: short(at + 10), crc: long(at + 16) };
    entries.set(keyOf(decoder.decode(bytes.subarray(at + 46, extras))), {
      ...entry,
      size,
      packedSize,
      offset,
    });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

/** A part in gzip's wrapping, so that the platform checks its length and checksum as it unpacks it. */
function* asGzip(data: Uint8Array, { method, crc, size }: Entry): Generator<Uint8Array, void> {
  yield Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0);
  for (let at = 0; at < data.length; at += PACKED_PIECE) {
    const piece = data.subarray(at, at + PACKED_PIECE);
    const { length } = piece;
    if (method === STORED) yield Uint8Array.of(0, length, length >> 8, ~length, ~length >> 8);
    yield piece;
  }
  if (method === STORED) yield Uint8Array.of(1, 0, 0, 0xff, 0xff);
  yield Uint8Array.from([crc, size].flatMap((number) => [number, number >> 8, number >> 16, number >> 24]));
}

export class Archive {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #entries: Map<string, Entry>;
  #unpackedSize = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      this.#entries = readEntries(bytes, this.#view);
    } catch (error) {
      // A record that points outside the file.
      throw error instanceof RangeError ? damaged(error) : error;
    }
  }

  has(path: string): boolean {
    return this.#entries.has(keyOf(path));
  }

  /** How many bytes a part says it unpacks to. */
  sizeOf(path: string): number {
    return this.#entries.get(keyOf(path))?.size ?? 0;
  }

  /** The bytes of a part. All that is unpacked from one archive counts towards `limits.fileSize`. */
  async *read(path: string): AsyncGenerator<Uint8Array, void> {
    const entry = this.#entries.get(keyOf(path));
    if (!entry) throw damaged();
    if (entry.flags & ENCRYPTED) throw encrypted();
    checkLimit('fileSize', this.#unpackedSize + entry.size, 'Unpacked, the file');
    const pieces = asGzip(this.#dataOf(entry), entry);
    const source = new ReadableStream<BufferSource>({
      pull(controller) {
        const { value } = pieces.next();
        if (value) controller.enqueue(value as BufferSource);
        else controller.close();
      },
    });
    const reader = source.pipeThrough(new DecompressionStream('gzip')).getReader();
    try {
      for (let size = 0; ;) {
        const { value } = await reader.read().catch((cause: unknown) => Promise.reject(damaged(cause)));
        if (!value) return;
        size += value.length;
        this.#unpackedSize += value.length;
        if (size > entry.size)
          throw new DataError(
            'parse',
            phrase('The workbook is damaged: it unpacks to more than it declares.'),
          );
        yield value;
      }
    } finally {
      // A stream that has failed rejects again.
      reader.cancel().catch(() => {});
    }
  }

  #dataOf({ offset, packedSize, method }: Entry): Uint8Array {
    const view = this.#view;
    if (offset + 30 > view.byteLength || view.getUint32(offset, true) !== SIGNATURE.local) throw damaged();
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    if (start + packedSize > view.byteLength || (method !== STORED && method !== DEFLATED)) throw damaged();
    return this.#bytes.subarray(start, start + packedSize);
  }
}
