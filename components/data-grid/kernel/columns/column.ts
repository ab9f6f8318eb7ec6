import type { Rows } from '../../../../core/data/access/rows.js';
import { displayText, plainText, type FormatContext } from '../../../../core/values/display.js';
import { Field, Unreadable, type Cell } from '../../../../core/data/fields/field.js';
import { isLabelLike } from '../../../../core/data/fields/label-like.js';
import type { Schema } from '../../../../core/data/model/schema.js';
import { say } from '../../../../core/element/localize.js';
import type { ColumnConfig } from './column-config.js';

const UNGROUPED: Intl.NumberFormatOptions = { useGrouping: false, maximumFractionDigits: 20 };

/** `zip_code` and `zipCode` give "Zip code". A name written for people stays as it is. */
function headerFor(name: string): string {
  if (!/^[a-z][a-zA-Z\d]*([_.][a-zA-Z\d]+)*$/.test(name)) return name;
  const words = name
    .replace(/[_.]/g, ' ')
    .replace(/([a-z\d])([A-Z])(?=[a-z])/g, (_, a: string, b: string) => `${a} ${b.toLowerCase()}`);
  return (words[0].toUpperCase() + words.slice(1)).replace(/\b[Ii]d\b/, 'ID');
}

/** A column as the grid lays it out and fills it. */
export class GridColumn {
  readonly id: string;
  readonly field: string | undefined;
  readonly config: ColumnConfig;
  readonly text: string;
  /** The field that values are read from, and the one whose type shows them. */
  readonly source: Field | undefined;
  readonly shownAs: Field | undefined;
  readonly align: string;
  /** Among the visible columns. */
  index = 0;
  offset = 0;
  width = 0;
  readonly #host: Element;
  readonly #format: FormatContext;

  constructor(
    host: Element,
    id: string,
    config: ColumnConfig,
    schema: Schema | undefined,
    locale: string | undefined,
  ) {
    const { field: name, type } = config;
    this.#host = host;
    this.id = id;
    this.field = name;
    this.config = config;
    this.text = plainText(config.text ?? headerFor(name ?? ''));
    this.source = name === undefined ? undefined : schema?.field(name);
    this.shownAs =
      this.source && type && type !== this.source.config.type
        ? new Field({ name: this.source.name, type })
        : this.source;
    const base = this.shownAs?.type.base;
    this.align = config.align ?? (base === 'int' || base === 'number' ? 'end' : 'start');
    const isLabel = base !== 'date' && isLabelLike(name, schema?.idProperty);
    this.#format = { locale, options: config.format ?? (isLabel ? UNGROUPED : undefined) };
  }

  get isSortable(): boolean {
    return this.source !== undefined && this.config.sortable !== false;
  }

  get minWidth(): number {
    return this.config.minWidth ?? 40;
  }

  cellAt(rows: Rows, index: number): Cell {
    return this.source ? this.toShown(rows.cellAt(index, this.source)) : null;
  }

  /** A cell of the source as the column's own type reads it. */
  toShown(cell: Cell): Cell {
    return !this.shownAs || this.shownAs === this.source
      ? cell
      : this.shownAs.toCell(cell instanceof Unreadable ? cell.raw : cell);
  }

  textOf(cell: Cell): string {
    if (cell === null || !this.shownAs) return '';
    if (cell instanceof Unreadable) return plainText(cell.raw);
    const { format } = this.shownAs.type;
    if (typeof cell === 'boolean' && format === displayText) return say(this.#host, cell ? 'Yes' : 'No');
    return plainText(format(cell, this.#format));
  }
}
