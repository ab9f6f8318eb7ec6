// The model of where the user is: the cursor, the range of cells, the open editor and a Shift-click's anchor.
import type { Area, Point } from '../../../components/data-grid/support/area.js';
import type { Model, Write } from './model.js';
import { FIELDS, type Field, type Row, type Value } from './rows.js';

export type { Area, Point };

/** The value that text gives a field, or nothing if the field refuses it. */
export function parse(field: Field, text: string): Value | undefined {
  if (field === 'code') return undefined;
  if (text === '') return null;
  if (field !== 'score') return text;
  return Number.isNaN(Number(text)) ? undefined : Number(text);
}

export class Cursor {
  /** Missing where nothing promises a place, as after a delete. The walk then clicks before it uses a key. */
  cell: { code: string; column: number } | undefined;
  /** The open editor, which is at `cell`. It has no text until the user types. */
  draft: { text?: string } | undefined;
  /** The row that a Shift-click starts from, and how many loads there had been when it was clicked. */
  anchor: { code: string; loads: number } | undefined;
  #extent: { from: Point; to: Point; lines: string } | undefined;

  constructor(readonly model: Model) {}

  get area(): Area | undefined {
    if (!this.cell || this.model.setup.mode !== 'cell') return undefined;
    const { from, to } = this.#extent ?? { from: this.#point, to: this.#point };
    const [top, bottom] = [from.line, to.line].sort((a, b) => a - b);
    const [start, end] = [from.column, to.column].sort();
    return { top, bottom, start, end };
  }

  get head(): Point {
    return this.#extent?.to ?? this.#point;
  }

  /** The cells of an area, without group headers and the total. */
  blockOf({ top, bottom, start, end }: Area): { rows: Row[]; fields: Field[] } {
    const rows = this.model.lines
      .slice(top, bottom + 1)
      .flatMap((line) => (line.kind === 'row' ? line.row : []));
    return { rows, fields: FIELDS.slice(start, end + 1) };
  }

  moveTo(code: string, column: number): void {
    this.cell = { code, column };
    this.#extent = undefined;
  }

  forget(): void {
    this.cell = this.#extent = undefined;
  }

  extendTo(to: Point): void {
    this.#extent = { from: this.#extent?.from ?? this.#point, to, lines: this.#lineKeys };
  }

  select({ top, bottom, start, end }: Area): void {
    const [from, to] = [
      { line: top, column: start },
      { line: bottom, column: end },
    ];
    this.#extent = { from, to, lines: this.#lineKeys };
  }

  /** The cursor follows its row while that is shown. A range is promised only while no row moves. */
  follow(): void {
    const isMoved = this.#extent && this.#extent.lines !== this.#lineKeys;
    if (isMoved || (this.cell && this.model.lineOf(this.cell.code) < 0)) this.forget();
  }

  saveDraft(): void {
    const { cell, draft } = this;
    this.draft = undefined;
    if (!cell || draft?.text === undefined) return;
    const field = FIELDS[cell.column];
    this.write([{ code: cell.code, field, value: parse(field, draft.text) as Value }]);
  }

  /** Returns how many cells were refused. */
  write(writes: (Omit<Write, 'value'> & { value: Value | undefined })[]): number {
    const allowed = writes.filter(({ field, value }) => field !== 'code' && value !== undefined);
    this.model.write(allowed as Write[]);
    return writes.length - allowed.length;
  }

  get #point(): Point {
    return { line: this.model.lineOf(this.cell?.code ?? ''), column: this.cell?.column ?? 0 };
  }

  get #lineKeys(): string {
    return String(this.model.lines.map(({ kind, key }) => kind + key));
  }
}
