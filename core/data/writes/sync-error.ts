import { DataError, wordsOf } from '../../base/data-error.js';
import type { WriteFailure } from './write-run.js';

/** A sync in which some records failed. They are still pending, and all others are saved. */
export class SyncError extends DataError {
  override name = 'SyncError';
  readonly failures: readonly WriteFailure[];

  /** @internal */
  constructor(label: string, failures: readonly WriteFailure[]) {
    // Of a batch that was refused as a whole, only some records may be at fault.
    const { error } = failures.find((each) => wordsOf(each.error)) ?? failures[0];
    const count = failures.length === 1 ? '1 record was' : `${failures.length} records were`;
    super(error.kind, `${label}: ${count} not saved. ${error.message}`, {
      ...error,
      cause: error,
    });
    this.failures = failures;
  }
}
