// Reads text from where it has turned out not to be UTF-8. It works in blocks of a fixed size, so that the
// way in which the bytes arrive makes no difference.
import { phrase } from '../../../base/phrase.js';
import { concat, type ByteStream } from '../byte-stream.js';
import type { DecodeOptions } from '../decode.js';
import type { Detected } from './detect.js';

const WESTERN = 'windows-1252';
/** In bytes. The longer sample is for when the shorter leaves doubt. */
const BLOCK = 2 ** 16;
const SAMPLES = [BLOCK, 2 ** 20];
const MOST_WORDS = 300;
const LONGEST_WORD = 48;
/** In bits: the lead that needs no warning, and the one that needs no longer sample. */
const SURE = 6;
const SURE_OF_WESTERN = 3;
const SETTLED = 20;

/** In text that has a character for each byte. No encoding has these ASCII signs inside a character. */
const WORD = /[^\0-/:-?]+/g;
/** What two bytes of another encoding give when they happen to be UTF-8. */
const BY_CHANCE = /[\u0180-\u0217\u021c-\u02ff\u0500-\u05cf\u0700-\u07ff]/;
/** No Western word has such a run, but Chinese or Russian read as Windows-1252 has little else. */
const GARBLED = /(?!(.)\1)[\x81-\xff\u0152-\u0192]{6}/;
/** What an encoding that is not detected, such as DOS's or the old Mac's, gives: a control, or a stray inside a word. */
const STRAY = /\p{L}*(?:[\x80-\x9f]|[a-z]{2}[ŠŽŒŸ]|[A-Za-z][„‹›†‡‰ˆ˜\u0370-\u06ff][a-z]{2})\p{L}*/u;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const asWestern = (bytes: Uint8Array): string => new TextDecoder(WESTERN).decode(bytes, { stream: true });
const timesIn = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function asUtf8(bytes: Uint8Array): string | undefined {
  const text = utf8.decode(bytes);
  return text.includes('\ufffd') || (text.length < 3 && BY_CHANCE.test(text)) ? undefined : text;
}

/** Whether the text is UTF-8 in which a character was cut short. */
const isDamaged = (text: string): boolean =>
  timesIn(text, /[\u0400-\u04ff\u3000-\ud7a3]/g) > timesIn(text, /\ufffd/g) * 2;

/** The distinct words that are not UTF-8, and by how many those that are outnumber them. */
function survey(bytes: Uint8Array): { words: Uint8Array[]; soundness: number } {
  const words = new Map<string, Uint8Array>();
  let soundness = 0;
  for (const { 0: text, index } of asWestern(bytes).matchAll(WORD)) {
    const first = text.search(/[^\0-\x7f]/);
    if (first < 0) continue;
    const word = bytes.subarray(index, index + text.length);
    const isSound = asUtf8(word.subarray(first)) !== undefined || isDamaged(utf8.decode(word));
    soundness += isSound ? 1 : -1;
    const from = Math.max(0, first - 8);
    if (!isSound) words.set(text, word.subarray(from, from + LONGEST_WORD));
    if (words.size === MOST_WORDS) break;
  }
  return { words: [...words.values()], soundness };
}

/** Windows-1252, but for what is plainly UTF-8. */
function readWestern(bytes: Uint8Array): string {
  return asWestern(bytes).replace(/[^\0-\x7f]{2,}/g, (run, at: number) => {
    if (!/[\xc2-\xf4][^\xc0-\xff]/.test(run)) return run;
    const part = bytes.subarray(at, at + run.length);
    return asUtf8(part) ?? (isDamaged(utf8.decode(part)) ? utf8.decode(part) : run);
  });
}

/** Each word as UTF-8 if it is that, and otherwise by `decoder`. */
function readMixed(bytes: Uint8Array, decoder: TextDecoder): string {
  return asWestern(bytes).replace(WORD, (text, at: number) => {
    if (!/[^\0-\x7f]/.test(text)) return text;
    const word = bytes.subarray(at, at + text.length);
    return asUtf8(word) ?? decoder.decode(word);
  });
}

/** Where the last whole word ends, or failing that the last character of UTF-8 starts. */
function endOf(bytes: Uint8Array): number {
  const end = bytes.findLastIndex((byte) => byte < 0x30) + 1;
  if (end > 0) return end;
  const start = bytes.findLastIndex((byte) => byte >> 6 !== 0b10);
  return start > 0 ? start : bytes.length;
}

