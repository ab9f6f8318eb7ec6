// Serves the bundles on loopback, and a page for each contender at /<name>/.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { text } from 'node:stream/consumers';
import { layout } from '../races/layout.js';

const types = { '': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.csv': 'text/csv' };

const headers = {
  // An isolated page gets the fine-grained performance.now().
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  // No grid may reach the network, for a font or for usage statistics.
  'Content-Security-Policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:",
};

// The paragraph has the browser load its fonts before any clock starts.
function page(stylesheet) {
  return `<!doctype html>
<html lang="en-US">
<title>Mullion benchmark</title>
${stylesheet ? `<link rel="stylesheet" href="${stylesheet}">` : ''}
<body style="margin: 0; overflow: hidden; font: 14px system-ui, sans-serif">
<div id="host" style="width: ${layout.width}px; height: ${layout.height}px"></div>
<p>Below the <b>fold</b></p>
<script type="module" src="/page/page.js"></script>`;
}

/** `onPost` gets the text that a page posts. */
export async function serve(files, onPost) {
  const server = createServer(async (request, response) => {
    const { url, method } = request;
    if (method === 'POST') {
      onPost(await text(request));
      return response.end();
    }
    const stylesheet = `${url}${url.slice(1, -1)}.css`;
    const body = url.endsWith('/') ? page(files.has(stylesheet) && stylesheet) : files.get(url);
    if (!body) return response.writeHead(404).end();
    response
      .writeHead(200, {
        ...headers,
        'Content-Type': `${types[extname(url)]}; charset=utf-8`,
        'Content-Length': Buffer.byteLength(body),
      })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
