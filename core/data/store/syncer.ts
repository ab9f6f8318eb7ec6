import { report } from '../../events/report.js';
import { DataError } from '../../base/data-error.js';
import type { Model } from '../model/model.js';
import { tick } from '../model/sync-state.js';
import type { RequestOptions } from '../proxies/proxy.js';
import { withWriting } from '../writes/writing.js';
import type { Collection } from '../collection/collection.js';
import type { Editor } from '../collection/editor.js';

/** Decides when a store syncs: one sync at a time, and by itself under `autoSync`. */
export class Syncer {
  auto = false;
  suspensions = 0;
  readonly #collection: Collection;
  readonly #editor: Editor;
  readonly #label: string;
  #last: Promise<unknown> | undefined;
  #isScheduled = false;

  constructor(collection: Collection, editor: Editor, label: string) {
    this.#collection = collection;
    this.#editor = editor;
    this.#label = label;
    collection.onPending = () => this.schedule();
  }

  /** Under `autoSync`, starts a sync once the present task's changes are all made. */
  schedule(): void {
    if (!this.auto || this.suspensions > 0 || this.#isScheduled || !this.#collection.proxy) return;
    this.#isScheduled = true;
    void Promise.resolve(this.#last).then(() => {
      this.#isScheduled = false;
      if (!this.auto || this.suspensions > 0) return;
      // A failed write is repeated when the user asks or edits the record, never by the way.
      this.sync({}, (record) => !record.$state.failure).catch((error: unknown) => {
        if (!this.#collection.events.hasListener('exception')) report(error);
      });
    });
  }

  sync(options?: RequestOptions, include: (record: Model) => boolean = () => true): Promise<void> {
    const { proxy } = this.#collection;
    if (!proxy) return Promise.reject(new DataError('config', `${this.#label} has no proxy to sync with.`));
    const request = {
      collection: this.#collection,
      editor: this.#editor,
      label: this.#label,
      proxy,
      askedAt: tick(),
      options,
      include,
    };
    const start = (): Promise<void> => withWriting(({ syncStore }) => syncStore(request));
    const done = (this.#last ? this.#last.then(start) : start()).finally(() => {
      if (this.#last === last) this.#last = undefined;
    });
    const last = (this.#last = done.catch(() => {}));
    // A promise of the caller's own, so that a failure they ignore is still reported as unhandled.
    return done.then();
  }
}
