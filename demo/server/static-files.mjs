import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.csv': 'text/csv; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** Serves `path` from the first of the `[prefix, folder]` mounts that it starts with. Returns whether it did. */
export async function serveFile(mounts, path, response) {
  const [prefix, folder] = mounts.find(([start]) => path.startsWith(start)) ?? [];
  if (!folder) return false;
  const file = join(folder, path.slice(prefix.length), path.endsWith('/') ? 'index.html' : '');
  if (!file.startsWith(join(folder, sep))) return false;
  const found = await stat(file).catch(() => undefined);
  if (!found?.isFile()) return false;
  response.writeHead(200, {
    'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
    'Content-Length': found.size,
    'Cache-Control': 'no-cache',
  });
  // A browser that leaves a page hangs up on whatever it was still fetching.
  if (response.destroyed) return true;
  await pipeline(createReadStream(file), response).catch((error) => {
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
  return true;
}
