import { report } from '../events/report.js';

/** Wraps a user's function that runs for every row: a throw gives `fallback` and is reported once. */
export function guarded<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  fallback: Result,
): (...args: Args) => Result {
  let reported = false;
  return (...args) => {
    try {
      return fn(...args);
    } catch (error) {
      if (!reported) report(error);
      reported = true;
      return fallback;
    }
  };
}
