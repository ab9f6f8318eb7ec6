// Writes a zip file. The platform packs each part, several times as fast as a library does: gzip holds the same
// deflated data and checksum as zip.
import { DataError } from '../../../base/data-error.js';

export interface Part {
  packed: Blob;
  crc: number;
  size: number;
}

const POLYNOMIAL = 0xedb88320;
const GZIP_HEADER = 10;
const GZIP_TRAILER = 8;
/** Copying into a blob takes time, so it is done this many bytes at once. */
const BLOB_BYTES = 2 ** 20;

const encoder = new TextEncoder();

const shorts = (...numbers: number[]): number[] =>
  numbers.flatMap((each) => [each & 0xff, (each >>> 8) & 0xff]);
const longs = (...numbers: number[]): number[] => numbers.flatMap((each) => shorts(each, each >>> 16));

/** The product of two polynomials modulo that of CRC-32. The highest bit stands for 1. */
function multiply(a: number, b: number): number {
  let product = 0;
  for (let bit = 1 << 31; bit !== 0; bit >>>= 1) {
    if (a & bit) product ^= b;
    b = b & 1 ? (b >>> 1) ^ POLYNOMIAL : b >>> 1;
  }
  return product;
}

/** The checksum of two pieces together, from that of each and the length of the second. */
function joinedChecksum(first: number, second: number, length: number): number {
  // Each byte that follows multiplies the first by x to the power of 8.
  for (let power = 1 << 23; length > 0; length = Math.floor(length / 2)) {
    if (length % 2) first = multiply(first, power);
    power = multiply(power, power);
  }
  return first ^ second;
}

async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Omit<Part, 'size'>> {
  const reader = stream.getReader();
  const blobs: Blob[] = [];
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0, chunk; (chunk = (await reader.read()).value);) {
    chunks.push(chunk);
    size += chunk.length;
    if (size < BLOB_BYTES) continue;
    blobs.push(new Blob(chunks.splice(0)));
    size = 0;
  }
  const gzip = new Blob([...blobs, ...chunks]);
  const trailer = new DataView(await gzip.slice(-GZIP_TRAILER).arrayBuffer());
  return { packed: gzip.slice(GZIP_HEADER, -GZIP_TRAILER), crc: trailer.getUint32(0, true) };
}

export class PartWriter {
  readonly #stream = new CompressionStream('gzip');
  readonly #writer = this.#stream.writable.getWriter();
  readonly #result = collect(this.#stream.readable);
  #size = 0;

  async write(text: string): Promise<void> {
    const bytes = encoder.encode(text);
    this.#size += bytes.length;
    // A zip file without Zip64 counts in 32 bits, and `start` has yet to come.
    if (this.#size >= 2 ** 32 - 2 ** 16)
      throw new DataError('limit', 'The sheet would be more than 4 GB. Export CSV instead.');
    await this.#writer.write(bytes);
  }

  /** `start` goes before all that was written. It must be under 65,536 bytes: one block that is not compressed. */
  async finish(start: string, end: string): Promise<Part> {
    const head = new PartWriter();
    await Promise.all([head.write(start), this.write(end)]);
    const [first, rest] = await Promise.all([head.#close(), this.#close()]);
    const block = Uint8Array.from([0, ...shorts(first.size, ~first.size)]);
    return {
      packed: new Blob([block, start, rest.packed]),
      crc: joinedChecksum(first.crc, rest.crc, rest.size),
      size: first.size + rest.size,
    };
  }

  async #close(): Promise<Part> {
    await this.#writer.close();
    return { ...(await this.#result), size: this.#size };
  }
}

/** The paths are ASCII. */
export function zipOf(parts: ReadonlyMap<string, Part>, type: string): Blob {
  const [version, flags, deflated, time, firstOf1980] = [20, 0, 8, 0, 33];
  const body: BlobPart[] = [];
  const directory: number[] = [];
  let offset = 0;
  for (const [path, { packed, crc, size }] of parts) {
    const name = encoder.encode(path);
    const facts = [
      ...shorts(version, flags, deflated, time, firstOf1980),
      ...longs(crc, packed.size, size),
      ...shorts(name.length, 0),
    ];
    const header = Uint8Array.from([...longs(0x04034b50), ...facts, ...name]);
    // The zeros are its comment, disk and attributes.
    directory.push(
      ...longs(0x02014b50),
      ...shorts(version),
      ...facts,
      ...shorts(0, 0, 0),
      ...longs(0, offset),
      ...name,
    );
    body.push(header, packed);
    offset += header.length + packed.size;
  }
  const end = [
    ...longs(0x06054b50),
    ...shorts(0, 0, parts.size, parts.size),
    ...longs(directory.length, offset),
    ...shorts(0),
  ];
  return new Blob([...body, Uint8Array.from([...directory, ...end])], { type });
}
