// The `jsonp` proxy.
import { isTimeLimit } from '../../net/exchange.js';
import { withQuery, type Params } from '../../net/params.js';
import { DataError } from '../../base/data-error.js';
import { readReply } from '../formats/read-reply.js';
import { jsonPayload, writerOptions } from '../formats/writer.js';
import type { Row } from '../../values/own-keys.js';
import { urlFor } from './http.js';
import type { Action, ProxyDriver, RequestOptions } from './operation.js';
import type { JsonpOptions } from './server-options.js';
import * as extFilters from './ext-filters.js';
import { readParams, withGivenParams } from './read-params.js';

function request(
  proxy: JsonpOptions,
  action: Action,
  operation: RequestOptions,
  generated: Params,
): Promise<unknown> {
  if (typeof document === 'undefined')
    throw new DataError('config', 'The jsonp proxy needs a page. Use ajax.');
  const { timeout = 30_000, callbackKey = 'callback', cacheString = '_dc' } = proxy;
  const { signal } = operation;
  const url = urlFor(proxy, action, operation);
  const name = `mullionJsonp${Math.random().toString(36).slice(2)}`;
  const params = {
    ...((proxy.noCache ?? proxy.dialect) && { [cacheString]: Date.now() }),
    ...withGivenParams(generated, proxy, operation),
    [callbackKey]: name,
  };
  const globals = globalThis as Row;
  const script = document.createElement('script');
  const ended = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;

  return new Promise((resolve, reject) => {
    const abort = (): void => reject(new DataError('abort', `The request to ${url} was aborted.`));
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort, { signal: ended.signal });
    if (isTimeLimit(timeout)) {
      timer = setTimeout(
        () => reject(new DataError('timeout', `${url} did not answer within ${timeout / 1000} s.`)),
        timeout,
      );
    }
    // A script cannot be stopped, so its callback stays until it has run, even after an abort.
    globals[name] = resolve;
    const end = (error: DataError): void => {
      delete globals[name];
      reject(error);
    };
    script.onload = () => end(new DataError('parse', `${url} did not call its callback. Check callbackKey.`));
    script.onerror = () =>
      end(
        new DataError(
          'network',
          `${url} could not be loaded. Check the address and the page's script-src policy.`,
        ),
      );
    script.src = withQuery(url, params);
    document.head.append(script);
  }).finally(() => {
    clearTimeout(timer);
    ended.abort();
    script.remove();
  });
}

export function jsonpProxy(proxy: JsonpOptions): ProxyDriver {
  return {
    needsIds: true,

    async read(operation) {
      const reply = await request(proxy, 'read', operation, readParams(proxy, operation, extFilters));
      return readReply(reply, proxy, { model: operation.model, isList: operation.id === undefined });
    },

    async write(operation) {
      const { action, rows, model } = operation;
      const options = writerOptions(proxy);
      const params =
        options.encode && options.rootProperty
          ? { [options.rootProperty]: JSON.stringify(jsonPayload(rows, options)) }
          : { [proxy.recordParam ?? 'records']: rows.map((row) => JSON.stringify(row)) };
      return readReply(await request(proxy, action, operation, params), proxy, { model, isList: false });
    },
  };
}
