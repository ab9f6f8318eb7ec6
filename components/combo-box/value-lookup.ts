import { loadOptionsOf } from '../../core/data/access/side-queries.js';
import { plainText } from '../../core/values/display.js';
import type { Id, Model } from '../../core/data/model/model.js';
import { read, type ProxyConfig, type ReadOperation } from '../../core/data/proxies/proxy.js';
import type { Store } from '../../core/data/store/store.js';

/** Which row is wanted: the one whose `field` holds `value`. `param` is a parameter that the server finds it by. */
export interface Wanted {
  field: string;
  value: unknown;
  param: string | undefined;
}

type Answers = Map<string, Promise<Model | undefined>>;

/** Shared by the boxes of one store, as a grid makes a new box for each edit. */
const cache = new WeakMap<Store, { source: string; proxy: ProxyConfig; answers: Answers }>();

function answersOf(store: Store, proxy: ProxyConfig): Answers {
  const source = plainText([proxy.url, proxy.extraParams, loadOptionsOf(store)]);
  let entry = cache.get(store);
  if (entry?.proxy !== proxy || entry.source !== source)
    cache.set(store, (entry = { proxy, source, answers: new Map() }));
  return entry.answers;
}

/** The ways to ask for one row, the likeliest first. */
function questionsFor(store: Store, { field, value, param }: Wanted): ReadOperation[] {
  const { model, pageSize: limit } = store;
  const { params, url } = loadOptionsOf(store);
  const list = { model, url, params, ...(limit > 0 && { page: 1, start: 0, limit }) };
  if (param) return [{ ...list, params: { ...params, [param]: value } }];
  const byFilter = { ...list, filters: [{ property: field, value, exactMatch: true }] };
  return field === model.idProperty ? [{ model, url, params, id: value as Id }, byFilter] : [byFilter];
}

async function fetchRecord(store: Store, proxy: ProxyConfig, wanted: Wanted): Promise<Model | undefined> {
  const { schema } = store.model;
  const field = schema.field(wanted.field);
  const key = plainText(wanted.value);
  for (const question of questionsFor(store, wanted)) {
    // A server need not know this way of asking. It may refuse, or ignore it and send other rows.
    const { rows } = await read(proxy, question).catch(() => ({ rows: [] }));
    const row = rows.find((each) => plainText(schema.cellIn(each, field)) === key);
    if (row) return store.model.fromRow(row);
  }
  return undefined;
}

/** Asks a store's server for the record of a value, and leaves the store as it is. Only a find is cached. */
export function lookUp(store: Store, proxy: ProxyConfig, wanted: Wanted): Promise<Model | undefined> {
  const answers = answersOf(store, proxy);
  const key = plainText([wanted.field, plainText(wanted.value)]);
  if (!answers.has(key)) {
    const answer = fetchRecord(store, proxy, wanted);
    answers.set(key, answer);
    void answer.then((record) => record ?? answers.delete(key));
  }
  return answers.get(key)!;
}
