import { localDates } from '../../net/params.js';
import { DataError, toDataError } from '../../base/data-error.js';
import { recordToRow, storedId } from '../formats/record-row.js';
import { reserveKeys } from '../model/keys.js';
import type { Model, ModelClass } from '../model/model.js';
import { mayHaveApplied, tick } from '../model/sync-state.js';
import { writerOptions } from '../formats/writer.js';
import {
  driverOf,
  type ProxyConfig,
  type ProxyDriver,
  type RequestOptions,
  type WriteAction,
} from '../proxies/proxy.js';
import { blockingErrors } from './blocking-errors.js';
import { matchReplies } from './match-replies.js';
import { Receipt, nestedIn } from './receipt.js';

/** Each record's share of an error. A network that is down may not give the code for that, and is no refusal. */
async function errorsOf(
  error: DataError,
  records: readonly Model[],
  proxy: ProxyConfig,
): Promise<DataError[]> {
  const loaded = await import('./record-errors.js').catch(() => undefined);
  return loaded
    ? loaded.errorsByRecord(error, records, proxy, writerOptions(proxy).rootProperty)
    : records.map(() => error);
}

export interface WriteFailure {
  record: Model;
  action: WriteAction;
  error: DataError;
}

/** Hears the outcome of each request while its records are still locked. */
export type WriteObserver = (action: WriteAction, written: Model[], failures: WriteFailure[]) => void;

function unsavedParent(record: Model): Model | undefined {
  return record.$values.schema.links.map((link) => link.waitsFor?.(record)).find(Boolean);
}

function missingId(action: WriteAction, record: Model): DataError | undefined {
  if (action === 'create' || (storedId(record) ?? '') !== '') return undefined;
  const advice = record.$state.createdAt
    ? 'The server gave none when it created the record. Load it again.'
    : 'Set idProperty.';
  return new DataError(
    'config',
    `A record has no "${record.$values.schema.idProperty}" to ${action} it by. ${advice}`,
  );
}

let lastWait: Promise<unknown> | undefined;

/** While a proxy's code is loading, later writes wait too, so that all start in the order they were asked for. */
function inOrder(driver: ProxyDriver | Promise<ProxyDriver>): ProxyDriver | Promise<ProxyDriver> {
  if (!lastWait && !(driver instanceof Promise)) return driver;
  const ready = Promise.resolve(lastWait).then(() => driver);
  const wait = (lastWait = Promise.allSettled([ready]).then(() => {
    if (lastWait === wait) lastWait = undefined;
  }));
  return ready;
}

/** The writes of one `sync`, `save` or `erase`. No record is ever in two requests at once. */
export class WriteRun {
  readonly failures: WriteFailure[] = [];
  /** How many records have gone to the proxy. */
  sent = 0;
  readonly #askedAt: number;
  readonly #proxy: ProxyConfig;
  readonly #options: RequestOptions | undefined;
  readonly #observer: WriteObserver | undefined;

  /** `askedAt` is the `tick` of the user's call. */
  constructor(proxy: ProxyConfig, askedAt: number, options?: RequestOptions, observer?: WriteObserver) {
    this.#proxy = proxy;
    this.#askedAt = askedAt;
    this.#options = options;
    this.#observer = observer;
  }

  needs(action: 'create' | 'update', record: Model): boolean {
    if (record.$state.erased) return false;
    if (action === 'create') return record.phantom;
    if (record.phantom || record.dirty) return !record.phantom;
    return nestedIn(record, this.#proxy).some(
      ({ records, hasNewMembers }) => hasNewMembers || records.some((child) => child.phantom || child.dirty),
    );
  }

