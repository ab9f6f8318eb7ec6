// Whether loading a CSV file takes time and memory in proportion to its rows.
import { execFile } from 'node:child_process';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Store } from '../../dist/core/index.js';

const script = fileURLToPath(import.meta.url);

/** As a German spreadsheet saves it, so that the amounts and dates must be rewritten. */
function fileOf(count) {
  const line = (_, id) =>
    `${id};Name ${id};"Köln; Süd";${id % 900},${id % 97} €;${(id % 28) + 1}.${(id % 12) + 1}.2024;${id % 3 ? 'ja' : 'nein'}\r\n`;
  return new File(
    [`id;name;city;amount;day;paid\r\n${Array.from({ length: count }, line).join('')}`],
    'rows.csv',
  );
}

function memory() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function measure(count) {
  await new Store().loadFile(fileOf(10_000));
  const file = fileOf(count);
  const store = new Store();
  const before = memory();
  const delays = monitorEventLoopDelay();
  delays.enable();
  await setTimeout(20);
  const start = performance.now();
  await store.loadFile(file);
  const time = performance.now() - start;
  await setTimeout(20);
  const pause = delays.max / 1e6;
  const megabytes = (memory() - before) / 1e6;
  if (store.count !== count || store.getAt(1).get('amount') !== 1.1) throw new Error('The file was misread.');
  return { time, megabytes, pause };
}

/** A Markdown table. Each size has a process of its own, so that its memory can be told apart. */
export async function csvScaling() {
  const results = [];
  for (const count of [100_000, 1_000_000]) {
    const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', script, String(count)]);
    results.push(JSON.parse(stdout));
  }
  const row = (label, key, unit) => {
    const [small, large] = results.map((result) => result[key]);
    return `| ${label} | ${small.toFixed(0)} ${unit} | ${large.toFixed(0)} ${unit} | ${(large / small).toFixed(1)} |`;
  };
  return [
    '| CSV file, in Node | 100,000 rows | 1,000,000 rows | ratio |',
    '| --- | ---: | ---: | ---: |',
    row('time to load', 'time', 'ms'),
    row('memory held', 'megabytes', 'MB'),
    row('longest pause', 'pause', 'ms'),
  ].join('\n');
}

if (process.argv[1] === script) console.log(JSON.stringify(await measure(Number(process.argv[2]))));
