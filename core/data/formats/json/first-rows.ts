// Shows the rows of a file that is still arriving.
import { paced } from '../../../base/steps.js';
import { writeKey } from '../../../values/own-keys.js';
import { isFile, readEnvelope } from '../envelope.js';
import type { ReadContext } from '../reader.js';
import { AS_IT_IS, readingOf, resultOf, type Reading } from './json-rows.js';
import type { ListKeeper } from './list-keeper.js';
import type { RowColumns } from './row-columns.js';
import type { Frame } from './sliced-parser.js';

/** In milliseconds, and as a multiple of the time that the last showing took. */
const [LEAST_GAP, GAP_FACTOR] = [400, 20];

/** What the text would be if it ended here. */
function closed(frames: readonly Frame[]): unknown {
  let inner = frames.at(-1)!;
  for (const { value, key } of frames.slice(0, -1).reverse()) {
    const copy = Array.isArray(value) ? [...value] : { ...value };
    writeKey(copy, inner.key ?? String(value.length), inner.value);
    inner = { value: copy, key };
  }
  return inner.value;
}

export class FirstRows {
  /** Only the last reading may warn, or change the proxy. */
  readonly #context: ReadContext;
  readonly #keeper: ListKeeper;
  readonly #tried = new WeakSet<RowColumns>();
  #shown: RowColumns | undefined;
  #reading: Reading | undefined;
  #due = 0;

  constructor(keeper: ListKeeper, context: ReadContext) {
    const options = { ...context.options, onWarning: () => {} };
    this.#context = { ...context, options, proxy: { ...context.proxy }, notes: { warnings: [] } };
    this.#keeper = keeper;
  }

  async update(frames: readonly Frame[]): Promise<void> {
    const context = this.#context;
    const start = performance.now();
    if (!context.onRows || start < this.#due) return;
    const columns = (this.#shown ??= await this.#rowsIn(frames));
    if (!columns) return;
    const pace = { signal: context.signal };
    this.#reading ??= isFile(context) ? await paced(readingOf(columns.root, context), pace) : AS_IT_IS;
    context.onRows(await paced(resultOf(columns.root, this.#reading, context), pace));
    const end = performance.now();
    this.#due = end + Math.max(LEAST_GAP, Math.min(2000, (end - start) * GAP_FACTOR));
  }

  /** Takes back what has been shown, if the end of the text has put the rows elsewhere. */
  settle(columns: RowColumns | undefined): void {
    if (this.#shown && this.#shown !== columns) this.#context.onRows?.({ rows: [], inferred: [] });
  }

  async #rowsIn(frames: readonly Frame[]): Promise<RowColumns | undefined> {
    const columns = frames.map(({ value }) => this.#keeper.columns.get(value)).find(Boolean);
    if (!columns || this.#tried.has(columns)) return undefined;
    this.#tried.add(columns);
    const open = frames.slice(0, frames.findIndex(({ value }) => this.#keeper.columns.has(value)) + 1);
    const reply = closed(open) as object;
    // It may name other fields, or another id.
    if ('metaData' in reply) return undefined;
    // A fault is reported once all has been read.
    const found = await readEnvelope(reply, this.#context).catch(() => undefined);
    return found?.rows === open.at(-1)!.value ? columns : undefined;
  }
}
