// Tells the encoding of words that are not UTF-8, by the one in which they are least surprising.
import { ALPHABETS, costInAlphabet } from './alphabets.js';
import { costInIdeographs, IDEOGRAPHS } from './ideographs.js';

export interface Detected {
  encoding: string;
  /** By how many bits it beats the next encoding that gives other text. */
  lead: number;
  /** Whether even the best reading is unlike any language. */
  isGarbled: boolean;
  /** A word as it is read, which the next encoding reads differently. */
  example: string;
}

/** In bits for a byte. Real text takes 4 to 6. */
const GARBLED = 7.2;

/** Gives nothing for an encoding that the platform lacks. */
function readAll(words: readonly Uint8Array[], encoding: string): string[] | undefined {
  try {
    const decoder = new TextDecoder(encoding);
    // As a stream, without which some versions of Node take Windows-1252 for Latin-1.
    return words.map((word) => decoder.decode(word, { stream: true }) + decoder.decode());
  } catch {
    return undefined;
  }
}

/** `westernOdds` is how much likelier than usual, in bits, Windows-1252 is. */
export function detect(words: readonly Uint8Array[], westernOdds = 0): Detected {
  const readings = [...ALPHABETS, ...IDEOGRAPHS].flatMap((script) => {
    const texts = readAll(words, script.encoding);
    if (!texts) return [];
    const cost =
      'languages' in script
        ? costInAlphabet(texts, script)
        : texts.reduce((sum, text, at) => sum + costInIdeographs(text, words[at], script), 0);
    return { encoding: script.encoding, texts, cost, total: cost + (script.rarity || -westernOdds) };
  });
  const [best, ...others] = readings.sort((a, b) => a.total - b.total);
  const differsIn = ({ texts }: typeof best): number =>
    texts.findIndex((text, at) => text !== best.texts[at]);
  const next = others.find((other) => differsIn(other) >= 0);
  const size = words.reduce((sum, { length }) => sum + length, 0);
  return {
    encoding: best.encoding,
    lead: next ? next.total - best.total : Infinity,
    isGarbled: size > 8 && best.cost > size * GARBLED + 16,
    example: best.texts[next ? differsIn(next) : 0] ?? '',
  };
}
