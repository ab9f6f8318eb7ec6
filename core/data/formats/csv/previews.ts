// Shows the rows of a file that is still being read. Their types are those of the first rows, until all have come.
import { paced } from '../../../base/steps.js';
import { ColumnRows } from '../../table/column-rows.js';
import type { ReadContext } from '../reader.js';
import { rewritten, typeColumns, type Typing } from '../text-typing.js';
import { layoutOf, type Layout } from './layout.js';
import { ScannedTable } from './scanned-table.js';
import { Tabulator } from './tabulator.js';

/** In ms. */
const INTERVAL = 400;

export class Previews {
  readonly #context: ReadContext;
  #layout: Layout | undefined;
  #typing: Typing | undefined;
  #shown = 0;
  #shownAt = 0;

  constructor(context: ReadContext) {
    // The whole file decides what there is to warn of.
    const options = { ...context.options, onWarning: () => {} };
    this.#context = { ...context, options, notes: { warnings: [] }, onProgress: undefined };
  }

  /** Shows the rows that have ended in the start of a file. With no layout, it is guessed from those. */
  async showStart(text: string, known?: Layout): Promise<void> {
    const context = this.#context;
    const lines = text.slice(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
    try {
      const layout = known ?? (await layoutOf(lines, true, context.options))!;
      this.settle(layout);
      const tabulator = new Tabulator(layout.scanning);
      const table = new ScannedTable(layout, context);
      table.add(tabulator.push(new TextEncoder().encode(layout.start(lines))));
      table.add(tabulator.finish());
      if (table.length <= this.#shown || /^\s*</.test(lines)) return;
      const steps = typeColumns(table.columns(), table.length, context, layout.scanning.delimiter);
      this.#typing = await paced(steps, context);
      this.#show(this.#typing.columns, table.length);
    } catch {
      // Reading the whole file says what is wrong with it.
    }
  }

  /** Takes back the rows that were shown in another layout. */
  settle(layout: Layout): void {
    const [old, next] = [this.#layout?.scanning, layout.scanning];
    if (this.#shown > 0 && (old?.delimiter !== next.delimiter || old.firstRow !== next.firstRow)) {
      this.#typing = undefined;
      this.#show(new Map(), 0);
    }
    this.#layout = layout;
  }

  showBatches(table: ScannedTable): void {
    const typing = this.#typing;
    if (!typing || table.length <= this.#shown || performance.now() - this.#shownAt < INTERVAL) return;
    const columns: Typing['columns'] = new Map();
    for (const [name, column] of table.columns()) {
      const rewrite = typing.rewrites.get(name);
      columns.set(name, rewrite ? rewritten(column, rewrite) : column);
    }
    this.#show(columns, table.length);
  }

  #show(columns: Typing['columns'], length: number): void {
    const rowSource = new ColumnRows(columns, length);
    this.#context.onRows?.({ rows: [], rowSource, inferred: this.#typing?.fields ?? [] });
    this.#shown = length;
    this.#shownAt = performance.now();
  }
}
