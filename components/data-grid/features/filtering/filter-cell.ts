import { plainText } from '../../../../core/values/display.js';
import type { Filter } from '../../../../core/data/query/filters.js';
import { localeOf, say, wordsOf } from '../../../../core/element/localize.js';
import type { Button } from '../../../button/index.js';
import type { TextField } from '../../../text-field/index.js';
import { PlacedCell, differ, type GridColumn } from '../../kernel/index.js';
import { isFilterable, kindOf, typedField, type FilterColumn, type Kind } from './conditions.js';
import { formatExpression, parseExpression } from './expression.js';
import type { GridFilters } from './grid-filters.js';
import { onTyping } from './typing.js';

/** A cell of the filter row: a box to type in, or for a list of values a button that opens it. */
export class FilterCell extends PlacedCell {
  control: TextField | Button | undefined;
  readonly #filters: GridFilters;
  readonly #open: (cell: FilterCell) => void;
  /** What the control was made for, and the filters that it shows. */
  #purpose = '';
  #shown: readonly Filter[] | undefined;

  constructor(filters: GridFilters, open: (cell: FilterCell) => void) {
    super('gridcell');
    this.#filters = filters;
    this.#open = open;
    this.element.part.add('filter-cell');
  }

  show(column: GridColumn, previous: GridColumn | undefined): void {
    this.place(column, previous);
    const kind = isFilterable(column) ? kindOf(column) : undefined;
    const { host } = this.#filters.grid;
    const purpose = JSON.stringify([column.id, column.text, kind, localeOf(host), host.languageKey]);
    if (purpose !== this.#purpose) {
      this.#purpose = purpose;
      this.#shown = undefined;
      this.control = kind && this.#createControl(kind);
      this.element.replaceChildren(this.control ?? '');
    }
    if (!isFilterable(column)) return;
    const filters = this.#filters.on(column);
    const shown = this.#shown;
    if (shown?.length === filters.length && !differ(filters, shown)) return;
    this.#shown = filters;
    this.#showFilters(column);
  }

  /** Drops text that never became a filter. */
  forget(): void {
    this.#shown = undefined;
  }

  #createControl(kind: Kind): TextField | Button {
    const { host } = this.#filters.grid;
    if (kind === 'set' || kind === 'boolean') {
      const button = Object.assign(document.createElement('mu-button'), { tabIndex: -1, icon: 'filter' });
      button.addEventListener('click', () => this.#open(this));
      return button;
    }
    const field = Object.assign(document.createElement('mu-text-field'), {
      tabIndex: -1,
      compact: true,
      autocomplete: 'off',
      label: say(host, 'Filter {column}', { column: this.column.text }),
      hint: kind === 'text' ? undefined : say(host, 'Type a value, >value, <value or from..to'),
    });
    onTyping(field, (isFinished) => field === this.control && this.#apply(field, isFinished));
    return field;
  }

  #showFilters(column: FilterColumn): void {
    const filters = this.#filters;
    const { host } = filters.grid;
    const conditions = filters.conditionsOn(column);
    const words = filters.describe(column);
    if (this.control?.localName === 'mu-button') {
      const value = words || say(host, 'All');
      const label = say(host, 'Filter {column}: {value}', { column: column.text, value });
      return void Object.assign(this.control, { textContent: value, label });
    }
    const isLike = conditions.length === 1 && conditions[0].operator === 'like';
    const text =
      kindOf(column) === 'text'
        ? isLike && plainText(conditions[0].value)
        : formatExpression(typedField(column), conditions, localeOf(host));
    // What cannot be typed is shown in words, behind the text.
    const field = this.control as TextField;
    field.resetTo(text || null);
    Object.assign(field, {
      placeholder: words || say(host, 'Filter'),
      error: undefined,
      title: field.hint ?? '',
    });
  }

  #apply(field: TextField, isFinished: boolean): void {
    const filters = this.#filters;
    const { host } = filters.grid;
    const column = this.column as FilterColumn;
    const text = field.text.trim();
    const { conditions, error } =
      kindOf(column) === 'text'
        ? { conditions: text ? [{ operator: 'like', value: text }] : [], error: undefined }
        : parseExpression(typedField(column), text, localeOf(host), wordsOf(host));
    field.title = error ?? field.hint ?? '';
    if (error) return void (isFinished && (field.error = error));
    filters.set(column, conditions);
    this.#shown = filters.on(column);
    field.placeholder = say(host, 'Filter');
  }
}
