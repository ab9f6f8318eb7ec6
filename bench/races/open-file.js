// From the URL of a CSV file to its rows on screen. Chromium runs with no debugger, since one copies every reply.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromiumArgs, findChromium } from '../../scripts/chromium.mjs';
import { bundle } from '../runner/bundle.js';
import { figure, table } from '../runner/markdown.js';
import { median } from '../runner/median.js';
import { serve } from '../runner/server.js';
import { layout } from './layout.js';
import { columns, generateRows } from './rows.js';

const RUNS = Number(process.env.RUNS ?? 3);
const MILLION = 1_000_000;
const MEASURES = { first: 'first rows', all: 'all rows', pause: 'longest pause', heap: 'heap MB' };
const LIMITS = { first: 0.06, all: 0.33, pause: 0.02, heap: 0.2 };
const FLAGS = [
  '--headless',
  '--disable-gpu',
  ...chromiumArgs,
  '--enable-precise-memory-info',
  '--js-flags=--expose-gc',
  `--window-size=${layout.width},${layout.height}`,
];

/** The file, and the name in the top row after each step. */
function fileOf(millions) {
  const fields = columns.map(({ field }) => field);
  const parts = [Buffer.from(`${fields}\n`)];
  let first, least, leastFound;
  for (let part = 0; part < millions; part++) {
    const rows = generateRows(MILLION, part * MILLION);
    first ??= rows[0];
    for (const row of rows) {
      if (!(least?.amount <= row.amount)) least = row;
      if (/zoë b/i.test(row.name) && !(leastFound?.amount <= row.amount)) leastFound = row;
    }
    parts.push(Buffer.from(rows.map((row) => `${Object.values(row)}\n`).join('')));
  }
  const arrange = [
    { name: 'sort', method: 'sort', given: ['amount'], firstName: least.name },
    {
      name: 'filter',
      method: 'filter',
      given: [{ property: 'name', operator: 'like', value: 'zoë b' }],
      firstName: leastFound.name,
    },
  ];
  return { bytes: Buffer.concat(parts), rows: millions * MILLION, firstName: first.name, arrange };
}

async function site() {
  const page = await bundle('page', 'page/open-file.js', { minify: false });
  const [mullion, peer] = await Promise.all(
    ['mullion', 'papa-ag-grid'].map((name) => bundle(name, `files/${name}.js`)),
  );
  // esbuild does not follow a worker's URL, as Vite and webpack do.
  const worker = readFileSync(new URL('../../dist/scan-worker.js', import.meta.url));
  return new Map([...page.files, ...mullion.files, ...peer.files, ['/mullion/scan-worker.js', worker]]);
}

async function open(files, { bytes, ...expected }, contender) {
  let report;
  const reported = new Promise((resolve) => (report = resolve));
  const server = await serve(new Map([...files, ['/rows.csv', bytes]]), report);
  const profile = mkdtempSync(join(tmpdir(), 'mullion-bench-'));
  const url = `${server.origin}/open/#${encodeURIComponent(JSON.stringify({ contender, ...expected }))}`;
  const browser = spawn(findChromium(), [...FLAGS, `--user-data-dir=${profile}`, url], { stdio: 'ignore' });
  const exited = once(browser, 'exit');
  const timer = setTimeout(report, 400_000, '{"error":"The page did not answer."}');
  try {
    const result = JSON.parse(
      await Promise.race([reported, exited.then(() => '{"error":"Chromium ended."}')]),
    );
    if (result.error) throw new Error(`${contender}: ${result.error}`);
    console.error(contender, expected.rows, result);
    return result;
  } finally {
    clearTimeout(timer);
    browser.kill();
    await exited;
    server.close();
    // Its other processes go on writing for a moment.
    await rm(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}

/** The medians of each entry, which take turns. */
async function race(entries) {
  const files = await site();
  const runs = entries.map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [index, [file, contender]] of entries.entries())
      runs[index].push(await open(files, file, contender));
  }
  return runs.map((results) =>
    Object.fromEntries(Object.keys(results[0]).map((key) => [key, median(results.map((each) => each[key]))])),
  );
}

const line = (label, keys, textOf) => [label, ...keys.map(textOf)];

export async function openFile() {
  const file = { ...fileOf(1), arrange: undefined };
  const [own, peer] = await race([
    [file, 'mullion'],
    [file, 'papa-ag-grid'],
  ]);
  const keys = Object.keys(MEASURES);
  return table(
    line(`1,000,000 rows of CSV, ${Math.round(file.bytes.length / 1e6)} MB`, keys, (key) => MEASURES[key]),
    [
      line('Mullion', keys, (key) => figure(own[key])),
      line('Papa Parse into AG Grid', keys, (key) => figure(peer[key])),
      line('Ratio', keys, (key) => (own[key] / peer[key]).toFixed(3)),
      line('Limit', keys, (key) => String(LIMITS[key])),
    ],
  );
}

export async function openTenMillion() {
  const [small, large] = await race([1, 10].map((millions) => [fileOf(millions), 'mullion']));
  const keys = [...Object.keys(MEASURES), 'sort', 'filter'];
  return table(
    line('CSV', keys, (key) => MEASURES[key] ?? key),
    [
      line('1,000,000 rows', keys, (key) => figure(small[key])),
      line('10,000,000 rows', keys, (key) => figure(large[key])),
      line('Ratio', keys, (key) => figure(large[key] / small[key])),
    ],
  );
}
