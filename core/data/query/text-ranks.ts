// Ranks texts in a locale's collation with few calls to the collator. A radix sort on the letters' base
// order comes close to it; the collator then checks every neighbour and mends what is out of place, so
// the result is always the collator's own.
import { CHUNK, inChunks, type Steps } from '../../base/steps.js';
import { sequenceOf } from '../table/sequence.js';
import { mergeSort } from './merge-sort.js';
import { radixSort, radixSteps } from './radix-sort.js';

/** Orders two texts, given by their indexes. */
type Compare = (a: number, b: number) => number;

/** Beyond this many characters, what is still tied is left to the collator. */
const MAX_DEPTH = 64;

/** For each UTF-16 unit in the texts, its place from 1 among them, ignoring case and accents. */
function* letterWeights(texts: readonly string[], locale: string | undefined): Steps<[Uint16Array, number]> {
  const weights = new Uint16Array(0x10000);
  const letters: string[] = [];
  yield* inChunks(0, texts.length, (index, end) => {
    for (; index < end; index++) {
      const text = texts[index];
      for (let at = Math.min(text.length, MAX_DEPTH) - 1; at >= 0; at--) {
        const code = text.charCodeAt(at);
        if (weights[code] === 0) {
          weights[code] = 1;
          letters.push(text[at]);
        }
      }
    }
  });
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  let weight = 0;
  letters.sort(compare).forEach((letter, index) => {
    if (index === 0 || compare(letters[index - 1], letter) !== 0) weight++;
    weights[letter.charCodeAt(0)] = weight;
  });
  return [weights, weight];
}

function* presort(
  texts: readonly string[],
  locale: string | undefined,
  compare: Compare,
): Steps<Uint32Array> {
  const [weights, heaviest] = yield* letterWeights(texts, locale);
  const base = heaviest + 2;
  // As many letters as a double holds exactly.
  const lettersPerKey = Math.floor(52 / Math.log2(base));
  const order = sequenceOf(texts.length);
  const keys = new Float64Array(texts.length);
  /** The start and end of each run of texts that agree so far, and how many letters that is. */
  const ties = [0, texts.length, 0];
  let depth = 0;
  let hasLetters: boolean;
  let tieStart: number;
  let runEnd: number;

  function fillKeys(from: number, to: number): void {
    for (let index = from; index < to; index++) {
      const text = texts[order[index]];
      let key = 0;
      for (let at = depth; at < depth + lettersPerKey; at++) {
        key = key * base + (at < text.length ? weights[text.charCodeAt(at)] : 0);
      }
      keys[order[index]] = key;
      hasLetters ||= key !== 0;
    }
  }

  function addTies(from: number, to: number): void {
    for (let end = from + 1; end <= to; end++) {
      if (end < runEnd && keys[order[end]] === keys[order[tieStart]]) continue;
      if (end - tieStart > 1) ties.push(tieStart, end, depth + lettersPerKey);
      tieStart = end;
    }
  }

  for (let done = 0; ties.length > 0;) {
    depth = ties.pop() as number;
    const to = (runEnd = ties.pop() as number);
    const from = (tieStart = ties.pop() as number);
    // Most runs are a few texts, for which steps would cost more than the work.
    const isLong = to - from > CHUNK;
    hasLetters = false;
    if (depth <= MAX_DEPTH) {
      if (isLong) yield* inChunks(from, to, fillKeys);
      else fillKeys(from, to);
    }
    if (hasLetters) {
      if (isLong) yield* radixSteps(order, keys, 1, from, to);
      else radixSort(order, keys, 1, from, to);
      if (isLong) yield* inChunks(from, to, addTies);
      else addTies(from, to);
    } else if (to - from > 8) yield* mergeSort(order.subarray(from, to), compare);
    done += to - from;
    if (done > CHUNK) yield (done = 0);
  }
  return order;
}

/** A part of an insertion sort that searches backwards in growing steps. Gives up if the order is far from right. */
function mend(order: Uint32Array, compare: Compare, from: number, to: number): boolean {
  let movesLeft = CHUNK * 5000;
  for (let next = from; next < to && movesLeft > 0; next++) {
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
export function* rankTexts(texts: readonly string[], locale: string | undefined): Steps<Uint32Array> {
  const { length } = texts;
  const { compare } = new Intl.Collator(locale);
  let hasEquals = false;
  const compareAt: Compare = (a, b) => {
    if (texts[a] === texts[b]) return 0;
    const result = compare(texts[a], texts[b]);
    hasEquals ||= result === 0;
    return result;
  };
  const order = yield* presort(texts, locale, compareAt);
  let isMended = true;
  yield* inChunks(1, length, (from, to) => (isMended &&= mend(order, compareAt, from, to)));
  if (!isMended) yield* mergeSort(order, compareAt);

  const ranks = new Uint32Array(length);
  yield* inChunks(1, length, (index, end) => {
    for (; index < end; index++) {
      const a = texts[order[index - 1]];
      const b = texts[order[index]];
      const isEqual = a === b || (hasEquals && compare(a, b) === 0);
      ranks[order[index]] = isEqual ? ranks[order[index - 1]] : index;
    }
  });
  return ranks;
}
