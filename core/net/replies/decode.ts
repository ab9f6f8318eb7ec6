import { DataError } from '../../base/data-error.js';
import { phrase, type Phrase } from '../../base/phrase.js';
import { PIECE, type ByteStream } from './byte-stream.js';

/** In bytes. */
const HEAD = 400;
const TRIAL = 1000;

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

/** Where the last whole character of UTF-8 ends. A character's first byte says how many it has. */
function wholeLength(piece: Uint8Array): number {
  const back = [0xc0, 0xe0, 0xf0].findIndex((least, index) => piece[piece.length - 1 - index] >= least);
  return piece.length - 1 - back;
}

/** Reads UTF-8 for as long as that is what the bytes are. */
async function* unlabelled(stream: ByteStream, options: DecodeOptions): AsyncGenerator<string> {
  const strict = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });
  const read = (bytes: Uint8Array): string | undefined => {
    try {
      return strict.decode(bytes);
    } catch {
      return undefined;
    }
  };
  /** The end of the text so far, and how many more bytes than characters it has had. */
  const before = { text: '', sound: 0 };
  for (let block; (block = await stream.read(PIECE));) {
    let end = wholeLength(block);
    let text = read(block.subarray(0, end));
    if (!before.sound && text?.length !== block.length) {
      // A few bytes of another encoding may be UTF-8 by chance, so the first that are not ASCII must be so for a while.
      end = block.findIndex((byte) => byte > 127);
      if (end === 0) {
        stream.unread(block);
        block = await stream.take(TRIAL);
        end = block.length < TRIAL ? block.length : wholeLength(block);
      }
      text = read(block.subarray(0, end));
    } else if (end === 0 && block.length > 0) {
      stream.unread(block);
      block = await stream.take(block[0] < 0xe0 ? 2 : block[0] < 0xf0 ? 3 : 4);
      text = read(block.subarray(0, (end = block.length)));
    }
    if (text === undefined) {
      stream.unread(block);
      return yield* (await import('./legacy/read-legacy.js')).readLegacy(stream, options, before);
    }
    stream.unread(block.subarray(end));
    before.sound += end - text.length;
    before.text = (before.text + text.slice(-8)).slice(-8);
    yield text;
  }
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
 * declaration says. Servers call everything UTF-8, so the encoding of bytes that are not is detected.
 */
export async function* decode(stream: ByteStream, options: DecodeOptions): AsyncGenerator<string> {
  const { contentType, stated, onEncoding } = options;
  const bytes = await stream.peek(HEAD);
  const marked = BYTE_ORDER_MARKS.find(([, ...mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  if (marked?.startsWith('utf-32')) {
    onEncoding?.(marked);
    return yield* (await import('./known-encoding.js')).asUtf32(stream, marked === 'utf-32le');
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
  // Some servers say that of every file.
  if (!stated && decoder?.encoding === 'windows-1252' && options.onWarning)
    return yield* (await import('./legacy/read-legacy.js')).readLegacy(stream, options);
  yield* decoder
    ? (await import('./known-encoding.js')).withDecoder(stream, decoder)
    : unlabelled(stream, options);
}
