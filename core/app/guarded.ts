import { report } from '../events/report.js';

/** Runs a user's function, and reports what it throws or rejects with. */
export function guarded(work: () => unknown): unknown {
  try {
    const result = work();
    return result instanceof Promise ? result.catch(report) : result;
  } catch (error) {
    return report(error);
  }
}
