import { DataError } from '../../base/data-error.js';
import { phrase, type Phrase } from '../../base/phrase.js';
import { concat, type ByteStream } from './byte-stream.js';

/** In bytes. */
const PIECE = 2 ** 18;
const HEAD = 400;

const BYTE_ORDER_MARKS = [
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-32le', 0xff, 0xfe, 0, 0],
  ['utf-32be', 0, 0, 0xfe, 0xff],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
] as const;

/** UTF-16 with no mark shows by the zero half of every ASCII character. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  // So does many a header of a zip archive.
  if (String.fromCharCode(...head.subarray(0, 3)) === 'PK\x03') return undefined;
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= Math.max(head.length / 16, Math.min(...zeros) * 4)) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decoderFor(label: string | undefined): TextDecoder | undefined {
  try {
    return label ? new TextDecoder(label) : undefined;
  } catch {
    return undefined;
  }
}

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
async function* withDecoder(bytes: ByteStream, decoder: TextDecoder): AsyncGenerator<string> {
  yield* inPieces(bytes, (piece) => decoder.decode(piece, { stream: true }));
  yield decoder.decode();
}

/** Where the last character starts. In UTF-8, its other bytes start with the bits 10. */
function lastCharacterIn(piece: Uint8Array): number {
  if (piece[piece.length - 1] < 0x80) return piece.length;
  const at = piece.findLastIndex((byte) => byte >> 6 !== 0b10);
  return at >= Math.max(0, piece.length - 4) ? at : piece.length;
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

/** For bytes that nothing labels, or that are labelled UTF-8, in pieces that split no character. */
function unlabelledReader(): (piece: Uint8Array) => string {
  const modern = new TextDecoder('utf-8', { ignoreBOM: true });
  const strict = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });
  const legacy = new TextDecoder('windows-1252');
  /** By how many the sound UTF-8 characters so far outnumber the faults. */
  let soundness = 0;
  return (piece) => {
    try {
      if (soundness >= 0) return strict.decode(piece);
    } catch {
      // Some of it is not UTF-8.
    }
    const guess = modern.decode(piece);
    for (let at = 0; at < guess.length; at++) {
      const code = guess.charCodeAt(at);
      if (code > 127) soundness += code === 0xfffd ? -1 : 1;
    }
    const text = legacy.decode(piece, { stream: true });
    if (soundness < 0) return text;
    // UTF-8 into which an older program has written a few characters. Each byte is one character of `text`.
    return text.replace(/[\u0080-\uffff]+/g, (characters, at: number) => {
      const sound = modern.decode(piece.subarray(at, at + characters.length));
      return sound.includes('\ufffd') ? characters : sound;
    });
  };
}

export interface DecodeOptions {
  contentType?: string | null;
  /** The encoding that the user names. */
  stated?: string;
  /** Hears which encoding the text is read in. */
  onEncoding?: (encoding: string) => void;
  onWarning?: (warning: Phrase) => void;
}

/**
 * Reads text by its byte-order mark, or else the `stated` encoding, or else what the content type or an XML
 * declaration says. Servers call everything UTF-8, so bytes that are not are read as Windows-1252.
 */
export async function* decode(
  stream: ByteStream,
  { contentType, stated, onEncoding }: DecodeOptions,
): AsyncGenerator<string> {
  const bytes = await stream.peek(HEAD);
  const marked = BYTE_ORDER_MARKS.find(([, ...mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  if (marked?.startsWith('utf-32')) {
    onEncoding?.(marked);
    for (let skipped = 0; skipped < 4; skipped++) await stream.read(1);
    const read = (piece: Uint8Array): string => fromUtf32(piece, marked === 'utf-32le');
    return yield* inPieces(stream, read, ({ length }) => length - (length % 4));
  }
  if (stated && !decoderFor(stated))
    throw new DataError('config', phrase('There is no encoding "{encoding}".', { encoding: stated }));
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const decoder =
    decoderFor(marked ?? stated ?? unmarkedUtf16(bytes)) ??
    [
      /charset="?([\w-]+)/i.exec(contentType ?? '')?.[1],
      // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
      /^\s*<\?xml[^>]*encoding=["'](?!utf-16)([\w-]+)/i.exec(head)?.[1],
    ]
      .map(decoderFor)
      .find((declared) => declared && declared.encoding !== 'utf-8');
  onEncoding?.(decoder?.encoding ?? 'utf-8');
  yield* decoder ? withDecoder(stream, decoder) : inPieces(stream, unlabelledReader(), lastCharacterIn);
}
