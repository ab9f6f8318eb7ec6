// The `direct` proxy.
import { findMethod } from '../../net/direct/directory.js';
import { arityOf, isNamed, type DirectMethod } from '../../net/direct/method.js';
import { RemotingProvider } from '../../net/direct/remoting-provider.js';
import { DataError } from '../../base/data-error.js';
import { readReply } from '../formats/read-reply.js';
import { jsonPayload, writerOptions } from '../formats/writer.js';
import { readKey } from '../../values/own-keys.js';
import type { Action, ProxyDriver, RequestOptions } from './operation.js';
import type { DirectOptions } from './server-options.js';
import * as extFilters from './ext-filters.js';
import { readParams, withGivenParams } from './read-params.js';

/** A function of the user's has no descriptor, and is called as a method of one argument. */
type Callable = ((...args: unknown[]) => Promise<unknown>) & Partial<Pick<DirectMethod, 'descriptor'>>;

function argumentsFor(
  { descriptor }: Callable,
  action: Action,
  value: object,
  proxy: DirectOptions,
): unknown[] {
  const { paramOrder } = proxy;
  const arity = descriptor && arityOf(descriptor);
  const label = `${descriptor?.action}.${descriptor?.name}`;
  const takesObject = descriptor && (isNamed(descriptor) || descriptor.formHandler);
  if (Array.isArray(value) && (takesObject || Number(arity) > 1)) {
    throw new DataError(
      'config',
      `${label} cannot take a list of records. Set batchActions to false, or writer.rootProperty.`,
    );
  }
  if (arity === 0 && action === 'read') return [];
  const order = typeof paramOrder === 'string' ? paramOrder.split(/[\s,|]+/).filter(Boolean) : paramOrder;
  const isSpread = order && !takesObject && (action === 'read' || Number(arity) > 1);
  const args = isSpread ? order.map((name) => readKey(value, name)) : [value];
  if (arity === undefined || args.length === arity) return args;
  throw new DataError(
    'config',
    `${label} takes ${arity} arguments, and the proxy has ${args.length} to give. Set paramOrder.`,
  );
}

export function directProxy(proxy: DirectOptions): ProxyDriver {
  let own: { url: string; provider: Promise<RemotingProvider> } | undefined;

  async function methodFor(action: Action): Promise<Callable> {
    const { url, connection, headers, dialect, useDefaultXhrHeader } = proxy;
    const given = proxy.api?.[action] ?? proxy.directFn;
    if (typeof given === 'function') return given as Callable;
    if (!given)
      throw new DataError(
        'config',
        `The proxy has no method to ${action} with. Set directFn or api.${action}.`,
      );
    if (!url) return findMethod(given);
    if (own?.url !== url) {
      own = {
        url,
        provider: RemotingProvider.load(url, {
          connection,
          headers,
          dialect,
          useDefaultXhrHeader,
          unlisted: true,
        }),
      };
      own.provider.catch(() => (own = undefined));
    }
    return (await own.provider).method(given);
  }

  async function call(action: Action, value: object, { signal }: RequestOptions): Promise<unknown> {
    const method = await methodFor(action);
    const args = argumentsFor(method, action, value, proxy);
    const options = { signal, timeout: proxy.timeout, metadata: proxy.metadata };
    return method.descriptor ? method(...args, options) : method(...args);
  }

  return {
    needsIds: true,

    async read(operation) {
      const generated = readParams(proxy, operation, extFilters, (structure) => structure);
      const result = await call('read', withGivenParams(generated, proxy, operation), operation);
      return readReply(result, proxy, { model: operation.model, isList: operation.id === undefined });
    },

    async write(operation) {
      const { action, rows, model } = operation;
      const payload = jsonPayload(rows, { ...writerOptions(proxy), encode: false }) as object;
      const result = await call(action, payload, operation);
      // A result has been parsed already, so a word such as "saved" is not broken JSON.
      if (typeof result === 'string' && !/^\s*[[{<]/.test(result)) return { rows: [] };
      return readReply(result, proxy, { model, isList: false });
    },
  };
}
