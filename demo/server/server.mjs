import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { serveFile } from './static-files.mjs';

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

const MOUNTS = [
  ['/dist/', folder('../../dist/')],
  ['/themes/', folder('../../themes/')],
  ['/data/', folder('../../node_modules/vega-datasets/data/')],
  ['/', folder('../pages/')],
];

async function respond(request, response) {
  response.setHeader('Content-Security-Policy', "default-src 'self'; img-src 'self' data:");
  response.setHeader('X-Content-Type-Options', 'nosniff');
  const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
  if (await serveFile(MOUNTS, path, response)) return;
  response.writeHead(404).end();
}

/** Serves the demo on loopback. With the port 0, on any free one. */
export async function startDemo({ port = 0 } = {}) {
  const server = createServer((request, response) => {
    respond(request, response).catch(() =>
      response.headersSent ? response.destroy() : response.writeHead(400).end(),
    );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
