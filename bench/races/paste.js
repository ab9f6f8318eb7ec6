// Whether a paste takes time in proportion to its cells: from the paste event to the frame that shows them.
import { bundle } from '../runner/bundle.js';
import { figure, table } from '../runner/markdown.js';
import { median } from '../runner/median.js';
import { serve } from '../runner/server.js';

const sizes = [10_000, 100_000];
const runs = 7;

/** Runs in the page. The grid has ten columns and 20,000 rows, and is sorted by a column that is pasted into. */
async function timePaste(cellCount) {
  const types = ['string', 'int', 'number', 'date', 'string'];
  const fields = [...types, ...types].map((type, at) => ({ name: `field${at}`, type }));
  const textOf = {
    string: (row) => `Item ${row}`,
    int: (row) => String((row * 7919) % 10_007),
    number: (row) => `1,${100 + (row % 900)}.25`,
    date: (row) => `${1 + (row % 12)}/${1 + (row % 28)}/${1990 + (row % 30)}`,
  };
  const lines = Array.from({ length: cellCount / fields.length }, (_, row) =>
    fields.map(({ type }) => textOf[type](row)).join('\t'),
  );
  const grid = Object.assign(globalThis.document.createElement('mu-data-grid'), {
    store: { fields, data: Array.from({ length: 20_000 }, (_, id) => ({ id })), sorters: 'field1' },
    columns: fields.map(({ name }) => ({ field: name, editable: true })),
    editing: 'cell',
    selectionMode: 'cell',
  });
  const frame = () => new Promise((resolve) => globalThis.requestAnimationFrame(() => setTimeout(resolve)));
  globalThis.document.getElementById('host').replaceChildren(grid);
  await grid.updateComplete;
  await frame();
  const cell = grid.shadowRoot.querySelector('[part~=cell]');
  cell.focus();
  let written = 0;
  grid.addEventListener('mu-range-edit', ({ detail }) => (written = detail.written));
  const clipboardData = new globalThis.DataTransfer();
  clipboardData.setData('text/plain', `${lines.join('\r\n')}\r\n`);

  const start = performance.now();
  cell.dispatchEvent(
    new globalThis.ClipboardEvent('paste', { clipboardData, bubbles: true, composed: true }),
  );
  await frame();
  const time = performance.now() - start;
  if (written !== cellCount) throw new Error(`The paste wrote ${written} of ${cellCount} cells.`);
  return time;
}

/** A Markdown table. */
export async function pasteScaling(browser) {
  const { files } = await bundle('page', '../dist/components/data-grid/index.js');
  const server = await serve(files);
  const page = await browser.newPage({ locale: 'en-US' });
  try {
    await page.goto(`${server.origin}/paste/`);
    await page.evaluate(timePaste, sizes[0]);
    const times = sizes.map(() => []);
    for (let run = 0; run < runs; run++) {
      for (const [index, size] of sizes.entries()) times[index].push(await page.evaluate(timePaste, size));
    }
    const [small, large] = times.map(median);
    return table(
      ['paste, ms', '10,000 cells', '100,000 cells', 'ratio'],
      [['into a sorted grid', ...[small, large, large / small].map((value) => figure(value))]],
    );
  } finally {
    await page.close();
    server.close();
  }
}