  /** Writes the records that are still `wanted` when their request is due. Failures are collected, not thrown. */
  async write(
    action: WriteAction,
    records: readonly Model[],
    wanted: (record: Model) => boolean,
  ): Promise<void> {
    if (records.length === 0) return;
    let driver: ProxyDriver;
    try {
      const found = inOrder(driverOf(this.#proxy));
      driver = found instanceof Promise ? await found : found;
    } catch (error) {
      return this.#finish(action, [], this.#fail(action, records, toDataError(error)));
    }
    const batched = this.#proxy.batchActions ?? driver.batchActions ?? true;

    // A record that refers to an unsaved one goes in a later batch, once that one has its id.
    for (let waiting = records; waiting.length > 0;) {
      const blocked = new Set(action === 'destroy' ? [] : waiting.filter(unsavedParent));
      const batch =
        blocked.size < waiting.length ? waiting.filter((record) => !blocked.has(record)) : waiting;
      waiting = batch === waiting ? [] : [...blocked];
      for (const group of batched ? [batch] : batch.map((record) => [record])) {
        await this.#writeGroup(driver, action, group, wanted);
      }
    }
  }

  async #writeGroup(
    driver: ProxyDriver,
    action: WriteAction,
    group: readonly Model[],
    wanted: (record: Model) => boolean,
  ): Promise<void> {
    if (action === 'destroy') group = await this.#cascade('beforeErase', group.filter(wanted));
    for (;;) {
      const requests = group
        .flatMap((record) => this.#withNested(record))
        .flatMap((record) => record.$state.request ?? unsavedParent(record)?.$state.request ?? []);
      if (requests.length === 0) break;
      await Promise.all(requests);
    }

    // Nothing may be awaited between the check above and the lock below.
    const refused: WriteFailure[] = [];
    const ready = group.filter(wanted).filter((record) => {
      const { failure } = record.$state;
      // A write that failed after this run was asked for is this run's answer too, not a cue to repeat it.
      if (failure && failure.at > this.#askedAt) {
        this.failures.push({ record, action, error: failure.error });
        return false;
      }
      const error =
        (driver.needsIds ? missingId(action, record) : undefined) ??
        (action === 'destroy' ? undefined : this.#validationError(record));
      if (error) refused.push(...this.#fail(action, [record], error));
      return !error;
    });
    this.#finish(action, [], refused);
    if (ready.length === 0) return;

    let unlock = (): void => {};
    const request = new Promise<void>((resolve) => (unlock = resolve));
    const lock = (record: Model): unknown => (record.$state.request = request);
    const receipts = ready.map((record) => new Receipt(record, lock));
    try {
      await this.#send(driver, action, receipts);
    } finally {
      for (const receipt of receipts) receipt.release();
      unlock();
    }
    if (action === 'destroy')
      await this.#cascade(
        'afterErase',
        ready.filter(({ $state: state }) => state.erased),
      );
  }

  async #send(driver: ProxyDriver, action: WriteAction, receipts: Receipt[]): Promise<void> {
    const records = receipts.map(({ record }) => record);
    const model = records[0].constructor as ModelClass;
    let replies: (object | DataError | undefined)[];
    try {
      if (!driver.write) throw new DataError('config', `The proxy type "${this.#proxy.type}" cannot write.`);
      const written = receipts.map((receipt) =>
        receipt.withNested(this.#proxy, action, (record, act) =>
          recordToRow(record, act, this.#proxy, receipts.length, driver.needsIds),
        ),
      );
      const rows = this.#proxy.dialect && driver.needsIds ? localDates(written) : written;
      const firstNewKey = reserveKeys(0);
      this.sent += records.length;
      const result = await driver.write({
        ...this.#options,
        action,
        model,
        records,
        rows,
        ids: records.map(storedId),
      });
      replies = await matchReplies(
        { action, records, rows, firstNewKey },
        result ?? { rows: [] },
        this.#proxy,
      );
      for (const [index, reply] of replies.entries()) {
        if (!(reply instanceof DataError)) continue;
        const error = new DataError(reply.kind, reply.message, { ...reply, ...result?.response });
        [replies[index]] = await errorsOf(error, [records[index]], this.#proxy);
      }
    } catch (cause) {
      replies = await errorsOf(toDataError(cause), records, this.#proxy);
    }

    const written: Model[] = [];
    const failures: WriteFailure[] = [];
    receipts.forEach((receipt, index) => {
      const { record } = receipt;
      const reply = replies[index];
      const isGone =
        action === 'destroy' &&
        record.$state.isUnanswered &&
        reply instanceof DataError &&
        reply.status === 404;
      if (reply instanceof DataError && !isGone) {
        if (mayHaveApplied(reply)) receipt.markUnanswered(action);
        failures.push(...this.#fail(action, [record], reply));
      } else {
        receipt.accept(action, isGone ? undefined : reply);
        written.push(record);
      }
    });
    this.#finish(action, written, failures);
  }

  #withNested(record: Model): Model[] {
    return [record, ...nestedIn(record, this.#proxy).flatMap(({ records }) => records)];
  }

  #validationError(record: Model): DataError | undefined {
    const parent = unsavedParent(record)?.$values.schema.name;
    const reasons = parent
      ? [`its ${parent} has no id yet and must be saved first`]
      : this.#withNested(record).flatMap((each) =>
          blockingErrors(each).map(
            ({ field, message }) =>
              `${each === record ? '' : `${each.$values.schema.name} `}${field}: ${message}`,
          ),
        );
    if (reasons.length === 0) return undefined;
    return new DataError(
      'validation',
      `The ${record.$values.schema.name} was not sent: ${reasons.join('; ')}.`,
    );
  }

  /** Runs the associations' hooks, and returns the records for which they succeeded. */
  async #cascade(hook: 'beforeErase' | 'afterErase', records: readonly Model[]): Promise<Model[]> {
    const passed: Model[] = [];
    const batch = new Set(records);
    for (const record of records) {
      try {
        for (const link of record.$values.schema.links) await link[hook]?.(record, batch);
        passed.push(record);
      } catch (error) {
        this.#finish('destroy', [], this.#fail('destroy', [record], toDataError(error)));
      }
    }
    return passed;
  }

  #fail(action: WriteAction, records: readonly Model[], error: DataError): WriteFailure[] {
    return records.map((record) => {
      record.$state.failure = { error, at: tick() };
      record.$announce([]);
      return { record, action, error };
    });
  }

  #finish(action: WriteAction, written: Model[], failures: WriteFailure[]): void {
    for (const failure of failures) this.failures.push(failure);
    if (written.length + failures.length > 0) this.#observer?.(action, written, failures);
  }
}
