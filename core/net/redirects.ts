// A 303 turns any request into a GET, and a 301 or 302 does so to a POST. The reply that then comes may have
// nothing to do with what was sent. Browsers tell only that there was a redirect, and not of which kind.
import { DataError, UNCONFIRMED } from '../base/data-error.js';
import type { Reply } from './connection.js';

/** Says that a request which was not a GET was redirected, and may have become one. */
export interface Detour {
  /** The absolute URL and the method of the request as it was made. */
  from: string;
  method: string;
  /** Whether it is known to have become a GET. */
  isGet: boolean;
}

type Transport = (url: string, init: RequestInit) => Promise<Response>;

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;
/** Statuses that a GET is not answered with. */
const WRITTEN = [201, 202, 204];

/** As `fetch` follows them, for a runtime that lets a program see each redirect. */
async function followByHand(from: string, init: RequestInit, send: Transport): Promise<[Response, Detour?]> {
  const method = init.method!;
  const headers = new Headers(init.headers);
  let url = new URL(from);
  let isGet = false;
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const content = isGet && { method: 'GET', body: undefined };
    const response = await send(url.href, { ...init, ...content, headers, redirect: 'manual' });
    const { status } = response;
    const location = REDIRECTS.includes(status) ? response.headers.get('location') : null;
    if (location === null) return isGet ? [response, { from, method, isGet }] : [response];
    await response.body?.cancel();
    const next = new URL(location, url);
    if (!/^https?:$/.test(next.protocol)) throw new TypeError('A redirect must lead to an HTTP address.');
    if (next.origin !== url.origin)
      for (const name of ['authorization', 'proxy-authorization', 'cookie']) headers.delete(name);
    isGet ||= status === 303 || (status < 303 && method === 'POST');
    if (isGet) headers.delete('content-type');
    url = next;
  }
  throw new TypeError('There were too many redirects.');
}

/** Makes the request, and tells of a redirect that may have changed its method. */
export async function follow(url: string, init: RequestInit, send: Transport): Promise<[Response, Detour?]> {
  const method = init.method!;
  if (method === 'GET' || method === 'HEAD') return [await send(url, init)];
  if (!globalThis.location) return followByHand(url, init, send);
  const response = await send(url, init);
  return response.redirected ? [response, { from: new Request(url).url, method, isGet: false }] : [response];
}

/** The segments of a URL's path, less an ending such as `.json`. */
export function segmentsOf(url: string | URL): string[] {
  return new URL(url).pathname.replace(/\.(json|xml)\/?$/, '').split('/').filter(Boolean);
}

/** The segment by which one path is longer than another, as `42` is for `/pets/42` and `/pets`. */
export function segmentBelow(url: string | URL, collection: string | URL): string | undefined {
  const [segments, start] = [segmentsOf(url), segmentsOf(collection)];
  return start.every((segment, at) => segment === segments[at]) ? segments[start.length] : undefined;
}

/** Whether a segment can only be an id, unlike the `sign_in` of `/users/sign_in`. */
export const isPlainlyId = (segment = ''): boolean => /^(\d+|[\da-f]{24}|[\da-f-]{32,36})$/i.test(segment);

/** Whether the server has dealt with the request as it was sent, whatever redirects there were. */
export function answersRequest({ detour, url, status }: Reply): boolean {
  if (!detour) return true;
  // Only a 303 changes another method than POST, and one that leads to the same record says that it is done.
  if (detour.method !== 'POST' && segmentsOf(url).at(-1) === segmentsOf(detour.from).at(-1)) return true;
  return !detour.isGet && WRITTEN.includes(status);
}

export function redirectedError({ detour, url, status, headers, text }: Reply): DataError {
  const outcome = detour?.isGet ? 'became a GET' : 'may have become a GET';
  const advice = 'You may need to sign in, or to correct the address.';
  return new DataError(
    'parse',
    `The ${detour?.method} to ${detour?.from} was redirected to ${url}, and ${outcome}. ${advice} ${UNCONFIRMED}`,
    { status, headers, reply: text },
  );
}

/** Throws unless the reply answers the request, or is the page of a record that the request has made. */
export function checkNotRedirected(reply: Reply): void {
  if (!answersRequest(reply) && !isPlainlyId(segmentBelow(reply.url, reply.detour!.from)))
    throw redirectedError(reply);
}
