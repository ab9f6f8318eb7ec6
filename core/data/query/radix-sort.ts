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
  let greatest = start > from ? keys[slots[start - 1]] * sign : -Infinity;
  for (let next = start; next < to; next++) {
    const slot = slots[next];
    const key = keys[slot] * sign;
    if (key >= greatest || key !== key) {
      greatest = key;
      continue;
    }
    let at = next;
    // Written so that NaN, which fails every comparison, comes last.
    for (; at > from && !(keys[slots[at - 1]] * sign <= key); at--) slots[at] = slots[at - 1];
    slots[at] = slot;
  }
}

/** Working space. Most passes are small, and allocating for each would cost more than the pass. */
class Pass {
  readonly source: Uint32Array;
  readonly buckets: Uint32Array;
  readonly ends: Uint32Array;
  /** The least and the greatest finite key, 1 if there are others, and 1 if any finite one is no small integer. */
  readonly bounds = new Float64Array(4);

  constructor(length: number) {
    this.source = new Uint32Array(length);
    this.buckets = new Uint32Array(length);
    this.ends = new Uint32Array(Math.min(length, MOST_BUCKETS) + 4);
  }
}

let smallPass: Pass | undefined;

function findBounds({ source, bounds }: Pass, keys: Float64Array, from: number, to: number): void {
  for (let index = from; index < to; index++) {
    const key = keys[source[index]];
    if (key - key !== 0) bounds[2] = 1;
    else {
      if (key < bounds[0]) bounds[0] = key;
      if (key > bounds[1]) bounds[1] = key;
      if (key !== (key | 0)) bounds[3] = 1;
    }
  }
}

/** Bucket 0 is for -Infinity, 1 to `last` for finite keys, and the next two for Infinity and NaN. */
function assignBuckets(
  { source, buckets, ends, bounds }: Pass,
  keys: Float64Array,
  sign: number,
  last: number,
  from: number,
  to: number,
): void {
  const origin = sign > 0 ? bounds[0] : -bounds[1];
  const span = bounds[1] - bounds[0] || 1;
  for (let index = from; index < to; index++) {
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

function scatter({ source, buckets, ends }: Pass, target: Uint32Array, from: number, to: number): void {
  for (let index = from; index < to; index++) target[ends[buckets[index]]++] = source[index];
}

/** Returns whether that has left the range fully sorted. */
function* distribute(
  pass: Pass,
  slots: Uint32Array,
  keys: Float64Array,
  sign: number,
  from: number,
  to: number,
  crowded: number[],
): Steps<boolean> {
  const length = to - from;
  const { source, bounds, ends } = pass;
  source.set(slots.subarray(from, to));
  bounds.set([Infinity, -Infinity, 0, 0]);
  yield* inChunks(0, length, (start, end) => findBounds(pass, keys, start, end));
  const span = Math.max(0, bounds[1] - bounds[0]);
  if (span === 0 && !bounds[2]) return true;

  // With two buckets for each integer, no rounding puts different keys in one.
  const last = Math.min(MOST_BUCKETS, length, bounds[3] ? Infinity : span * 2 + 2) | 0;
  const isExact = !bounds[3] && last === span * 2 + 2;
  ends.fill(0, 0, last + 4)[0] = from;
  yield* inChunks(0, length, (start, end) => assignBuckets(pass, keys, sign, last, start, end));
  accumulate(ends, last, isExact ? [] : crowded);
  yield* inChunks(0, length, (start, end) => scatter(pass, slots, start, end));
  return isExact;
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
  const pass = to - from > SMALL ? new Pass(to - from) : (smallPass ??= new Pass(SMALL));
  for (let at = 0, done = 0; at < crowded.length; at += 2) {
    const length = crowded[at + 1] - crowded[at];
    const steps = distribute(pass, slots, keys, sign, crowded[at], crowded[at + 1], crowded);
    // The small pass is shared, so it must not pause half way.
    const isSorted = length > SMALL ? yield* steps : finish(steps);
    if (isSorted && at === 0) return;
    done += length;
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
