import { report } from '../../events/report.js';
import { DataError } from '../data-error.js';
import type { Model } from '../model/model.js';
import type { ProxyConfig, RequestOptions, WriteAction } from '../proxies/proxy.js';
import { WriteRun, type WriteFailure } from '../proxies/write-run.js';
import type { Collection } from './collection.js';
import type { Editor } from './editor.js';
import { GONE, HELD, LIVE, REMOVED } from './table.js';

/** A sync in which some records failed. They are still pending, and all others are saved. */
export class SyncError extends DataError {
  override name = 'SyncError';
  readonly failures: readonly WriteFailure[];

  /** @internal */
  constructor(label: string, failures: readonly WriteFailure[]) {
    const { error } = failures[0];
    const count = failures.length === 1 ? '1 record was' : `${failures.length} records were`;
    super(error.kind, `${label}: ${count} not saved. ${error.message}`, {
      status: error.status,
      reply: error.reply,
      cause: error,
    });
    this.failures = failures;
  }
}

const ACTIONS: readonly WriteAction[] = ['create', 'update', 'destroy'];

function actionsOf({ batchOrder = '' }: ProxyConfig): WriteAction[] {
  const named = batchOrder.split(/[\s,]+/).filter(Boolean) as WriteAction[];
  const unknown = named.find((action) => !ACTIONS.includes(action));
  if (unknown)
    throw new DataError('config', `batchOrder names "${unknown}". Use create, update and destroy.`);
  return [...new Set([...named, ...ACTIONS])];
}

/** Writes a store's pending changes, one sync at a time. */
export class Syncer {
  auto = false;
  suspensions = 0;
  readonly #rows: Collection;
  readonly #editor: Editor;
  readonly #label: string;
  #last: Promise<unknown> | undefined;
  #isScheduled = false;

  constructor(rows: Collection, editor: Editor, label: string) {
    this.#rows = rows;
    this.#editor = editor;
    this.#label = label;
    rows.onPending = () => this.schedule();
  }

  /** Under `autoSync`, starts a sync once the present task's changes are all made. */
  schedule(): void {
    if (!this.auto || this.suspensions > 0 || this.#isScheduled || !this.#rows.proxy) return;
    this.#isScheduled = true;
    void Promise.resolve(this.#last).then(() => {
      this.#isScheduled = false;
      if (!this.auto || this.suspensions > 0) return;
      // A failed write is repeated when the user asks or edits the record, never by the way.
      this.sync({}, (record) => !record.state.failure).catch((error: unknown) => {
        if (!this.#rows.events.hasListener('exception')) report(error);
      });
    });
  }

  sync(options?: RequestOptions, include: (record: Model) => boolean = () => true): Promise<void> {
    const { proxy } = this.#rows;
    if (!proxy) return Promise.reject(new DataError('config', `${this.#label} has no proxy to sync with.`));
    const run = new WriteRun(proxy, options, (...outcome) => this.#observe(...outcome));
    const start = (): Promise<void> => this.#run(run, proxy, include);
    const done = (this.#last ? this.#last.then(start) : start()).finally(() => {
      if (this.#last === last) this.#last = undefined;
    });
    const last = (this.#last = done.catch(() => {}));
    // A promise of the caller's own, so that a failure they ignore is still reported as unhandled.
    return done.then();
  }

  async #run(run: WriteRun, proxy: ProxyConfig, include: (record: Model) => boolean): Promise<void> {
    const rows = this.#rows;
    const editor = this.#editor;
    const actions = actionsOf(proxy);
    const { table } = rows;
    // Records that `save` is writing are listed too: what they need is known once that has ended.
    const removedInFlight = [...table.records].filter(
      ([slot, { phantom, state }]) => phantom && state.flight && table.stateAt(slot) === REMOVED,
    );
    const plan = {
      create: editor.pending('create').filter(include),
      update: editor.present((record) => record.state.flight ?? run.needs('update', record)).filter(include),
      destroy: [...editor.pending('destroy'), ...removedInFlight.map(([, record]) => record)].filter(include),
    };
    if (ACTIONS.every((action) => plan[action].length === 0)) return;
    if (!rows.events.emit('beforesync', plan)) return;

    const isPresent = (record: Model): boolean => [LIVE, HELD].includes(rows.stateOf(record));
    const isRemoved = (record: Model): boolean =>
      rows.stateOf(record) === REMOVED && !record.phantom && !record.state.erased;
    for (const action of actions) {
      if (action === 'destroy') await run.write(action, plan.destroy, isRemoved);
      else if (plan[action].length > 0)
        await run.write(action, plan[action], (record) => isPresent(record) && run.needs(action, record));
    }
    // A record that was removed while it was being created must not stay on the server.
    await run.write('destroy', plan.create.filter(isRemoved), isRemoved);
    if (run.failures.length > 0) throw new SyncError(this.#label, run.failures);
  }

  #observe(action: WriteAction, written: Model[], failures: WriteFailure[]): void {
    const rows = this.#rows;
    if (action === 'destroy') rows.batch(() => written.forEach((record) => this.#destroyed(record)));
    if (written.length > 0) rows.events.emit('write', { action, records: written });
    const byError = new Map<DataError, Model[]>();
    for (const { error, record } of failures) {
      if (!byError.get(error)?.push(record)) byError.set(error, [record]);
      // A new record that was removed meanwhile, and that the server surely does not have.
      if (record.phantom && !record.state.inDoubt && rows.stateOf(record) === REMOVED)
        rows.setState(rows.slotOf(record), GONE);
    }
    for (const [error, records] of byError) rows.events.emit('exception', { action, error, records });
  }

  #destroyed(record: Model): void {
    if (this.#rows.stateOf(record) !== LIVE) return record.owners.forEach((owner) => owner.erased(record));
    // The removal was undone while the server was carrying it out, so the record has to be created again.
    record.state.erased = false;
    record.phantom = true;
    record.announce([]);
    this.schedule();
  }
}
