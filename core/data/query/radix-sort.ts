const BITS = 11;
const MASK = (1 << BITS) - 1;
/** Up to this many items, clearing the counters costs more than an insertion sort. */
const FEW = 48;
const counts = new Uint32Array(MASK + 1);

function insertionSort(items: Uint32Array, keys: Uint32Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const key = keys[next];
    const item = items[next];
    let at = next;
    for (; at > from && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      items[at] = items[at - 1];
    }
    keys[at] = key;
    items[at] = item;
  }
}

/** One counting pass. Returns false, having moved nothing, if all keys have the same digit. */
function distribute(
  items: Uint32Array,
  keys: Uint32Array,
  itemsOut: Uint32Array,
  keysOut: Uint32Array,
  shift: number,
): boolean {
  const { length } = keys;
  counts.fill(0);
  for (let index = 0; index < length; index++) counts[(keys[index] >>> shift) & MASK]++;
  if (counts[(keys[0] >>> shift) & MASK] === length) return false;
  for (let digit = 0, start = 0; digit <= MASK; digit++) {
    const count = counts[digit];
    counts[digit] = start;
    start += count;
  }
  for (let index = 0; index < length; index++) {
    const key = keys[index];
    const target = counts[(key >>> shift) & MASK]++;
    keysOut[target] = key;
    itemsOut[target] = items[index];
  }
  return true;
}

/** Sorts a range of `items` by the parallel `keys`, which move with them. Stable. */
export function radixSort(items: Uint32Array, keys: Uint32Array, from = 0, to = items.length): void {
  if (to - from <= FEW) return insertionSort(items, keys, from, to);
  const home: Uint32Array[] = [items.subarray(from, to), keys.subarray(from, to)];
  let source = home;
  let target: Uint32Array[] = [new Uint32Array(to - from), new Uint32Array(to - from)];
  for (let shift = 0; shift < 32; shift += BITS) {
    if (distribute(source[0], source[1], target[0], target[1], shift)) [source, target] = [target, source];
  }
  if (source !== home) home.forEach((array, index) => array.set(source[index]));
}

/** Calls `visit` for each run of two or more equal keys. It may overwrite the keys of its run. */
export function forEachTie(
  keys: Uint32Array,
  from: number,
  to: number,
  visit: (from: number, to: number) => void,
): void {
  for (let start = from, end = from; start < to; start = end) {
    while (end < to && keys[end] === keys[start]) end++;
    if (end - start > 1) visit(start, end);
  }
}

export function sequenceOf(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let index = 0; index < length; index++) numbers[index] = index;
  return numbers;
}
