import { DataError } from '../data-error.js';
import type { ReadContext } from './reader.js';

/** Work that can pause. It yields how far it has come, from 0 to 1. */
export type Steps<Result> = Generator<number, Result, undefined>;

const SLICE_MS = 25;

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
  steps: Steps<Result>,
  { signal, onProgress }: Pick<ReadContext, 'signal' | 'onProgress'>,
  [from, to]: [number, number],
): Promise<Result> {
  for (let since = performance.now(); ;) {
    if (signal?.aborted) throw new DataError('abort', 'The load was cancelled.');
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - since < SLICE_MS) continue;
    onProgress?.(from + (to - from) * step.value);
    await nextTask();
    since = performance.now();
  }
}
