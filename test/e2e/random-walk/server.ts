// Serves the page of a walk, and its rows by REST.
import { readFileSync } from 'node:fs';
import type { TestContext } from 'node:test';
import { loopback } from '../../support/loopback.js';
import { query, type Row } from './rows.js';

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Random walk</title>
  <script src="/mullion.js"></script><script type="module" src="/page.js"></script><main></main>`;

export type Table = (Row & { id: number })[];

export async function startServer(t: TestContext) {
  const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');
  const files = {
    '/': ['text/html', PAGE],
    '/favicon.ico': ['image/x-icon', ''],
    '/mullion.js': ['text/javascript', read('../../../dist/mullion.global.js')],
    '/page.js': ['text/javascript', read('page.js')],
  };
  const tables: Table[] = [];
  let lastId = 0;

  const { url, requests } = await loopback(t, ({ method, path, query: asked, json }, response) => {
    if (path in files) {
      response.setHeader('Content-Type', files[path][0]);
      response.setHeader('Content-Security-Policy', "default-src 'self'; img-src 'self' data:");
      return files[path][1];
    }
    const [, , table, id] = path.split('/');
    const rows = tables[table];
    if (method === 'GET') {
      const found = query(rows, {
        filters: JSON.parse(asked.filter ?? '[]'),
        sorters: JSON.parse(asked.sort ?? '[]'),
        grouper: asked.group && JSON.parse(asked.group),
      });
      const start = Number(asked.start);
      return { total: found.length, data: found.slice(start, start + Number(asked.limit)) };
    }
    if (method === 'POST') {
      rows.push({ ...json, id: ++lastId });
      return rows.at(-1);
    }
    const index = rows.findIndex((row) => String(row.id) === id);
    if (index >= 0) return method === 'PUT' ? Object.assign(rows[index], json) : rows.splice(index, 1)[0];
    response.statusCode = 404;
    return {};
  });

  /** Each walk has a table of its own, which a late request of an earlier one cannot reach. */
  function addTable(rows: Row[]): { path: string; table: Table } {
    requests.length = 0;
    const table = rows.map((row) => ({ ...row, id: ++lastId }));
    return { path: `/rows/${tables.push(table) - 1}`, table };
  }
  return { url, addTable };
}

export type Server = Awaited<ReturnType<typeof startServer>>;
