import { DataError, toDataError } from '../../base/data-error.js';
import { plainText } from '../../values/display.js';
import { readWith } from '../replies/refusal.js';
import type { Row } from '../../values/own-keys.js';
import { Emitter } from '../../events/emitter.js';
import { Connection, mergeHeaders, xhrHeader, type ConnectionRequest, type Reply } from '../connection.js';
import { localDates } from '../params.js';
import { checkDescriptor, parseDescriptor, type DirectDescriptor } from './descriptor.js';
import { arrivals, directory } from './directory.js';
import {
  dataOf,
  formBody,
  metadataOf,
  optionsIn,
  type DirectCallOptions,
  type DirectMethod,
} from './method.js';
import { eventIn, exceptionIn, parsePackets, type DirectEvents } from './packets.js';

/** Each option comes before the descriptor's own. */
export interface RemotingConfig extends Partial<Omit<DirectDescriptor, 'actions' | 'type'>> {
  /** The connection to use, with its defaults and hooks. */
  connection?: Connection;
  headers?: Record<string, string>;
  /** How often a request that got no answer is sent again. Default: 0, because a call may be a write. */
  maxRetries?: number;
  /** Send `X-Requested-With`, and dates as local time with no zone, as Ext JS does. */
  dialect?: 'ext4' | 'ext5';
  /** Whether to send `X-Requested-With: XMLHttpRequest`. Default: as the connection says, else with a `dialect`. */
  useDefaultXhrHeader?: boolean;
  /** @internal Keeps a proxy's own provider from answering to the names that other configs use. */
  unlisted?: boolean;
}

interface Call {
  tid: number;
  label: string;
  body: string | FormData | URLSearchParams;
  isOpen: boolean;
  settle(outcome: { result: unknown } | DataError): void;
}

/** For `JSON.stringify`, so that it reaches the dates that a record's `toJSON` gives too. */
function withLocalDates(this: Row, key: string, value: unknown): unknown {
  const raw = this[key];
  return raw instanceof Date ? localDates(raw) : value;
}

/** Ext JS resolves the router's URL against the page. That cannot be meant by another origin's descriptor. */
function routerUrl(url: string, descriptorUrl: string): string {
  return new URL(descriptorUrl).origin === globalThis.location?.origin
    ? url
    : new URL(url, descriptorUrl).href;
}

/** The methods of an Ext Direct server, as functions that return promises. */
export class RemotingProvider<
  Actions = Record<string, Record<string, DirectMethod>>,
