import { DataError } from '../data-error.js';

const BYTE_ORDER_MARKS = [
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-32le', 0xff, 0xfe, 0, 0],
  ['utf-32be', 0, 0, 0xfe, 0xff],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
] as const;

/** UTF-16 with no mark shows by the zero half of every ASCII character. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 400);
  // So does many a header of a zip archive.
  if (String.fromCharCode(...head.subarray(0, 3)) === 'PK\x03') return undefined;
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= Math.max(head.length / 16, Math.min(...zeros) * 4)) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** `TextDecoder` has no UTF-32. */
function fromUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, isLittleEndian);
    text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}

function decoderFor(label: string | undefined): TextDecoder | undefined {
  try {
    return label ? new TextDecoder(label) : undefined;
  } catch {
    return undefined;
  }
}

/** As a stream, because some versions of Node otherwise take Windows-1252 for Latin-1. */
const run = (decoder: TextDecoder, bytes: Uint8Array): string =>
  decoder.decode(bytes, { stream: decoder.encoding === 'windows-1252' });

/** UTF-8 into which an older program has written a few characters of its own. */
function fromMixed(bytes: Uint8Array): string {
  const [modern, legacy] = [new TextDecoder(), new TextDecoder('windows-1252')];
  // Each byte is one character of this, so their positions agree.
  return run(legacy, bytes).replace(/[\u0080-\uffff]+/g, (characters, at: number) => {
    const text = modern.decode(bytes.subarray(at, at + characters.length));
    return text.includes('\ufffd') ? characters : text;
  });
}

/**
 * Reads text by its byte-order mark, or else the `stated` encoding, or else what the content type or an XML
 * declaration says. Servers call everything UTF-8, so bytes that are not are read as Windows-1252.
 */
export function decode(bytes: Uint8Array, contentType: string | null, stated?: string): string {
  const marked = BYTE_ORDER_MARKS.find(([, ...mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  if (marked?.startsWith('utf-32')) return fromUtf32(bytes, marked === 'utf-32le');
  if (stated && !decoderFor(stated)) throw new DataError('config', `There is no encoding "${stated}".`);
  const certain = decoderFor(marked ?? stated ?? unmarkedUtf16(bytes));
  if (certain) return run(certain, bytes);

  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = [
    /charset="?([\w-]+)/i.exec(contentType ?? '')?.[1],
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    /^\s*<\?xml[^>]*encoding=["'](?!utf-16)([\w-]+)/i.exec(head)?.[1],
  ]
    .map(decoderFor)
    .find((decoder) => decoder && decoder.encoding !== 'utf-8');
  if (declared) return run(declared, bytes);

  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return text;
  let soundness = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) soundness += code === 0xfffd ? -1 : 1;
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return soundness < 0 ? run(new TextDecoder('windows-1252'), bytes) : fromMixed(bytes);
  }
}
