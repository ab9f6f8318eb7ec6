import { DataError } from '../data-error.js';
import type { ReadContext } from './reader.js';

/** Work that can pause. It yields how far it has come, from 0 to 1. */
export type Steps<Result> = Generator<number, Result, undefined>;
export type AsyncSteps<Result> = AsyncGenerator<number, Result, undefined>;

const SLICE_MS = 25;

/** How many rows make one step. */
export const BLOCK = 1000;

/** Calls `act` with a block of the items at a time. */
export function* inBlocks<Item>(items: readonly Item[], act: (block: Item[]) => void): Steps<void> {
  for (let start = 0; start < items.length; start += BLOCK) {
    act(items.slice(start, start + BLOCK));
    yield start / items.length;
  }
}

/** By a message, because a hidden tab's timers fire only once a second. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => (port1.close(), resolve());
    port2.postMessage(null);
  });
}

/** Runs the steps, and between slices of them reports progress, lets the page work and heeds the signal. */
export async function paced<Result>(
  steps: Steps<Result> | AsyncSteps<Result>,
  { signal, onProgress }: Pick<ReadContext, 'signal' | 'onProgress'>,
  [from, to] = [0, 1],
): Promise<Result> {
  for (let since = performance.now(); ;) {
    if (signal?.aborted) throw new DataError('abort', 'The load was cancelled.');
    const step = await steps.next();
    if (step.done) return step.value;
    if (performance.now() - since < SLICE_MS) continue;
    onProgress?.(from + (to - from) * step.value);
    await nextTask();
    since = performance.now();
  }
}
