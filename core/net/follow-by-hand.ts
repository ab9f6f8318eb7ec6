import type { Detour, Transport } from './redirects.js';

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;

/** As `fetch` follows them, for a runtime that lets a program see each redirect. */
export async function followByHand(
  from: string,
  init: RequestInit,
  send: Transport,
): Promise<[Response, Detour?]> {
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
