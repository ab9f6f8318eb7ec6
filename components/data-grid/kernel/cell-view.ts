import { render } from 'lit';
import { revisionOf, isEdited } from '../../../core/data/access/records.js';
import type { Rows } from '../../../core/data/access/rows.js';
import { Unreadable, valueOf, type Cell } from '../../../core/data/fields/field.js';
import { unreadableMessage } from '../../../core/data/fields/unreadable-message.js';
import { wordsOf } from '../../../core/element/localize.js';
import { setAttribute } from '../../../core/element/recycler.js';
import { messageOf, report } from '../../../core/events/report.js';
import type { GridColumn } from './columns/column.js';
import { refusalOf } from './refusals.js';

const NOTHING = Symbol();
/** Columns whose renderer or format has thrown, which is reported once for each and not for every cell. */
const reported = new WeakSet<GridColumn>();

/** The controls that a renderer has put in a cell. */
export function controlsIn(cell: Element): HTMLElement[] {
  return [...cell.querySelectorAll<HTMLElement>('*')].filter(
    (element) =>
      element.matches('a[href], button, input, select, textarea, summary, [tabindex], mu-data-grid') ||
      element.shadowRoot?.delegatesFocus,
  );
}

export const isEnabled = (control: Element): boolean => !control.hasAttribute('disabled');

/** What header and body cells share: an element placed at a column. */
export class PlacedCell {
  readonly element = document.createElement('div');
  column!: GridColumn;
  #gap = 0;
  #width = -1;

  constructor(role: string) {
    this.element.role = role;
    this.element.tabIndex = -1;
  }

  /** `previous` is the column drawn before it. Returns whether the column is a new one for this cell. */
  place(column: GridColumn, previous: GridColumn | undefined): boolean {
    const { element } = this;
    const isNew = column !== this.column;
    if (isNew) {
      this.column = column;
      setAttribute(element, 'aria-colindex', String(column.index + 1));
      setAttribute(element, 'data-align', column.align === 'start' ? undefined : column.align);
    }
    const gap = column.offset - (previous ? previous.offset + previous.width : 0);
    if (gap !== this.#gap) element.style.marginInlineStart = `${(this.#gap = gap)}px`;
    if (column.width !== this.#width) element.style.width = `${(this.#width = column.width)}px`;
    return isNew;
  }
}

export function createCheckbox(): HTMLInputElement {
  const checkbox = Object.assign(document.createElement('input'), {
    type: 'checkbox',
    tabIndex: -1,
  });
  checkbox.setAttribute('part', 'checkbox');
  return checkbox;
}

/** A cell of the body. It writes to the DOM only what differs from what it shows. */
export class CellView extends PlacedCell {
  /** What its text node says, which is slow to read back; `undefined` while it has other content. */
  text: string | undefined = '';
  /** A text node, a checkbox, or the element that a renderer draws in. */
  #content: Text | HTMLElement = new Text();
  #cell: Cell = NOTHING;
  #part = '';
  /** Why the value could not be read or drawn, and what the element says is wrong. */
  #fault: string | undefined;
  #problem: string | undefined;
  #rendered = '';

  constructor() {
    super('gridcell');
    this.element.append(this.#content);
  }

  /** Makes the next `show` draw the cell whether or not its value has changed. */
  forget(): void {
    this.#cell = NOTHING;
  }

  showCheckbox(checked: boolean, label: string): void {
    if (!(this.#content instanceof HTMLInputElement)) this.#use(createCheckbox());
    Object.assign(this.#content, { checked, ariaLabel: label });
    this.#mark('cell cell-checkbox', undefined);
    this.forget();
  }

  /** For a feature: text, a Lit template or a Node, in place of a value. */
  showContent(content: unknown, part = 'cell'): void {
    this.forget();
    this.#draw(content);
    this.#mark(part, undefined);
  }

  /** For a row that is not loaded, the cell is a placeholder. */
  show(rows: Rows, index: number): void {
    const { column } = this;
    const cell = column.cellAt(rows, index);
    const record = column.config.renderer ? rows.recordAt(index) : rows.madeRecordAt(index);
    const rendered = column.config.renderer && record ? `${record.key} ${revisionOf(record)}` : '';
    let problem = this.#fault;
    if (cell !== this.#cell || rendered !== this.#rendered) {
      this.#cell = cell;
      this.#rendered = rendered;
      problem =
        cell instanceof Unreadable && column.shownAs
          ? unreadableMessage(column.shownAs, cell, wordsOf(this.element))
          : undefined;
      try {
        const text = column.textOf(cell);
        if (record && rendered)
          this.#draw(column.config.renderer?.(valueOf(cell), record, { text, column: column.config }));
        else this.#write(text);
      } catch (error) {
        if (!reported.has(column)) report(error);
        reported.add(column);
        problem = messageOf(error);
        this.#write('#ERROR');
      }
    }
    this.#fault = problem;
    problem ??= refusalOf(record, column);
    const isDirty = column.source && record && isEdited(record, column.source.name);
    this.#mark(`cell${isDirty ? ' cell-dirty' : ''}${problem ? ' cell-invalid' : ''}`, problem);
  }

  #write(text: string): void {
    if (this.text === undefined) this.#use(new Text());
    if (text !== this.text) (this.#content as Text).data = this.text = text;
  }

  #draw(content: unknown): void {
    if (typeof content !== 'object' || content === null) return this.#write(String(content ?? ''));
    if (!(this.#content instanceof HTMLSpanElement)) this.#use(document.createElement('span'));
    render(content, this.#content as HTMLElement);
    // The grid is one tab stop. Enter goes into a cell.
    for (const control of controlsIn(this.element)) control.tabIndex = -1;
  }

  #use(content: Text | HTMLElement): void {
    this.#content.replaceWith(content);
    this.#content = content;
    this.text = undefined;
  }

  #mark(part: string, problem: string | undefined): void {
    const { element } = this;
    if (part !== this.#part) element.setAttribute('part', (this.#part = part));
    if (problem === this.#problem) return;
    this.#problem = problem;
    setAttribute(element, 'aria-invalid', problem && 'true');
    setAttribute(element, 'title', problem);
  }
}
