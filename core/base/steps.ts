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
