// Tabulates in a second thread, where the page's policy and the origin of its scripts allow one.
import { DataError } from '../../../base/data-error.js';
import { phrase } from '../../../base/phrase.js';
import type { TableLayout, Tabulated } from './tabulator.js';

/** In ms. A worker whose script takes longer to come would save nothing. */
const PATIENCE = 1000;

export interface Tabulating {
  /** Pieces may be given before earlier ones are answered. With none, the end has come. */
  push(bytes: Uint8Array | undefined): Tabulated | Promise<Tabulated>;
  stop?(): void;
}

/** A page that has been refused a worker is not made to ask, and to report the violation, again. */
let isRefused = false;

/** Gives nothing if no worker can be started. */
export async function tabulateInWorker(layout: TableLayout): Promise<Tabulating | undefined> {
  if (isRefused) return undefined;
  let worker: Worker;
  try {
    // Bundlers know a worker by exactly this form.
    worker = new Worker(new URL('./scan-worker.js', import.meta.url), { type: 'module' });
  } catch {
    isRefused = true;
    return undefined;
  }
  const waiting: { resolve(answer: Tabulated): void; reject(error: DataError): void }[] = [];
  let failure: DataError | undefined;
  worker.onmessage = ({ data }: MessageEvent<Tabulated>) => waiting.shift()?.resolve(data);
  worker.onerror = (event) => {
    // The load reports it.
    event.preventDefault();
    const reason = event.message ?? '';
    failure = new DataError('parse', phrase('The file could not be read: {reason}', { reason }));
    for (const { reject } of waiting.splice(0)) reject(failure);
  };
  const ask = (message: TableLayout | Uint8Array | undefined): Promise<Tabulated> => {
    const answer = new Promise<Tabulated>((resolve, reject) => {
      if (failure) reject(failure);
      else waiting.push({ resolve, reject });
    });
    // Of several that fail together, only the first is awaited.
    answer.catch(() => {});
    worker.postMessage(message, message instanceof Uint8Array ? [message.buffer] : []);
    return answer;
  };

  const hasStarted = await new Promise((resolve) => {
    ask(layout).then(resolve, () => {
      isRefused = true;
      resolve(false);
    });
    setTimeout(resolve, PATIENCE);
  });
  if (hasStarted) return { push: ask, stop: () => worker.terminate() };
  worker.terminate();
  return undefined;
}
