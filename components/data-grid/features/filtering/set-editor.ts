// The filter of a set or a boolean column: a list of values to tick.
import type { SortKey } from '../../../../core/data/fields/field.js';
import { parseTyped } from '../../../../core/data/fields/parse-typed.js';
import { define } from '../../../../core/element/define.js';
import { localeOf, say, sayFailure } from '../../../../core/element/localize.js';
import { kindOf, textOf, type FilterColumn } from './conditions.js';
import { distinctValues, type Choices } from './distinct-values.js';
import type { Editor } from './editor.js';
import type { GridFilters } from './grid-filters.js';
import { ValueList } from './value-list.js';

const OPERATORS = ['in', 'notin', '=', '!='];

class SetEditor implements Editor {
  readonly elements: HTMLElement[];
  readonly #filters: GridFilters;
  readonly #column: FilterColumn;
  readonly #search = document.createElement('mu-text-field');
  readonly #list = document.createElement('mu-internal-value-list') as ValueList;
  readonly #note = Object.assign(document.createElement('div'), { className: 'note', role: 'status' });
  #choices: Choices = { keys: [], values: [], isPartial: false };
  #texts: string[] | undefined;
  /** Where in the choices those that match the search are. */
  #matches: number[] = [];
  /** The values that the filter names, and whether they are the ones that it lets through. */
  #named = new Map<SortKey, unknown>();
  #includes = false;
  #tickedCount = 0;
  /** What is said in place of the values, until they have come. */
  #pendingNote: (() => string) | undefined;

  constructor(filters: GridFilters, column: FilterColumn) {
    const search = this.#search;
    const isBoolean = kindOf(column) === 'boolean';
    this.#filters = filters;
    this.#column = column;
    this.elements = isBoolean ? [this.#list] : [search, this.#list, this.#note];
    this.#nameSearch();
    Object.assign(search, { hideLabel: true, autocomplete: 'off' });
    search.addEventListener('input', () => this.#match());
    search.addEventListener('keydown', (event) => this.#onSearchKey(event));
    if (isBoolean) this.#offer({ keys: [1, 0, null], values: [true, false, null], isPartial: false });
    else this.#fetch();
  }

  reword(): void {
    this.#nameSearch();
    if (this.#pendingNote) this.#note.textContent = this.#pendingNote();
    else this.#offer(this.#choices);
  }

  #nameSearch(): void {
    const label = say(this.#filters.grid.host, 'Search values');
    Object.assign(this.#search, { label, placeholder: label });
  }

  #fetch(): void {
    const { host } = this.#filters.grid;
    this.#pendingNote = () => say(host, 'Loading…');
    this.reword();
    distinctValues(this.#filters, this.#column).then(
      (choices) => this.#offer(choices),
      (error: unknown) => {
        this.#pendingNote = () =>
          say(host, 'Could not load the values: {cause}', { cause: sayFailure(host, error) });
        this.reword();
      },
    );
  }

  show(): void {
    const { source } = this.#column;
    const conditions = this.#filters.conditionsOn(this.#column);
    const valuesOf = (...operators: string[]): Map<SortKey, unknown> =>
      new Map(
        conditions
          .flatMap(({ operator, value }) => (operators.includes(operator) ? value : []))
          .map((value) => [source.sortKey(value), value]),
      );
    const excluded = valuesOf('notin', '!=');
    this.#includes = conditions.some(({ operator }) => operator === 'in' || operator === '=');
    this.#named = this.#includes ? valuesOf('in', '=') : excluded;
    if (this.#includes) for (const key of excluded.keys()) this.#named.delete(key);
    this.#tickedCount = this.#matches.filter((at) => this.#isTicked(at)).length;
    this.#list.requestUpdate();
  }

  #offer(choices: Choices): void {
    this.#choices = choices;
    this.#texts = this.#pendingNote = undefined;
    this.#match();
  }

  #isTicked(at: number): boolean {
    return this.#named.has(this.#choices.keys[at]) === this.#includes;
  }

  #textAt(at: number): string {
    const value = this.#choices.values[at];
    return (
      textOf(this.#column, value) || say(this.#filters.grid.host, value === null ? '(Blank)' : '(Empty)')
    );
  }

  #match(): void {
    const { host } = this.#filters.grid;
    const { keys, isPartial } = this.#choices;
    const wanted = this.#search.text.trim().toLowerCase();
    const texts = wanted ? (this.#texts ??= keys.map((_, at) => this.#textAt(at).toLowerCase())) : undefined;
    const matches: number[] = (this.#matches = []);
    for (let at = 0; at < keys.length; at++) if (!texts || texts[at].includes(wanted)) matches.push(at);
    this.show();
    // The first item stands for all the others.
    this.#list.hidden = matches.length === 0;
    this.#list.show({
      count: matches.length + 1,
      textAt: (index) =>
        index > 0 ? this.#textAt(matches[index - 1]) : say(host, wanted ? 'All matches' : 'All'),
      isTickedAt: (index) =>
        index > 0
          ? this.#isTicked(matches[index - 1])
          : this.#tickedCount > 0 && (this.#tickedCount === matches.length || 'mixed'),
      toggle: (index) => this.#toggle(index > 0 ? [matches[index - 1]] : matches, index === 0 && !wanted),
    });
    const note = isPartial
      ? 'These are from the rows loaded so far. For another value, type it and press Enter.'
      : matches.length === 0
        ? 'No values match'
        : '';
    this.#note.textContent = say(host, note);
  }

  #toggle(places: readonly number[], isEverything: boolean): void {
    const { keys, values } = this.#choices;
    const ticks = !places.every((at) => this.#isTicked(at));
    if (isEverything) return this.#apply([], !ticks);
    for (const at of places) {
      if (ticks === this.#includes) this.#named.set(keys[at], values[at]);
      else this.#named.delete(keys[at]);
    }
    this.#apply([...this.#named.values()], this.#includes);
  }

  #apply(values: unknown[], includes: boolean): void {
    const { keys, isPartial } = this.#choices;
    const passesAll = includes ? !isPartial && values.length >= keys.length : values.length === 0;
    const condition = { operator: includes ? 'in' : 'notin', value: values };
    this.#filters.set(this.#column, passesAll ? [] : [condition], OPERATORS);
    this.show();
  }

  /** Enter keeps only the values that match. */
  #onSearchKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') {
      event.preventDefault();
      this.#list.focus();
    }
    const text = this.#search.text.trim();
    if (event.key !== 'Enter' || !text) return;
    const values = this.#matches.map((at) => this.#choices.values[at]);
    if (this.#choices.isPartial) {
      const { shownAs: field, source } = this.#column;
      const { value } = parseTyped(field, text, localeOf(this.#filters.grid.host));
      const isNew = value !== null && !this.#choices.keys.includes(source.sortKey(value));
      if (isNew) values.push(value);
    }
    if (values.length > 0) this.#apply(values, true);
  }
}

export function createSetEditor(filters: GridFilters, column: FilterColumn): Editor {
  define('mu-internal-value-list', ValueList);
  return new SetEditor(filters, column);
}
