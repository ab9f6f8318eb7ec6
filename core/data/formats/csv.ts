// Reads delimited text into typed columns.
import { Pacer } from '../../base/steps.js';
import { refuseHtml } from '../../net/replies/html.js';
import { TextStream } from '../../net/replies/text-stream.js';
import { Head } from './csv/head.js';
import type { Tabulating } from './csv/in-worker.js';
import { layoutOf } from './csv/layout.js';
import type { Previews } from './csv/previews.js';
import { ScannedTable } from './csv/scanned-table.js';
import { Tabulator, type Tabulated } from './csv/tabulator.js';
import type { ReadContext } from './reader.js';
import type { ResultSet } from './result-set.js';

/** From this many characters on, a file is worth a worker and showing its first rows early. */
const LARGE = 1_000_000;
/** In characters. Scanning one takes a few milliseconds. */
const PIECE = 2 ** 18;
/** How many pieces a worker may have yet to answer. */
const MOST_AHEAD = 16;
/** How much of a load's progress is scanning. The rest is typing the columns. */
const SCANNING_SHARE = 0.85;

/** Cuts no character in two. */
function* piecesOf(text: string): Generator<string> {
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PIECE;
    if (text.codePointAt(end - 1)! > 0xffff) end++;
    yield text.slice(start, end);
  }
}

export async function readCsvStream(text: TextStream, context: ReadContext): Promise<ResultSet> {
  const { onProgress, onRows, signal } = context;
  const head = new Head(text);
  let previews: Previews | undefined;
  const loadPreviews = async (): Promise<Previews> =>
    (previews ??= new (await import('./csv/previews.js')).Previews(context));
  await head.reach(LARGE, onRows && (async () => (await loadPreviews()).showStart(head.text)));
  refuseHtml(head.text, 'CSV');
  let layout = await layoutOf(head.text, head.isWhole, context.options);
  while (!layout) {
    await head.reach(head.text.length * 4);
    layout = await layoutOf(head.text, head.isWhole, context.options);
  }

  const { scanning, start } = layout;
  const starting =
    head.isWhole || !globalThis.Worker
      ? undefined
      : import('./csv/in-worker.js')
          .then((module) => module.tabulateInWorker(scanning))
          .catch(() => undefined);
  try {
    if (onRows && !head.isWhole)
      await (await loadPreviews()).showStart(head.text.slice(0, layout.sampleSize * 2), layout);
    previews?.settle(layout);
    const tabulator: Tabulating = (await starting) ?? new Tabulator(scanning);
    const table = new ScannedTable(layout, context);
    const answers: (Tabulated | Promise<Tabulated>)[] = [];
    const encoder = new TextEncoder();
    const pacer = new Pacer(signal);
    const scan = async (piece: string | undefined): Promise<void> => {
      answers.push(tabulator.push(piece === undefined ? undefined : encoder.encode(piece)));
      const mostAhead = piece !== undefined && tabulator.stop ? MOST_AHEAD : 0;
      while (answers.length > mostAhead) table.add(await answers.shift()!);
      await pacer.pause(() => onProgress?.(text.fraction * SCANNING_SHARE));
      previews?.showBatches(table);
    };
    for (let part: string | undefined = start(head.text); part !== undefined; part = await text.read())
      for (const piece of piecesOf(part)) await scan(piece);
    await scan(undefined);
    return await table.result([SCANNING_SHARE, 1]);
  } finally {
    void starting?.then((worker) => worker?.stop?.());
  }
}

export function readCsv(body: string, context: ReadContext): Promise<ResultSet> {
  const pieces = (context.pieces ?? [body]).flatMap((piece) => [...piecesOf(piece)]);
  const { length } = pieces;
  const iterator = { next: () => ({ value: pieces.shift() }) as IteratorResult<string> };
  return readCsvStream(new TextStream(iterator, () => 1 - pieces.length / length, context.signal), context);
}