async function* blocksOf(stream: ByteStream): AsyncGenerator<Uint8Array> {
  for (let block; (block = await stream.take(BLOCK)).length > 0;) {
    const end = block.length < BLOCK ? block.length : endOf(block);
    stream.unread(block.subarray(end));
    yield block.subarray(0, end);
  }
}

export interface Before {
  /** The end of the text so far. */
  text: string;
  /** How many more bytes than characters it has had, which is none for ASCII. */
  sound: number;
}

/** Once the text has been UTF-8 for a while, it stays that up to its first fault. */
async function* upToFault(stream: ByteStream, before: Before): AsyncGenerator<string> {
  const block = (await stream.read())!;
  const text = utf8.decode(block);
  let [index, end] = [-1, -3];
  // The text may have the replacement character as such.
  do {
    const from = index + 1;
    index = text.indexOf('\ufffd', from);
    end += 3 + new TextEncoder().encode(text.slice(from, index)).length;
  } while (block[end] === 0xef && block[end + 1] === 0xbf && block[end + 2] === 0xbd);
  stream.unread(block.subarray(end));
  before.sound += end - index;
  before.text = (before.text + text.slice(0, index)).slice(-8);
  yield text.slice(0, index);
}

/** A one-file build may be without the detector. Then only a lone accent is taken for granted. */
async function detectIn(words: readonly Uint8Array[], westernOdds: number): Promise<Detected> {
  try {
    return await (await import('./detect.js')).detect(words, westernOdds);
  } catch {
    const example = words.map(asWestern).find((word) => /[^\0-\x7f]{3}/.test(word)) ?? '';
    return { encoding: WESTERN, lead: Infinity, isGarbled: example !== '', example };
  }
}

async function judge(stream: ByteStream, before: Before): Promise<Detected & { isMixed: boolean }> {
  const start = new TextEncoder().encode(/[a-z]*$/i.exec(before.text)![0]);
  for (let round = 0; ; round++) {
    const sample = await stream.peek(SAMPLES[round]);
    const isAll = sample.length < SAMPLES[round];
    const { words, soundness } = survey(concat([start, isAll ? sample : sample.subarray(0, endOf(sample))]));
    const isMixed = soundness + before.sound >= 0 || before.sound > 20;
    const detected = await detectIn(words, isMixed ? 6 : 0);
    const isSettled = isAll || detected.lead >= SETTLED || words.length > 20;
    if (isSettled || round === SAMPLES.length - 1) return { ...detected, isMixed };
  }
}

/** With no `before`, the text is said to be Windows-1252, and is read as that whatever it looks like. */
export async function* readLegacy(
  stream: ByteStream,
  { onEncoding, onWarning }: DecodeOptions,
  before?: Before,
): AsyncGenerator<string> {
  if (before?.sound) yield* upToFault(stream, before);
  const found = before && (await judge(stream, before));
  const encoding = found?.encoding ?? WESTERN;
  const isWestern = encoding === WESTERN;
  let hasWarned = false;
  const doubt = (text: string | undefined): void => {
    if (hasWarned || !text) return;
    hasWarned = true;
    onWarning?.(
      phrase(
        'The text was read as {encoding}, which may be wrong. If "{text}" looks garbled, set reader.encoding.',
        {
          encoding,
          text,
        },
      ),
    );
  };
  if (!found?.isMixed || !isWestern) onEncoding?.(encoding);
  if (found && (found.isGarbled || found.lead < (isWestern ? SURE_OF_WESTERN : SURE))) doubt(found.example);
  if (found && !isWestern && (found.isMixed || before.sound > 0)) {
    onWarning?.(phrase('Part of the text was read as UTF-8, and part as {encoding}.', { encoding }));
  }

  const decoder = new TextDecoder(encoding);
  let isFirst = true;
  for await (const block of blocksOf(stream)) {
    let text: string;
    if (found && isWestern) text = readWestern(block);
    else text = found?.isMixed ? readMixed(block, decoder) : decoder.decode(block, { stream: true });
    if (!hasWarned && text.includes('\ufffd')) doubt(/.{0,8}\ufffd.{0,8}/u.exec(text)![0]);
    if (isWestern) doubt(GARBLED.exec(text)?.[0]);
    if (isFirst && found) doubt(STRAY.exec(text.replace(/\p{L}{40,}/gu, ''))?.[0]);
    isFirst = false;
    yield text;
  }
  const rest = decoder.decode();
  doubt(rest);
  yield rest;
}
