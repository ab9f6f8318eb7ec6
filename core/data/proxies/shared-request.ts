// One request for all the loads that ask the same at the same time.
import type { Reply } from '../../net/connection.js';
import { DataError } from '../../base/data-error.js';
import type { HttpCall } from './http.js';

interface Shared {
  reply: Promise<Reply>;
  controller: AbortController;
  waiting: number;
}

const underWay = new Map<string, Shared>();

function forget(key: string, shared: Shared): void {
  if (underWay.get(key) === shared) underWay.delete(key);
}

function start(key: string, call: HttpCall): Shared {
  const controller = new AbortController();
  const reply = call.send(controller.signal).finally(() => forget(key, shared));
  const shared: Shared = { reply, controller, waiting: 0 };
  underWay.set(key, shared);
  return shared;
}

/** Joins the request with that key, or makes it. It is aborted only once every load that waits for it is. */
export function shareRequest(key: string, call: HttpCall, { isFresh = false }): Promise<Reply> {
  const shared = (!isFresh && underWay.get(key)) || start(key, call);
  const { signal } = call.operation;
  shared.waiting++;
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      reject(new DataError('abort', `The request to ${call.request.url} was aborted.`));
      // A store ends its old load just before it starts the next, which may want the same reply.
      queueMicrotask(() => {
        if (--shared.waiting > 0) return;
        forget(key, shared);
        shared.controller.abort();
      });
    };
    signal?.addEventListener('abort', leave);
    void shared.reply.then(resolve, reject).finally(() => signal?.removeEventListener('abort', leave));
  });
}
