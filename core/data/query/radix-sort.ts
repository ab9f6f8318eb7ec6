// A sort usually runs once, on cold code. Each loop has a function of its own, because the engine
// compiles a small function in the middle of its loop far sooner than a large one.

/** Up to this many slots, an insertion sort is the quickest. */
const FEW = 24;
/** More buckets than this no longer fit the processor's cache. */
const MOST_BUCKETS = 1 << 18;

function insertionSort(slots: Uint32Array, keys: Float64Array, sign: number, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const slot = slots[next];
    const key = keys[slot] * sign;
    let at = next;
    // Written so that NaN, which fails every comparison, comes last.
    for (; at > from && key === key && !(keys[slots[at - 1]] * sign <= key); at--) slots[at] = slots[at - 1];
    slots[at] = slot;
  }
}

/** Writes the least and the greatest finite key, and 1 if there are others. */
function findBounds(slots: Uint32Array, keys: Float64Array, bounds: Float64Array): void {
  for (let index = 0; index < slots.length; index++) {
    const key = keys[slots[index]];
    if (key - key !== 0) bounds[2] = 1;
    else {
      if (key < bounds[0]) bounds[0] = key;
      if (key > bounds[1]) bounds[1] = key;
    }
  }
}

/** Bucket 0 is for -Infinity, 1 to `last` for finite keys, and the next two for Infinity and NaN. */
function assignBuckets(
  slots: Uint32Array,
  keys: Float64Array,
  sign: number,
  origin: number,
  span: number,
  last: number,
  buckets: Uint32Array,
  ends: Uint32Array,
): void {
  for (let index = 0; index < slots.length; index++) {
    const key = keys[slots[index]] * sign;
    let bucket: number;
    if (key - key !== 0) bucket = key < 0 ? 0 : key > 0 ? last + 1 : last + 2;
    else if (span === Infinity) bucket = key < 0 ? 1 : 2;
    else bucket = 1 + ((((key - origin) / span) * (last - 1)) | 0);
    buckets[index] = bucket;
    ends[bucket + 1]++;
  }
}

/** Turns counts into starts, and notes the buckets that are too full for an insertion sort. */
function accumulate(ends: Uint32Array, crowded: number[]): void {
  for (let bucket = 1; bucket < ends.length; bucket++) {
    if (ends[bucket] > FEW) crowded.push(bucket - 1);
    ends[bucket] += ends[bucket - 1];
  }
}

function scatter(source: Uint32Array, buckets: Uint32Array, ends: Uint32Array, target: Uint32Array): void {
  for (let index = 0; index < source.length; index++) target[ends[buckets[index]]++] = source[index];
}

/** Leaves every slot within `FEW` places of its own. */
function distribute(slots: Uint32Array, keys: Float64Array, sign: number): void {
  const bounds = Float64Array.of(Infinity, -Infinity, 0);
  findBounds(slots, keys, bounds);
  const [least, most, hasOthers] = bounds;
  if (least === most && !hasOthers) return;

  const last = Math.min(MOST_BUCKETS, slots.length);
  const ends = new Uint32Array(last + 4);
  const buckets = new Uint32Array(slots.length);
  const crowded: number[] = [];
  assignBuckets(slots, keys, sign, sign > 0 ? least : -most, most - least || 1, last, buckets, ends);
  accumulate(ends, crowded);
  scatter(slots.slice(), buckets, ends, slots);
  for (const bucket of crowded) {
    if (bucket >= 1 && bucket <= last) distribute(slots.subarray(ends[bucket - 1], ends[bucket]), keys, sign);
  }
}

/**
 * Sorts a range of slots by their keys: ascending with the sign 1, descending with -1, NaN last. Stable.
 *
 * It is a radix sort from the most significant end, whose digit is a key's place between the least and
 * the greatest. One pass thus does nearly all the work, for fractions as for integers.
 */
export function radixSort(
  slots: Uint32Array,
  keys: Float64Array,
  sign = 1,
  from = 0,
  to = slots.length,
): void {
  if (to - from > FEW) distribute(slots.subarray(from, to), keys, sign);
  insertionSort(slots, keys, sign, from, to);
}

export function sequenceOf(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let index = 0; index < length; index++) numbers[index] = index;
  return numbers;
}
