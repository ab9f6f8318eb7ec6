import { DataError } from './data-error.js';

/** Work that can pause. It yields how far it has come, from 0 to 1. */
export type Steps<Result = void> = Generator<number, Result, undefined>;
export type AsyncSteps<Result> = AsyncGenerator<number, Result, undefined>;

/** Few enough rows that even formatting every cell of them is a short step. */
export const CHUNK = 2048;

/** Does the work for the indexes from `from` up to `to`, a chunk a step. */
export function* inChunks(from: number, to: number, work: (start: number, end: number) => void): Steps {
  for (let start = from; start < to; start += CHUNK) {
    work(start, Math.min(to, start + CHUNK));
    yield start / to;
  }
}

/** Runs the steps without a pause. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** A timer or a frame may have to wait for two slices. */
const SLICE_MS = 12;

/** By a message, because a hidden tab's timers fire only once a second. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Keeps long work from blocking the page. */
export class Pacer {
  readonly #signal: AbortSignal | undefined;
  #since = performance.now();

  constructor(signal?: AbortSignal) {
    this.#signal = signal;
  }

  /** Lets the page work if the slice is used up, after calling `before`. Rejects once the signal has aborted. */
  async pause(before?: () => void): Promise<void> {
    if (performance.now() - this.#since >= SLICE_MS) {
      before?.();
      await nextTask();
      this.#since = performance.now();
    }
    if (this.#signal?.aborted) throw new DataError('abort', 'The load was cancelled.');
  }
}

/** Runs the steps, and between slices of them reports progress, lets the page work and heeds the signal. */
export async function paced<Result>(
  steps: Steps<Result> | AsyncSteps<Result>,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?: (fraction: number) => void } = {},
  [from, to] = [0, 1],
): Promise<Result> {
  const pacer = new Pacer(signal);
  if (signal?.aborted) await pacer.pause();
  for (;;) {
    const step = await steps.next();
    if (step.done) return step.value;
    await pacer.pause(() => onProgress?.(from + (to - from) * step.value));
  }
}
