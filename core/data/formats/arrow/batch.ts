import { CompressionType } from '@uwdata/flechette';
import { unpackLz4Frame } from '../columnar/lz4.js';
import { isCount, need, unpackedSize, type Reading } from '../columnar/reading.js';
import { unpackZstd } from '../columnar/zstd.js';
import type { BatchMessage } from './messages.js';

/** The numbers of the fields, in Arrow's own definition. */
const BATCH = { length: 0, nodes: 1, buffers: 2, compression: 3, viewBufferCounts: 4 };
const CODECS = { [CompressionType.LZ4_FRAME]: unpackLz4Frame, [CompressionType.ZSTD]: unpackZstd };
/** In place of its unpacked size, for a buffer that packing did not shrink. */
const NOT_PACKED = -1;

interface ArrayType<Numbers> {
  new (buffer: ArrayBuffer, offset: number, length: number): Numbers;
  BYTES_PER_ELEMENT: number;
}

/** A batch's arrays and their buffers, which are taken in the order of the schema's fields, parents first. */
export class Batch {
  readonly length: number;
  readonly version: number;
  /** How much memory it takes once it is unpacked. */
  readonly size: number;
  readonly #nodes: { length: number; nullCount: number }[];
  readonly #buffers: Uint8Array[];
  readonly #viewBufferCounts: number[];
  readonly #codec: (typeof CODECS)[keyof typeof CODECS] | undefined;
  readonly #taken = { nodes: 0, buffers: 0, counts: 0 };

  constructor({ header, body, version }: BatchMessage) {
    const pairsIn = (field: number): number[][] =>
      header.items(field, 16).map((at) => {
        const pair = [header.longAt(at), header.longAt(at + 8)];
        need(pair.every(isCount), 'A length is negative.');
        return pair;
      });
    this.version = version;
    this.length = header.long(BATCH.length);
    this.#nodes = pairsIn(BATCH.nodes).map(([length, nullCount]) => ({ length, nullCount }));
    this.#buffers = pairsIn(BATCH.buffers).map(([offset, length]) => {
      need(length === 0 || offset + length <= body.length, 'A buffer runs past its batch.');
      return body.subarray(offset, offset + length);
    });
    this.#viewBufferCounts = header.items(BATCH.viewBufferCounts, 8).map((at) => header.longAt(at));
    const compression = header.table(BATCH.compression);
    this.#codec = compression && CODECS[compression.byte(0) as keyof typeof CODECS];
    need(isCount(this.length) && (this.#codec || !compression), 'A batch has a wrong length or codec.');
    const bytes = this.#buffers.reduce((sum, buffer) => sum + (this.#statedSize(buffer) ?? buffer.length), 0);
    const cells = this.#nodes.reduce((sum, { length }) => sum + length, 0);
    this.size = unpackedSize(bytes, Math.max(cells, this.length));
  }

  async unpack(reading: Reading): Promise<void> {
    if (!this.#codec) return;
    for (const [index, buffer] of this.#buffers.entries()) {
      const size = this.#statedSize(buffer);
      this.#buffers[index] = size === undefined ? buffer.subarray(8) : new Uint8Array(size);
      if (size) await reading.run(this.#codec(buffer.subarray(8), this.#buffers[index]));
    }
  }

  takeNode(): { length: number; nullCount: number } {
    need(this.#taken.nodes < this.#nodes.length, 'A batch has too few arrays.');
    return this.#nodes[this.#taken.nodes++];
  }

  /** The next buffer, which must have that many bytes. */
  takeBytes(least = 0): Uint8Array {
    const bytes = this.#buffers[this.#taken.buffers++];
    need(bytes?.length >= least, 'A buffer is missing or too short.');
    return bytes;
  }

  takeNumbers<Numbers>(Type: ArrayType<Numbers>, length: number): Numbers {
    const size = length * Type.BYTES_PER_ELEMENT;
    let bytes = this.takeBytes(size);
    if (bytes.byteOffset % Type.BYTES_PER_ELEMENT) bytes = bytes.slice(0, size);
    return new Type(bytes.buffer as ArrayBuffer, bytes.byteOffset, length);
  }

  /** The buffers that hold the longer values of an array of views. */
  takeViewBuffers(): Uint8Array[] {
    const count = this.#viewBufferCounts[this.#taken.counts++];
    need(count >= 0 && count <= this.#buffers.length, 'Views have a wrong number of buffers.');
    return Array.from({ length: count }, () => this.takeBytes());
  }

  checkAllTaken(): void {
    const { nodes, buffers } = this.#taken;
    need(
      nodes === this.#nodes.length && buffers === this.#buffers.length,
      'A batch does not fit the schema.',
    );
  }

  /** The unpacked size of a buffer that is packed. */
  #statedSize(buffer: Uint8Array): number | undefined {
    if (!this.#codec || buffer.length === 0) return undefined;
    const size = Number(new DataView(buffer.buffer, buffer.byteOffset, buffer.length).getBigInt64(0, true));
    need(size >= NOT_PACKED, 'A size is negative.');
    return size === NOT_PACKED ? undefined : size;
  }
}
