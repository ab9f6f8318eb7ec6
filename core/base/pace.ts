// Apart from steps.ts, which every store loads, so that only code that is loaded on demand carries it.
import { DataError } from './data-error.js';
import type { AsyncSteps, Steps } from './steps.js';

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
  steps: Steps<Result> | AsyncSteps<Result>,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?: (fraction: number) => void } = {},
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
