// Reads text whose encoding is marked, stated or declared. Most replies are plain UTF-8, and need none of it.
import { concat, PIECE, type ByteStream } from './byte-stream.js';

/** Gives `read` the bytes a piece at a time. What lies past a piece's `endOf` starts the next. */
async function* inPieces(
  bytes: ByteStream,
  read: (piece: Uint8Array) => string,
  endOf = (piece: Uint8Array): number => piece.length,
): AsyncGenerator<string> {
  let held: Uint8Array = new Uint8Array(0);
  for (let block; (block = await bytes.read(PIECE));) {
    const piece = held.length > 0 ? concat([held, block]) : block;
    const end = endOf(piece);
    held = piece.subarray(end);
    yield read(piece.subarray(0, end));
  }
  yield read(held);
}

/** Always as a stream, without which some versions of Node take Windows-1252 for Latin-1. */
export async function* withDecoder(bytes: ByteStream, decoder: TextDecoder): AsyncGenerator<string> {
  yield* inPieces(bytes, (piece) => decoder.decode(piece, { stream: true }));
  yield decoder.decode();
}

/** `TextDecoder` has no UTF-32. */
function fromUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const characters: string[] = [];
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, isLittleEndian);
    characters.push(String.fromCodePoint(code > 0x10ffff ? 0xfffd : code));
  }
  return characters.join('');
}

export async function* asUtf32(stream: ByteStream, isLittleEndian: boolean): AsyncGenerator<string> {
  await stream.take(4);
  const read = (piece: Uint8Array): string => fromUtf32(piece, isLittleEndian);
  yield* inPieces(stream, read, ({ length }) => length - (length % 4));
}
