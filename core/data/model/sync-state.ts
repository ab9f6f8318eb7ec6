import type { DataError } from '../../base/data-error.js';

let clock = 0;

/** A logical time, for telling whether a write ended before or after a load or a sync began. */
export const tick = (): number => ++clock;

/** Whether the server may have applied a write that failed with this error. */
export function mayHaveApplied({ kind, status }: DataError): boolean {
  return ['network', 'timeout', 'abort', 'parse'].includes(kind) || status === 502 || status === 504;
}

/** Where one record stands with its proxy. */
export class SyncState {
  /** Settles, and never rejects, when the write now under way has been dealt with. */
  request: Promise<unknown> | undefined;
  /** `isRemoval` marks the failed destroy of a record that a store has removed, which only its return clears. */
  failure: { error: DataError; at: number; isRemoval?: boolean } | undefined;
  /** Fields sent in a write that got no answer. They stay dirty even if they are changed back. */
  unconfirmed: Set<string> | undefined;
  /** Whether a create or destroy got no answer. */
  isUnanswered = false;
  /** The fields of a new record that have been set since its create was sent. */
  editedSinceSent: Set<string> | undefined;
  erased = false;
  /** Set while a new record is being filled in, which a sync must not catch half done. */
  isWithheld = false;
  /** The id that stood in for the real one in a create, for the server to echo. */
  clientId: string | undefined;
  createdAt = 0;
  writtenAt = 0;

  edited(names: readonly string[], phantom: boolean): void {
    if (phantom && (this.isUnanswered || this.request)) {
      this.editedSinceSent = new Set([...(this.editedSinceSent ?? []), ...names]);
    }
    // Clearing the failure lets autoSync try again, which could create the record a second time.
    if (!(phantom && this.isUnanswered) && !this.failure?.isRemoval) this.failure = undefined;
  }

  /** The record is back in its store. Returns whether that has cleared a failure. */
  restored(): boolean {
    if (!this.failure?.isRemoval) return false;
    this.failure = undefined;
    return true;
  }

  settle(): void {
    this.failure = this.unconfirmed = this.editedSinceSent = undefined;
    this.isUnanswered = false;
  }
}
