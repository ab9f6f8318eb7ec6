// Collects what a tabulator makes, and gives it names and types.
import { DataError } from '../../../base/data-error.js';
import { checkLimit } from '../../../base/limits.js';
import { phrase } from '../../../base/phrase.js';
import { paced } from '../../../base/steps.js';
import { ColumnRows } from '../../table/column-rows.js';
import type { TextColumn } from '../column-survey.js';
import { namer } from '../column-names.js';
import { findMargins } from '../csv-margins.js';
import { matchNames, namesByPosition } from '../field-names.js';
import { warn } from '../file-notes.js';
import type { ReadContext } from '../reader.js';
import type { ResultSet } from '../result-set.js';
import { typeColumns } from '../text-typing.js';
import type { Layout } from './layout.js';
import { scannedColumn } from './scanned-column.js';
import type { Batch, Tabulated } from './tabulator.js';

/** How many rows at each end are looked at for units, totals and small print. */
const FIRST_ROWS = 40;
const LAST_ROWS = 200;

export class ScannedTable {
  length = 0;
  readonly #batches: Batch[] = [];
  readonly #layout: Layout;
  readonly #context: ReadContext;
  #width: number;
  #fault: Tabulated['fault'];

  constructor(layout: Layout, context: ReadContext) {
    this.#layout = layout;
    this.#context = context;
    this.#width = layout.header.findLastIndex(Boolean) + 1;
    checkLimit('columns', this.#width, 'The data');
  }

  add({ batches, width, fault }: Tabulated): void {
    checkLimit('columns', (this.#width = Math.max(this.#width, width)), 'The data');
    this.#batches.push(...batches);
    for (const { length } of batches) this.length += length;
    checkLimit('rows', this.length, 'The data');
    this.#fault = fault;
    this.#refuseFault(this.length - LAST_ROWS);
  }

  /** The columns of the first `length` rows, as text. One with no header counts only if it has a value. */
  columns(length = this.length): Map<string, TextColumn> {
    const given = this.#layout.header.map((cell) => cell.replaceAll('\ufeff', '').trim());
    const { schema } = this.#context.model;
    const header = this.#layout.headerLine === 0 ? namesByPosition(schema) : matchNames(given, schema);
    const nameAt = namer(header);
    const columns = new Map<string, TextColumn>();
    for (let index = 0; index < this.#width; index++) {
      if (!header[index] && !this.#batches.at(-1)?.columns[index]) continue;
      const column = scannedColumn(this.#batches, index);
      if (header[index] || length === this.length || hasValue(column, length))
        columns.set(nameAt(index), column);
    }
    return columns;
  }

  /** `share` is the part of the load's progress that this is. */
  async result(share?: [from: number, to: number]): Promise<ResultSet> {
    const context = this.#context;
    const { scanning, headerLine, warnings } = this.#layout;
    Object.assign(context.notes, { delimiter: scanning.delimiter, headerLine });
    const all = this.columns();
    const names = [...all.keys()];
    const rowsFrom = (start: number, count: number): string[][] =>
      Array.from({ length: Math.min(count, this.length) }, (_, index) =>
        Array.from(all.values(), (column) => (column.rawAt(start + index) ?? '') as string),
      );
    const last = rowsFrom(Math.max(0, this.length - LAST_ROWS), LAST_ROWS);
    const margins = await findMargins(rowsFrom(0, FIRST_ROWS), last, names);
    const length = this.length - margins.dropped;
    this.#refuseFault(length);
    for (const warning of [...warnings, ...margins.warnings]) warn(context, warning);
    if (this.#fault && this.#fault.row < length) {
      const { line } = this.#fault;
      warn(
        context,
        phrase('A value on line {line} has a quote with no partner, and was read as it is written.', {
          line: `${line}`,
        }),
      );
    }

    const labels = new Map<string, number[]>();
    for (const { at, columns } of margins.labelled) {
      const slot = at < 0 ? this.length + at : at;
      for (const name of slot < length ? columns.map((index) => names[index]) : [])
        labels.set(name, [...new Set(labels.get(name)).add(slot)]);
    }
    const kept = margins.dropped > 0 ? this.columns(length) : all;
    const typing = typeColumns(kept, length, context, scanning.delimiter, labels);
    const { columns, fields } = await paced(typing, context, share);
    return { rows: [], rowSource: new ColumnRows(columns, length), inferred: fields };
  }

  /** Between tabs, values are seldom quoted, so a quote is likelier to be text than a fault. */
  #refuseFault(rows: number): void {
    if (!this.#fault || this.#fault.row >= rows || this.#layout.scanning.delimiter === '\t') return;
    const line = `${this.#fault.line}`;
    throw new DataError(
      'parse',
      this.#fault.isOpen
        ? phrase('The data is not valid CSV: a quoted value on line {line} is never closed.', { line })
        : phrase(
            'The data is not valid CSV: a quoted value on line {line} has text after its closing quote.',
            { line },
          ),
    );
  }
}

function hasValue(column: TextColumn, length: number): boolean {
  for (let slot = 0; slot < length; slot++) if (column.rawAt(slot) !== null) return true;
  return false;
}
