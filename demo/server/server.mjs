import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { createApi } from './api.mjs';
import { serveFile } from './static-files.mjs';

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

const MOUNTS = [
  ['/dist/', folder('../../dist/')],
  ['/themes/', folder('../../themes/')],
  ['/data/', folder('../../node_modules/vega-datasets/data/')],
  ['/', folder('../pages/')],
];

async function respond(api, request, response) {
  response.setHeader('Content-Security-Policy', "default-src 'self'; img-src 'self' data:");
  response.setHeader('X-Content-Type-Options', 'nosniff');
  const url = new URL(request.url, 'http://localhost');
  if (url.pathname.startsWith('/api/')) return api.respond(request, url, response);
  if (await serveFile(MOUNTS, decodeURIComponent(url.pathname), response)) return;
  response.writeHead(404).end();
}

/** Serves the demo on loopback. With the port 0, on any free one. With no `database` file, edits are not kept. */
export async function startDemo({ port = 0, database, tables } = {}) {
  const api = createApi({ database, tables });
  const server = createServer((request, response) => {
    respond(api, request, response).catch(() =>
      response.headersSent ? response.destroy() : response.writeHead(400).end(),
    );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
      api.close();
    },
  };
}
