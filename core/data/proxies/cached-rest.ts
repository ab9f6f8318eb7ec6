// The `cachedrest` proxy.
import { withQuery } from '../../net/params.js';
import { DataError } from '../../base/data-error.js';
import { mayHaveApplied } from '../model/sync-state.js';
import { httpProxy, urlFor, type HttpCall } from './http.js';
import type { ProxyDriver, ResultSet } from './operation.js';
import type { CachedRestOptions } from './server-options.js';
import { ReplyCache } from './reply-cache.js';
import { shareRequest } from './shared-request.js';

/** How long a server is thought able to apply a write that it has not answered. */
const DOUBT_MS = 60_000;

/** This page's writes to each resource: how many are under way, and until when one is in doubt. */
const activity = new Map<string, { running: number; doubtUntil: number }>();

function storageOf({ cacheStorage, useLocalStorage }: CachedRestOptions): 'memory' | 'local' {
  const storage = cacheStorage ?? (useLocalStorage ? 'local' : 'memory');
  if (storage === 'memory' || storage === 'local') return storage;
  throw new DataError('config', `cacheStorage is memory or local, not "${storage}".`);
}

function absolute(url: string): string {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  return base ? new URL(url, base).href : url;
}

function cacheIdOf(proxy: CachedRestOptions, { action, operation }: HttpCall): string {
  if (proxy.cacheId) return proxy.cacheId;
  const url = proxy.url ?? (typeof proxy.api?.read === 'string' ? proxy.api.read : undefined);
  return absolute(url ?? urlFor(proxy, action, operation)).replace(/\/?([?#].*)?$/s, '');
}

/** Headers may hold a secret, which must tell replies apart without being stored. */
function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

function queryOf({ connection }: CachedRestOptions, { request }: HttpCall): string {
  const params = Object.entries({ ...connection?.defaults.params, ...request.params });
  params.sort(([a], [b]) => (a < b ? -1 : 1));
  const url = withQuery(absolute(request.url ?? ''), Object.fromEntries(params));
  const headers = { ...connection?.defaults.headers, ...request.headers };
  const rest =
    Object.keys(headers).length > 0 || request.json
      ? ` ${digest(JSON.stringify([headers, request.json]))}`
      : '';
  return `${request.method} ${url}${rest}`;
}

async function read(proxy: CachedRestOptions, call: HttpCall): Promise<ResultSet> {
  const { maxAge = 300_000 } = proxy;
  const id = cacheIdOf(proxy, call);
  const cache = new ReplyCache(storageOf(proxy), id);
  const query = queryOf(proxy, call);
  const { forceRequest, signal } = call.operation;
  const cached = forceRequest || signal?.aborted ? undefined : cache.get(query, maxAge);
  const hit = cached && (await call.parse(cached).catch(() => undefined));
  if (hit) return hit;

  const generation = activity.get(id)?.running ? undefined : cache.generation();
  // A request made before a write must not answer a load made after it, so the generation is in the key.
  const key = JSON.stringify([id, query, generation]);
  const isShared = generation !== undefined && !signal?.aborted;
  const reply = await (isShared ? shareRequest(key, call, { isFresh: forceRequest }) : call.send());
  const result = await call.parse(reply);
  if (!result.unchanged) cache.put(query, reply, generation);
  return result;
}

async function write(proxy: CachedRestOptions, call: HttpCall): Promise<ResultSet> {
  const id = cacheIdOf(proxy, call);
  const isLocal = storageOf(proxy) === 'local';
  const writes = activity.get(id) ?? { running: 0, doubtUntil: 0 };
  activity.set(id, writes);
  // A write under way is stored as a doubt too, since the page may close before the answer comes.
  const invalidate = (): void => {
    const until = writes.running > 0 ? Date.now() + DOUBT_MS : writes.doubtUntil;
    new ReplyCache('memory', id).invalidate(until, { evenIfUnused: true });
    new ReplyCache('local', id).invalidate(until, { evenIfUnused: isLocal });
  };
  writes.running++;
  invalidate();
  try {
    return await call.parse(await call.send());
  } catch (error) {
    if (error instanceof DataError && mayHaveApplied(error)) writes.doubtUntil = Date.now() + DOUBT_MS;
    throw error;
  } finally {
    writes.running--;
    invalidate();
  }
}

export function cachedRestProxy(proxy: CachedRestOptions): ProxyDriver {
  return httpProxy(proxy, {
    rest: true,
    around(call) {
      return (call.action === 'read' ? read : write)(proxy, call);
    },
  });
}
