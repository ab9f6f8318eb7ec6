// A sort usually runs once, on cold code. Each loop has a function of its own, because the engine
// compiles a small function in the middle of its loop far sooner than a large one.
import { CHUNK, finish, inChunks, type Steps } from '../../base/steps.js';

/** Up to this many slots, an insertion sort is the quickest. */
const FEW = 24;
const SMALL = 4096;
/** More buckets than this no longer fit the processor's cache. */
const MOST_BUCKETS = 1 << 18;

/** The slots from `from` up to `start` are sorted already. */
function insertionSort(
  slots: Uint32Array,
  keys: Float64Array,
  sign: number,
  from: number,
  start: number,
  to: number,
): void {
  for (let next = start; next < to; next++) {
    const slot = slots[next];
    const key = keys[slot] * sign;
    let at = next;
    // Written so that NaN, which fails every comparison, comes last.
    for (; at > from && key === key && !(keys[slots[at - 1]] * sign <= key); at--) slots[at] = slots[at - 1];
    slots[at] = slot;
  }
}

/** Working space. Most passes are small, and allocating for each would cost more than the pass. */
class Pass {
  readonly source: Uint32Array;
  readonly buckets: Uint32Array;
  readonly ends: Uint32Array;
  /** The least and the greatest finite key, and 1 if there are others. */
  readonly bounds = new Float64Array(3);

  constructor(length: number) {
    this.source = new Uint32Array(length);
    this.buckets = new Uint32Array(length);
    this.ends = new Uint32Array(Math.min(length, MOST_BUCKETS) + 4);
  }
}

let smallPass: Pass | undefined;

function findBounds(
  { source, bounds }: Pass,
  slots: Uint32Array,
  keys: Float64Array,
  from: number,
  to: number,
): void {
  for (let index = from; index < to; index++) {
    const key = keys[(source[index - from] = slots[index])];
    if (key - key !== 0) bounds[2] = 1;
    else {
      if (key < bounds[0]) bounds[0] = key;
      if (key > bounds[1]) bounds[1] = key;
    }
  }
}

/** Bucket 0 is for -Infinity, 1 to `last` for finite keys, and the next two for Infinity and NaN. */
function assignBuckets(
  { source, buckets, ends, bounds }: Pass,
  keys: Float64Array,
  sign: number,
  length: number,
  last: number,
): void {
  const origin = sign > 0 ? bounds[0] : -bounds[1];
  const span = bounds[1] - bounds[0] || 1;
  for (let index = 0; index < length; index++) {
    const key = keys[source[index]] * sign;
    let bucket: number;
    if (key - key !== 0) bucket = key < 0 ? 0 : key > 0 ? last + 1 : last + 2;
    else if (span === Infinity) bucket = key < 0 ? 1 : 2;
    else bucket = 1 + ((((key - origin) / span) * (last - 1)) | 0);
    buckets[index] = bucket;
    ends[bucket + 1]++;
  }
}

/** Turns counts into starts, and adds to `crowded` the ranges that are too long for an insertion sort. */
function accumulate(ends: Uint32Array, last: number, crowded: number[]): void {
  for (let next = 1; next <= last + 2; next++) {
    const start = ends[next - 1];
    const end = (ends[next] += start);
    if (end - start > FEW && next > 1 && next <= last + 1) crowded.push(start, end);
  }
}

function scatter({ source, buckets, ends }: Pass, length: number, target: Uint32Array): void {
  for (let index = 0; index < length; index++) target[ends[buckets[index]]++] = source[index];
}

function distribute(
  slots: Uint32Array,
  keys: Float64Array,
  sign: number,
  from: number,
  to: number,
  crowded: number[],
): void {
  const length = to - from;
  const pass = length > SMALL ? new Pass(length) : (smallPass ??= new Pass(SMALL));
  const { bounds, ends } = pass;
  bounds[0] = Infinity;
  bounds[1] = -Infinity;
  bounds[2] = 0;
  findBounds(pass, slots, keys, from, to);
  if (bounds[0] === bounds[1] && !bounds[2]) return;

  const last = Math.min(MOST_BUCKETS, length);
  ends.fill(0, 0, last + 4)[0] = from;
  assignBuckets(pass, keys, sign, length, last);
  accumulate(ends, last, crowded);
  scatter(pass, length, slots);
}

/**
 * Sorts a range of slots by their keys: ascending with the sign 1, descending with -1, NaN last. Stable.
 *
 * It is a radix sort from the most significant end, whose digit is a key's place between the least and
 * the greatest. One pass thus does nearly all the work, for fractions as for integers.
 */
export function* radixSteps(
  slots: Uint32Array,
  keys: Float64Array,
  sign = 1,
  from = 0,
  to = slots.length,
): Steps {
  const crowded = to - from > FEW ? [from, to] : [];
  for (let at = 0, done = 0; at < crowded.length; at += 2) {
    distribute(slots, keys, sign, crowded[at], crowded[at + 1], crowded);
    done += crowded[at + 1] - crowded[at];
    if (done > CHUNK) yield (done = 0);
  }
  // Every slot is now within FEW places of its own.
  yield* inChunks(from, to, (start, end) => insertionSort(slots, keys, sign, from, start, end));
}

/** The same without a pause. */
export function radixSort(
  slots: Uint32Array,
  keys: Float64Array,
  sign = 1,
  from = 0,
  to = slots.length,
): void {
  if (to - from > FEW) finish(radixSteps(slots, keys, sign, from, to));
  else insertionSort(slots, keys, sign, from, from, to);
}
