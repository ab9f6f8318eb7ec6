import { snappyUncompress, type CompressionCodec } from 'hyparquet';
import { DataError } from '../../../base/data-error.js';
import { phrase } from '../../../base/phrase.js';
import { unpackLz4Block } from '../columnar/lz4.js';
import { need, type Reading } from '../columnar/reading.js';
import { unpackZstd } from '../columnar/zstd.js';

/** Fills `output`, exactly. */
type Unpack = (packed: Uint8Array, output: Uint8Array, reading: Reading) => Promise<void> | void;

const GZIP_PIECE = 2 ** 15;

async function unpackGzip(packed: Uint8Array, output: Uint8Array, reading: Reading): Promise<void> {
  let at = 0;
  const source = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at >= packed.length) controller.close();
      else controller.enqueue(packed.subarray(at, (at += GZIP_PIECE)) as BufferSource);
    },
  });
  const reader = source.pipeThrough(new DecompressionStream('gzip')).getReader();
  let filled = 0;
  for (let block; (block = (await reader.read()).value); filled += block.length) {
    output.set(block, filled);
    await reading.pause();
  }
  need(filled === output.length, 'Gzip data ends early.');
}

const CODECS: Partial<Record<CompressionCodec, Unpack>> = {
  SNAPPY: snappyUncompress,
  GZIP: unpackGzip,
  ZSTD: (packed, output, reading) => reading.run(unpackZstd(packed, output)),
  LZ4_RAW: (packed, output, reading) => reading.run(unpackLz4Block(packed, output)),
};

const NAMES: Partial<Record<CompressionCodec, string>> = { BROTLI: 'Brotli', LZ4: 'Hadoop LZ4' };

export function checkCodec(codec: CompressionCodec | undefined): void {
  need(codec, 'A column names no known codec.');
  if (codec === 'UNCOMPRESSED' || CODECS[codec]) return;
  throw new DataError(
    'parse',
    phrase(
      'The file is compressed with {codec}, which cannot be read. Save it with Snappy, gzip or Zstandard.',
      {
        codec: NAMES[codec] ?? codec,
      },
    ),
  );
}

export async function unpack(
  codec: CompressionCodec,
  packed: Uint8Array,
  size: number,
  reading: Reading,
): Promise<Uint8Array> {
  if (codec === 'UNCOMPRESSED') {
    need(packed.length === size, 'A page has two sizes.');
    return packed;
  }
  const output = new Uint8Array(size);
  if (size > 0) await CODECS[codec]!(packed, output, reading);
  return output;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** Signed, as a page's header has it. */
export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[at]) & 255];
  return ~crc;
}
