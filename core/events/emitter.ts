import { report } from './report.js';
import { buffered, delayed } from './wrappers.js';

export interface ListenerOptions {
  /** Unsubscribe after the first call. */
  once?: boolean;
  /** Unsubscribe when this signal aborts. */
  signal?: AbortSignal;
  /** Make each call this many milliseconds late. */
  delay?: number;
  /** Call once this many milliseconds have passed without the event, with the last one. */
  buffer?: number;
}

interface Subscription {
  call: (event: never) => unknown;
  off: () => void;
}

const isVetoable = (name: string): boolean => name.startsWith('before');

/**
 * A typed event source. `Events` maps each name to the one value its listeners receive.
 * A listener vetoes an event whose name starts with `before` by returning `false`.
 */
export class Emitter<Events extends object = Record<string, unknown>> {
  readonly #subscriptions = new Map<string, Set<Subscription>>();
  /** One entry for each `suspendEvents` in force: whether it asked for a queue. */
  readonly #suspensions: boolean[] = [];
  readonly #queue: (() => void)[] = [];

  /** Keeps reactive frameworks from wrapping the instance in a Proxy, which private fields refuse. */
  get [Symbol.toStringTag](): string {
    return 'Emitter';
  }

  /** Subscribes, and returns the function that unsubscribes and drops any call still waiting. */
  on<Name extends keyof Events & string>(
    name: Name,
    listener: (event: Events[Name]) => unknown,
    { once, signal, delay, buffer }: ListenerOptions = {},
  ): () => void {
    if (typeof listener !== 'function') throw new TypeError(`The listener for "${name}" is not a function.`);
    const subscriptions = this.#subscriptions.get(name) ?? new Set();
    this.#subscriptions.set(name, subscriptions);

    const run = (event: Events[Name]): unknown => {
      if (once) off();
      try {
        return listener(event);
      } catch (error) {
        return report(error);
      }
    };
    const late = delay === undefined ? undefined : delayed(run, delay);
    const calm = buffer === undefined ? undefined : buffered(late ?? run, buffer);
    const off = (): void => {
      subscriptions.delete(subscription);
      signal?.removeEventListener('abort', off);
      late?.cancel();
      calm?.cancel();
    };
    const subscription: Subscription = { call: calm ?? late ?? run, off };

    if (!signal?.aborted) {
      subscriptions.add(subscription);
      signal?.addEventListener('abort', off);
    }
    return off;
  }

  /** Calls the listeners in the order they subscribed. Returns `false` if one vetoed. */
  emit<Name extends keyof Events & string>(name: Name, event: Events[Name]): boolean {
    if (this.#suspensions.length > 0) {
      // A veto that came after the deed would mean nothing, so vetoable events are not queued.
      if (!isVetoable(name) && this.#suspensions.every(Boolean)) {
        this.#queue.push(() => this.emit(name, event));
      }
      return true;
    }
    const subscriptions = this.#subscriptions.get(name);
    if (!subscriptions?.size) return true;
    for (const subscription of [...subscriptions]) {
      if (!subscriptions.has(subscription)) continue;
      if (subscription.call(event as never) === false && isVetoable(name)) return false;
    }
    return true;
  }

  hasListener(name: keyof Events & string): boolean {
    return Boolean(this.#subscriptions.get(name)?.size);
  }

  /** Silences all events until the matching `resumeEvents`. With `queue`, they are delivered then. */
  suspendEvents({ queue = false }: { queue?: boolean } = {}): void {
    this.#suspensions.push(queue);
  }

  resumeEvents(): void {
    this.#suspensions.pop();
    if (this.#suspensions.length === 0) for (const deliver of this.#queue.splice(0)) deliver();
  }

  /** Emits the named events of `source` as its own, vetoes included. Returns the function that stops it. */
  relayEvents<Source extends object>(
    source: Emitter<Source>,
    names: readonly (keyof Source & string)[],
    prefix = '',
  ): () => void {
    const stops = names.map((name) => {
      // The prefix goes after "before", which keeps the relayed event vetoable.
      const relayed = name.replace(/^(before)?/, (before) => before + prefix);
      return source.on(name, (event) => this.emit(relayed as keyof Events & string, event as never));
    });
    return () => stops.forEach((stop) => stop());
  }

  /** Unsubscribes every listener. */
  clearListeners(): void {
    for (const subscriptions of this.#subscriptions.values()) for (const { off } of subscriptions) off();
    this.#queue.length = 0;
  }
}