> extends Emitter<DirectEvents> {
  /** Fetches the descriptor, which may be JSON or a script. A script is read, never run. */
  static load<Actions = Record<string, Record<string, DirectMethod>>>(
    url: string,
    config: RemotingConfig = {},
  ): Promise<RemotingProvider<Actions>> {
    const { connection = new Connection(), headers, timeout } = config;
    const arrival = connection.request({ url, method: 'GET', headers, timeout }).then(async (reply) => {
      const descriptor = await parseDescriptor(reply.text);
      const router =
        config.url ?? (typeof descriptor.url === 'string' ? routerUrl(descriptor.url, reply.url) : undefined);
      return new RemotingProvider<Actions>(descriptor, { ...config, url: router });
    });
    arrivals.add(arrival);
    return arrival.finally(() => arrivals.delete(arrival));
  }

  /** `actions.Pet.add(…)`. A dotted action nests. */
  readonly actions: Actions = Object.create(null);
  readonly #config: RemotingConfig;
  readonly #connection: Connection;
  readonly #methods = new Map<string, DirectMethod>();
  readonly #ended = new AbortController();
  readonly #queue: Call[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastTid = 0;

  constructor(descriptor: DirectDescriptor, config: RemotingConfig = {}) {
    super();
    checkDescriptor(config.url === undefined ? descriptor : { ...descriptor, url: config.url });
    const { url, namespace, timeout, enableBuffer, bufferLimit, enableUrlEncode } = descriptor;
    const given = Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined));
    const headers = mergeHeaders(descriptor.headers, config.headers);
    this.#config = { url, namespace, timeout, enableBuffer, bufferLimit, enableUrlEncode, ...given, headers };
    this.#connection = config.connection ?? new Connection();
    for (const [action, methods] of Object.entries(descriptor.actions)) {
      for (const method of methods ?? []) this.#define({ ...method, action });
    }
    if (!config.unlisted) directory.add(this.#methods);
  }

  /** The method named `Action.method`, with or without the namespace. */
  method(name: string): DirectMethod {
    const method = this.#methods.get(name);
    if (method) return method;
    const known = [...this.#methods.keys()].slice(0, 20).join(', ');
    throw new DataError('config', `There is no Direct method "${name}". Use one of ${known}.`);
  }

  /** Aborts the calls under way, and frees the methods' names. */
  destroy(): void {
    directory.delete(this.#methods);
    this.#ended.abort();
    this.#flush();
    this.clearListeners();
  }

  #define(descriptor: DirectMethod['descriptor']): void {
    const method = Object.assign((...args: unknown[]) => this.#call(descriptor, args), { descriptor });
    const name = `${descriptor.action}.${descriptor.name}`;
    this.#methods.set(name, method);
    if (this.#config.namespace) this.#methods.set(`${this.#config.namespace}.${name}`, method);
    let holder = this.actions as Row;
    for (const step of descriptor.action.split('.')) {
      if (typeof holder[step] === 'function') return;
      holder = (holder[step] ??= Object.create(null)) as Row;
    }
    holder[descriptor.name] ??= method;
  }

  async #call(method: DirectMethod['descriptor'], args: unknown[]): Promise<unknown> {
    const { action, name } = method;
    const options = optionsIn(method, args);
    const metadata = metadataOf(method, options);
    const tid = ++this.#lastTid;
    let body: Call['body'];
    try {
      // Encoded now, so that a value which cannot be fails its own call and not the whole batch.
      body = method.formHandler
        ? formBody(method, this.#config.dialect ? localDates(args[0]) : args[0], tid, metadata)
        : JSON.stringify(
            { action, method: name, data: dataOf(method, args), metadata, type: 'rpc', tid },
            this.#config.dialect && withLocalDates,
          );
    } catch (error) {
      throw toDataError(error, 'config');
    }

    return new Promise((resolve, reject) => {
      const { signal } = options;
      const abort = (): void => call.settle(new DataError('abort', `The call to ${call.label} was aborted.`));
      const call: Call = {
        tid,
        label: `${action}.${name}`,
        body,
        isOpen: true,
        settle: (outcome) => {
          if (!call.isOpen) return;
          call.isOpen = false;
          signal?.removeEventListener('abort', abort);
          if (!(outcome instanceof DataError)) return resolve(outcome.result);
          reject(outcome);
          if (outcome.kind !== 'abort') this.emit('exception', { error: outcome });
        },
      };
      if (signal?.aborted) return abort();
      signal?.addEventListener('abort', abort);
      const isAlone =
        method.formHandler || method.batched === false || options.timeout !== undefined || options.onProgress;
      if (!isAlone) return this.#enqueue(call);
      this.#flush();
      void this.#send([call], options);
    });
  }

  #enqueue(call: Call): void {
    const { enableBuffer = true, bufferLimit = 100 } = this.#config;
    if (this.#queue.push(call) >= bufferLimit || !enableBuffer) return this.#flush();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#flush(), enableBuffer === true ? 10 : enableBuffer);
  }

  #flush(): void {
    clearTimeout(this.#timer);
    void this.#send(this.#queue.splice(0));
  }

  #request(calls: readonly Call[], options: DirectCallOptions): ConnectionRequest {
    const { url, timeout, headers, useDefaultXhrHeader, enableUrlEncode } = this.#config;
    let body = calls.length === 1 ? calls[0].body : `[${calls.map((call) => call.body).join(',')}]`;
    if (typeof body === 'string' && enableUrlEncode) {
      body = new URLSearchParams({ [enableUrlEncode === true ? 'data' : enableUrlEncode]: body });
    }
    return {
      url,
      method: 'POST',
      body,
      headers: mergeHeaders(
        xhrHeader(this.#config),
        typeof body === 'string' ? { 'Content-Type': 'application/json' } : undefined,
        headers,
      ),
      timeout: options.timeout ?? timeout,
      useDefaultXhrHeader,
      onProgress: options.onProgress,
      signal: options.signal ? AbortSignal.any([this.#ended.signal, options.signal]) : this.#ended.signal,
    };
  }

  async #send(given: readonly Call[], options: DirectCallOptions = {}, retries = 0): Promise<void> {
    const calls = given.filter((call) => call.isOpen);
    if (calls.length === 0) return;
    try {
      const reply = await this.#connection.request(this.#request(calls, options));
      this.#deliver(await parsePackets(reply.text), calls, reply);
    } catch (cause) {
      const error = toDataError(cause, 'parse');
      const isUnanswered = error.kind === 'network' || error.kind === 'timeout';
      if (isUnanswered && retries < (this.#config.maxRetries ?? 0))
        return this.#send(calls, options, retries + 1);
      for (const call of calls) call.settle(error);
    }
  }

  #deliver(packets: readonly Row[], calls: readonly Call[], reply: Reply): void {
    const errorIn = (packet: Row): DataError =>
      readWith(this.#connection.defaults.readError, exceptionIn(packet, reply));
    const byTid = new Map(calls.map((call) => [String(call.tid), call]));
    let general: DataError | undefined;
    for (const packet of packets) {
      const call = byTid.get(plainText(packet.tid));
      if (packet.type === 'event') this.emit('event', eventIn(packet));
      else if (packet.type !== 'exception')
        call?.settle({ result: 'result' in packet ? packet.result : packet.data });
      else if (call) call.settle(errorIn(packet));
      else general = errorIn(packet);
    }
    if (general && calls.every((call) => !call.isOpen)) this.emit('exception', { error: general });
    for (const call of calls.filter(({ isOpen }) => isOpen)) {
      call.settle(
        general ?? new DataError('parse', `The reply has no answer to ${call.label}.`, { reply: packets }),
      );
    }
  }
}
