import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { lateNetwork } from './strain.mjs';

/**
 * For Node tests: a real server that closes when the test `t` ends. `handle` gets each request as
 * `{ method, path, query, headers, body, json }` and the raw response. What it returns is sent: text as it
 * is, anything else as JSON. If it returns nothing, it has answered or hung up by itself.
 */
export async function loopback(t, handle) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    await lateNetwork();
    const { pathname, searchParams } = new URL(incoming.url, 'http://localhost');
    const body = await text(incoming).catch(() => undefined);
    if (body === undefined) return;
    const request = {
      method: incoming.method,
      path: pathname,
      query: Object.fromEntries(searchParams),
      search: searchParams,
      headers: incoming.headers,
      body,
      json: /json/.test(incoming.headers['content-type'] ?? '') && body ? JSON.parse(body) : undefined,
    };
    requests.push(request);
    const reply = await handle(request, response);
    if (reply === undefined) return;
    if (typeof reply !== 'string') response.setHeader('Content-Type', 'application/json');
    response.end(typeof reply === 'string' ? reply : JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

/** A promise that the test settles, to hold a reply back. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { opened, open };
}
