// Ranks texts in a locale's collation with few calls to the collator. A radix sort on the letters' base
// order comes close to it; the collator then checks every neighbour and mends what is out of place, so
// the result is always the collator's own.
import { radixSort, sequenceOf } from './radix-sort.js';

type Compare = (a: string, b: string) => number;

/** Beyond this many characters, what is still tied is left to the collator. */
const MAX_DEPTH = 64;

/** For each UTF-16 unit in the texts, its place from 1 among them, ignoring case and accents. */
function letterWeights(texts: readonly string[], locale: string | undefined): [Uint16Array, number] {
  const weights = new Uint16Array(0x10000);
  const letters: string[] = [];
  for (const text of texts) {
    for (let at = Math.min(text.length, MAX_DEPTH) - 1; at >= 0; at--) {
      const code = text.charCodeAt(at);
      if (weights[code] === 0) {
        weights[code] = 1;
        letters.push(text[at]);
      }
    }
  }
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  let weight = 0;
  letters.sort(compare).forEach((letter, index) => {
    if (index === 0 || compare(letters[index - 1], letter) !== 0) weight++;
    weights[letter.charCodeAt(0)] = weight;
  });
  return [weights, weight];
}

function presort(texts: readonly string[], locale: string | undefined, compare: Compare): Uint32Array {
  const [weights, heaviest] = letterWeights(texts, locale);
  const base = heaviest + 2;
  // As many letters as a double holds exactly.
  const lettersPerKey = Math.floor(52 / Math.log2(base));
  const order = sequenceOf(texts.length);
  const keys = new Float64Array(texts.length);

  function fillKeys(from: number, to: number, depth: number): boolean {
    let hasLetters = false;
    for (let index = from; index < to; index++) {
      const text = texts[order[index]];
      let key = 0;
      for (let at = depth; at < depth + lettersPerKey; at++) {
        key = key * base + (at < text.length ? weights[text.charCodeAt(at)] : 0);
      }
      keys[order[index]] = key;
      hasLetters ||= key !== 0;
    }
    return hasLetters;
  }

  function sortRange(from: number, to: number, depth: number): void {
    if (depth > MAX_DEPTH || !fillKeys(from, to, depth)) {
      if (to - from > 8)
        order.subarray(from, to).sort((a, b) => (texts[a] === texts[b] ? 0 : compare(texts[a], texts[b])));
      return;
    }
    radixSort(order, keys, 1, from, to);
    for (let start = from, end = from; start < to; start = end) {
      while (end < to && keys[order[end]] === keys[order[start]]) end++;
      if (end - start > 1) sortRange(start, end, depth + lettersPerKey);
    }
  }
  if (texts.length > 1) sortRange(0, texts.length, 0);
  return order;
}

/** An insertion sort that searches backwards in growing steps. Gives up if the order is far from right. */
function mend(order: Uint32Array, compare: (a: number, b: number) => number): boolean {
  let movesLeft = order.length * 500;
  for (let next = 1; next < order.length && movesLeft > 0; next++) {
    const item = order[next];
    if (compare(order[next - 1], item) <= 0) continue;
    let high = next - 1;
    let low = high - 1;
    for (let step = 2; low >= 0 && compare(order[low], item) > 0; step *= 2) [high, low] = [low, low - step];
    for (low = Math.max(low, -1); high - low > 1;) {
      const middle = (low + high) >> 1;
      if (compare(order[middle], item) > 0) high = middle;
      else low = middle;
    }
    order.copyWithin(high + 1, high, next);
    order[high] = item;
    movesLeft -= next - high;
  }
  return movesLeft > 0;
}

/** The rank of each text. Those that the collator holds equal share one. */
export function rankTexts(texts: readonly string[], locale: string | undefined): Uint32Array {
  const { compare } = new Intl.Collator(locale);
  const order = presort(texts, locale, compare);
  let hasEquals = false;
  const compareAt = (a: number, b: number): number => {
    if (texts[a] === texts[b]) return 0;
    const result = compare(texts[a], texts[b]);
    hasEquals ||= result === 0;
    return result;
  };
  if (!mend(order, compareAt)) order.set([...order].sort(compareAt));

  const ranks = new Uint32Array(texts.length);
  for (let index = 1; index < order.length; index++) {
    const [a, b] = [texts[order[index - 1]], texts[order[index]]];
    const isEqual = a === b || (hasEquals && compare(a, b) === 0);
    ranks[order[index]] = isEqual ? ranks[order[index - 1]] : index;
  }
  return ranks;
}
