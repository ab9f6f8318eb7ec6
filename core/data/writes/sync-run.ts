import { DataError } from '../../base/data-error.js';
import type { Model } from '../model/model.js';
import type { ProxyConfig, RequestOptions, WriteAction } from '../proxies/proxy.js';
import type { Collection } from '../collection/collection.js';
import type { Editor } from '../collection/editor.js';
import { SyncError } from './sync-error.js';
import { GONE, LIVE, REMOVED } from '../table/table.js';
import { WriteRun, type WriteFailure } from './write-run.js';

interface SyncRequest {
  collection: Collection;
  editor: Editor;
  label: string;
  proxy: ProxyConfig;
  askedAt: number;
  options: RequestOptions | undefined;
  include: (record: Model) => boolean;
}

const ACTIONS: readonly WriteAction[] = ['create', 'update', 'destroy'];

function actionsOf({ batchOrder = '' }: ProxyConfig): WriteAction[] {
  const named = batchOrder.split(/[\s,]+/).filter(Boolean) as WriteAction[];
  const unknown = named.find((action) => !ACTIONS.includes(action));
  if (unknown)
    throw new DataError('config', `batchOrder names "${unknown}". Use create, update and destroy.`);
  return [...new Set([...named, ...ACTIONS])];
}

/** Writes those of a store's pending changes that `include` agrees to. */
export async function syncStore({
  collection,
  editor,
  label,
  proxy,
  askedAt,
  options,
  include,
}: SyncRequest): Promise<void> {
  const run = new WriteRun(proxy, askedAt, options, (...outcome) => observe(collection, ...outcome));
  const actions = actionsOf(proxy);
  const { table } = collection;
  // Records that `save` is writing are listed too: what they need is known once that has ended.
  const removedWhileSent = [...table.records].filter(
    ([slot, { phantom, $state: state }]) => phantom && state.request && table.stateAt(slot) === REMOVED,
  );
  const plan = {
    create: editor.pending('create').filter((record) => !record.$state.isWithheld && include(record)),
    update: editor.present((record) => record.$state.request ?? run.needs('update', record)).filter(include),
    destroy: [...editor.pending('destroy'), ...removedWhileSent.map(([, record]) => record)].filter(include),
  };
  if (ACTIONS.every((action) => plan[action].length === 0)) return;
  if (!collection.events.emit('beforesync', plan)) return;

  const isRemoved = (record: Model): boolean =>
    collection.stateOf(record) === REMOVED && !editor.has(record) && !record.phantom && !record.$state.erased;
  for (const action of actions) {
    if (action === 'destroy') await run.write(action, plan.destroy, isRemoved);
    else if (plan[action].length > 0)
      await run.write(action, plan[action], (record) => editor.has(record) && run.needs(action, record));
  }
  // A record that was removed while it was being created must not stay on the server.
  await run.write('destroy', plan.create.filter(isRemoved), isRemoved);
  if (run.failures.length > 0) throw new SyncError(label, run.failures);
}

function observe(
  collection: Collection,
  action: WriteAction,
  written: Model[],
  failures: WriteFailure[],
): void {
  if (action === 'destroy')
    collection.batch(() => written.forEach((record) => destroyed(collection, record)));
  if (written.length > 0) collection.events.emit('write', { action, records: written });
  const byError = new Map<DataError, Model[]>();
  for (const { error, record } of failures) {
    if (!byError.has(error)) byError.set(error, []);
    byError.get(error)!.push(record);
    const { failure } = record.$state;
    if (failure && action === 'destroy' && collection.stateOf(record) === REMOVED) failure.isRemoval = true;
    // A new record that was removed meanwhile, and that the server surely does not have.
    if (record.phantom && !record.$state.isUnanswered && collection.stateOf(record) === REMOVED)
      collection.setState(collection.slotOf(record), GONE);
  }
  for (const [error, records] of byError) collection.events.emit('exception', { action, error, records });
}

function destroyed(collection: Collection, record: Model): void {
  if (collection.stateOf(record) !== LIVE) return record.$owners.forEach((owner) => owner.erased(record));
  // The removal was undone while the server was carrying it out, so the record has to be created again.
  record.$state.erased = false;
  record.phantom = true;
  record.$announce([]);
  collection.onPending?.();
}
