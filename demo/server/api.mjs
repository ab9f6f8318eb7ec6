// Everything under /api/: REST at /api/<table>[/<id>], and Ext Direct at /api/direct.
import { openDatabase } from './database.mjs';
import { describe, route } from './direct.mjs';
import { Records } from './records.mjs';
import { Refusal } from './refusal.mjs';
import { TABLES } from './tables.mjs';

const MOST_BYTES = 1024 * 1024;

async function readJson(request) {
  // A page of another site can post a form here, but not JSON.
  if (!/^application\/json\b/i.test(request.headers['content-type'] ?? '')) {
    throw new Refusal(415, 'Send the body as application/json.');
  }
  const chunks = [];
  let size = 0;
  // The excess is read and dropped, as a client that is cut off never sees the answer.
  for await (const chunk of request) if ((size += chunk.length) <= MOST_BYTES) chunks.push(chunk);
  if (size > MOST_BYTES) throw new Refusal(413, `A body may have up to ${MOST_BYTES} bytes.`);
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new Refusal(400, 'The body is not valid JSON.');
  }
}

/** `database` is a file. Without one the rows are in memory. It is opened by the first request that needs it. */
export function createApi({ database, tables = TABLES }) {
  let opened;
  const recordsOf = (name) => new Records((opened ??= openDatabase(database, { tables })).db, name, tables);

  async function answer(request, url) {
    // Another site can give its own name the loopback address, and would then count as the same origin.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? '')) {
      throw new Refusal(403, 'The API answers only to localhost and 127.0.0.1.');
    }
    const [, name, id] = /^\/api\/(\w+)(?:\/([^/]+))?\/?$/.exec(url.pathname) ?? [];
    const verb = `${request.method} ${id === undefined ? 'all' : 'one'}`;
    if (name === 'direct') {
      if (verb === 'GET all') return [200, describe(tables)];
      if (verb === 'POST all') return [200, route(await readJson(request), tables, recordsOf)];
    } else {
      if (!Object.hasOwn(tables, name))
        throw new Refusal(404, `The tables are: ${Object.keys(tables).join(', ')}.`);
      const records = recordsOf(name);
      if (verb === 'GET all') return [200, records.list(Object.fromEntries(url.searchParams))];
      if (verb === 'GET one') return [200, records.get(id)];
      if (verb === 'POST all') return [201, records.create(await readJson(request))];
      if (verb === 'PUT one' || verb === 'PATCH one')
        return [200, records.update(await readJson(request), id)];
      if (verb === 'DELETE one') return [200, records.destroy(undefined, id)];
    }
    throw new Refusal(405, `${url.pathname} does not take ${request.method}.`);
  }

  return {
    async respond(request, url, response) {
      const [status, body] = await answer(request, url).catch((error) => {
        if (error instanceof Refusal) return [error.status, error.packet];
        if (!request.readableAborted) console.error(error);
        return [500, { success: false, message: 'The server failed. Its console has the cause.' }];
      });
      response.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
      response.end(JSON.stringify(body));
    },
    close() {
      opened?.close();
      opened = undefined;
    },
  };
}
