import { DataError, toDataError } from '../../base/data-error.js';
import { Emitter } from '../../events/emitter.js';
import { Connection, type Params } from '../connection.js';
import { eventIn, exceptionIn, parsePackets, type DirectEvents } from './packets.js';

export interface PollingConfig {
  url: string;
  /** Milliseconds from one reply to the next request. Default: 3,000. */
  interval?: number;
  /** With these, a poll is a POST. */
  baseParams?: Params;
  /** The connection to use, with its defaults and hooks. */
  connection?: Connection;
}

/** Asks an Ext Direct server for events, from when it is made until `disconnect`. Polls never overlap. */
export class PollingProvider extends Emitter<DirectEvents> {
  /** Read at each poll, so it may be changed. */
  readonly config: PollingConfig;
  #running: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(config: PollingConfig) {
    super();
    const { url, interval = 3000 } = config ?? {};
    if (typeof url !== 'string') throw new DataError('config', 'A PollingProvider needs a url.');
    if (!(interval >= 0 && interval < 2 ** 31)) {
      throw new DataError('config', `interval is a number of milliseconds, not ${interval}.`);
    }
    this.config = { ...config };
    this.connect();
  }

  get connected(): boolean {
    return this.#running !== undefined;
  }

  connect(): void {
    if (!this.#running) void this.#poll((this.#running = new AbortController()).signal);
  }

  disconnect(): void {
    clearTimeout(this.#timer);
    this.#running?.abort();
    this.#running = undefined;
  }

  async #poll(signal: AbortSignal): Promise<void> {
    const { url, baseParams: params, connection = new Connection() } = this.config;
    try {
      const method = params ? 'POST' : 'GET';
      const reply = await connection.request({ url, method, params, signal, disableCaching: !params });
      for (const packet of await parsePackets(reply.text)) {
        if (signal.aborted) break;
        if (packet.type === 'exception') this.emit('exception', { error: exceptionIn(packet, reply) });
        else if (packet.type === 'event') this.emit('event', eventIn(packet));
      }
    } catch (error) {
      if (!signal.aborted) this.emit('exception', { error: toDataError(error) });
    }
    if (!signal.aborted)
      this.#timer = setTimeout(() => void this.#poll(signal), this.config.interval ?? 3000);
  }
}
