import { autoload } from '../../../../core/element/autoload.js';
import { DataError } from '../../../../core/base/data-error.js';
import { cellOf } from '../../../../core/data/access/records.js';
import { sameCell, type Cell, type Field } from '../../../../core/data/fields/field.js';
import type { Model } from '../../../../core/data/model/model.js';
import { focusedElement } from '../../../../core/element/flat-tree.js';
import { localeOf } from '../../../../core/element/localize.js';
import { FieldElement } from '../../../field/field-element.js';
import { createFieldFor } from '../../../field/field-for.js';
import { refusalOf, type GridColumn, type GridContext, type GridParts } from '../../kernel/index.js';
import { typedFieldOf } from '../../support/percent.js';

/** The field that a column names, or the one for its type. */
export async function fieldFor(column: GridColumn, record: Model): Promise<FieldElement> {
  const { editor } = column.config;
  const field = column.shownAs as Field;
  if (!editor) {
    // A field of one line would hide most of a wrapped text, and drop any line breaks.
    const value = cellOf(record, field);
    const hasLines =
      (column.config.wrap && field.type.base === 'string') ||
      (typeof value === 'string' && value.includes('\n'));
    const typed = typedFieldOf(column) as Field;
    if (typed !== field) return Object.assign(await createFieldFor(typed), { step: 0.01 });
    if (!hasLines) return createFieldFor(field);
    const { TextareaField } = await import('../../../textarea-field/index.js');
    return Object.assign(new TextareaField(), {
      name: field.name,
      fieldConfig: field.config,
      rows: 1,
      grow: true,
    });
  }
  const element = typeof editor === 'string' ? document.createElement(editor) : editor(record);
  if (element instanceof HTMLElement && !element.matches(':defined')) await autoload(element);
  if (!(element instanceof FieldElement)) {
    throw new DataError(
      'config',
      `Column "${column.id}": its editor, <${element?.localName}>, is not a field. Use one such as mu-text-field, and import it.`,
    );
  }
  element.fieldConfig ??= typedFieldOf(column)?.config;
  return element;
}

/** A field in a cell, with its message. It outlives the cell's element, which is reused for other rows. */
export class CellEditor {
  readonly element = Object.assign(document.createElement('div'), { className: 'editor' });
  readonly message = Object.assign(document.createElement('div'), { ariaHidden: 'true' });
  /** The record's value, which an untouched field follows. */
  #base: Cell = Symbol();
  /** Typed text may not be a value yet, or may be the old one spelled otherwise. */
  #wasTypedIn = false;

  constructor(
    grid: GridContext,
    readonly column: GridColumn,
    readonly field: FieldElement,
  ) {
    // The model's validators run on the whole draft instead, so that they can compare its fields.
    Object.assign(field, { compact: true, modelValidators: [], label: column.text || field.label });
    field.locale ??= localeOf(grid.host);
    field.part.add('editor');
    this.message.part.add('editor-message');
    this.element.append(field, this.message);
    this.element.addEventListener('input', () => {
      this.#wasTypedIn = true;
      this.showProblem('');
    });
    // A page that listens on the grid, or a form round it, has no use for these.
    for (const name of ['input', 'change', 'dblclick', 'mu-validity-change'])
      this.element.addEventListener(name, (event) => event.stopPropagation());
  }

  get name(): string {
    return this.column.source?.name ?? '';
  }

  get hasFocus(): boolean {
    return (this.element.getRootNode() as ShadowRoot).activeElement === this.field;
  }

  follow(record: Model): void {
    const { source, shownAs: field } = this.column as { source: Field; shownAs: Field };
    const stored = cellOf(record, source);
    const isFirst = !this.field.record;
    if (this.field.record !== record) this.field.record = record;
    if (sameCell(stored, this.#base) || (!isFirst && (this.#wasTypedIn || this.field.dirty))) return;
    this.#base = stored;
    this.field.resetTo(field === source ? stored : field.toCell(stored));
    if (isFirst) this.showProblem(refusalOf(record, this.column) ?? '');
  }

  /** Has the field take what is typed in it, as it does when it is left. */
  finish(): void {
    this.field['finishEdit']();
  }

  focus(): void {
    this.field.focus({ preventScroll: true });
    (this.field as { select?(): void }).select?.();
  }

  /** Returns the function that gives the field its focus and selection back, if a paint takes them away. */
  keepCaret(): () => void {
    const input = focusedElement() as HTMLInputElement;
    const { selectionStart: start = null, selectionEnd: end = null, selectionDirection: direction } = input;
    return () => {
      if (this.hasFocus || !this.element.isConnected) return;
      input.focus({ preventScroll: true });
      if (start !== null) input.setSelectionRange(start, end, direction ?? undefined);
    };
  }

  /** The message goes above the cell if there is room, and a bar or the edge of the grid is below. */
  placeMessage({ header, scroller }: GridParts, hasBar: boolean): void {
    if (!this.message.textContent) return;
    const { top, bottom } = this.element.getBoundingClientRect();
    const height = this.message.offsetHeight;
    // Group headers and the total stick over the rows, and would cover it.
    const covers = [header, ...scroller.querySelectorAll('.stuck')];
    const total = scroller.querySelector('[part~=summary-row]')?.getBoundingClientRect();
    const floor = total?.top ?? scroller.getBoundingClientRect().top + scroller.clientHeight;
    const fitsAbove = covers.every((cover) => top - height >= cover.getBoundingClientRect().bottom);
    const fitsBelow = !hasBar && bottom + height <= floor;
    this.message.classList.toggle('above', fitsAbove && !fitsBelow);
  }

  showProblem(message: string): void {
    this.message.textContent = message;
    this.field.error = message || undefined;
  }
}
