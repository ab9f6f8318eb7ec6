// The script of the worker that tabulates a large file. It gets the layout, then each piece of the text.
import { Tabulator, type TableLayout } from './tabulator.js';

let tabulator: Tabulator;

addEventListener('message', ({ data }: MessageEvent<TableLayout | Uint8Array | undefined>) => {
  if (data && 'delimiter' in data) {
    tabulator = new Tabulator(data);
    return postMessage('ready');
  }
  const done = tabulator.push(data);
  const transfer = done.batches
    .flatMap(({ columns }) => columns)
    .flatMap((column) => [column?.block.kinds, column?.block.values, column?.entries?.bytes])
    .flatMap((array) => (typeof array === 'object' && array.length > 0 ? array.buffer : []));
  postMessage(done, { transfer });
});
