// A 303 turns any request into a GET, and a 301 or 302 does so to a POST. The reply that then comes may have
// nothing to do with what was sent. Browsers tell only that there was a redirect, and not of which kind.
import type { Reply } from './connection.js';

/** Says that a request which was not a GET was redirected, and may have become one. */
export interface Detour {
  /** The absolute URL and the method of the request as it was made. */
  from: string;
  method: string;
  /** Whether it is known to have become a GET. */
  isGet: boolean;
}

export type Transport = (url: string, init: RequestInit) => Promise<Response>;

/** Statuses that a GET is not answered with. */
const WRITTEN = [201, 202, 204];

/** Makes the request, and tells of a redirect that may have changed its method. */
export async function follow(url: string, init: RequestInit, send: Transport): Promise<[Response, Detour?]> {
  const method = init.method!;
  if (method === 'GET' || method === 'HEAD') return [await send(url, init)];
  if (!globalThis.location) return (await import('./follow-by-hand.js')).followByHand(url, init, send);
  const response = await send(url, init);
  return response.redirected ? [response, { from: new Request(url).url, method, isGet: false }] : [response];
}

/** The segments of a URL's path, less an ending such as `.json`. */
export function segmentsOf(url: string | URL): string[] {
  return new URL(url).pathname
    .replace(/\.(json|xml)\/?$/, '')
    .split('/')
    .filter(Boolean);
}

/** Whether the server has dealt with the request as it was sent, whatever redirects there were. */
export function answersRequest({ detour, url, status }: Reply): boolean {
  if (!detour) return true;
  // Only a 303 changes another method than POST, and one that leads to the same record says that it is done.
  if (detour.method !== 'POST' && segmentsOf(url).at(-1) === segmentsOf(detour.from).at(-1)) return true;
  return !detour.isGet && WRITTEN.includes(status);
}
