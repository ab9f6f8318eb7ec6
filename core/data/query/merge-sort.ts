import { CHUNK, inChunks, type Steps } from '../../base/steps.js';

/** A stable sort by a comparison that is too slow to run to its end at once. */
export function* mergeSort(items: Uint32Array, compare: (a: number, b: number) => number): Steps {
  const { length } = items;
  yield* inChunks(0, length, (start, end) => items.subarray(start, end).sort(compare));
  for (let width = CHUNK; width < length; width *= 2) {
    for (let from = 0; from + width < length; from += 2 * width) {
      const left = items.slice(from, from + width);
      const to = Math.min(length, from + 2 * width);
      let a = 0;
      let b = from + width;
      yield* inChunks(from, to, (at, end) => {
        for (; at < end && a < width; at++)
          items[at] = b < to && compare(left[a], items[b]) > 0 ? items[b++] : left[a++];
      });
    }
  }
}
