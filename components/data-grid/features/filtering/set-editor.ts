// The filter of a set or a boolean column: a list of values to tick.
import { CHUNK, finish, inChunks, paced, type Steps } from '../../../../core/base/steps.js';
import type { SortKey } from '../../../../core/data/fields/field.js';
import { parseTyped } from '../../../../core/data/fields/parse-typed.js';
import { define } from '../../../../core/element/define.js';
import { localeOf, say, sayFailure } from '../../../../core/element/localize.js';
import { report } from '../../../../core/events/report.js';
import { kindOf, textOf, type FilterColumn } from './conditions.js';
import { distinctValues, type Choices } from './distinct-values.js';
import type { Editor } from './editor.js';
import type { GridFilters } from './grid-filters.js';
import { ValueList } from './value-list.js';

const OPERATORS = ['in', 'notin', '=', '!='];
/** From this many choices, they are searched and counted in slices. */
const MANY = 20_000;
const SEPARATOR = '\0';

class SetEditor implements Editor {
  readonly elements: HTMLElement[];
  readonly #filters: GridFilters;
  readonly #column: FilterColumn;
  readonly #search = document.createElement('mu-text-field');
  readonly #list = document.createElement('mu-internal-value-list') as ValueList;
  readonly #note = Object.assign(document.createElement('div'), { className: 'note', role: 'status' });
  #choices: Choices = { keys: [], values: [], isPartial: false };
  /** The choices' texts, as far as a search has needed them. A chunk's are joined, which spares the garbage collector. */
  #texts: string[] = [];
  /** Where in the choices those that match the search are. */
  #matches: Uint32Array = new Uint32Array(0);
  /** The search, and the count of the ticked, while each is under way in slices. */
  readonly #underWay = new Map<'search' | 'count', AbortController>();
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
    this.#run('count', this.#countTicked());
    this.#list.requestUpdate();
  }

  finish(): void {
    for (const stop of this.#underWay.values()) stop.abort();
  }

  /** Takes the place of the like work that is under way. */
  #run(name: 'search' | 'count', steps: Steps): void {
    this.#underWay.get(name)?.abort();
    this.#underWay.delete(name);
    if (this.#choices.keys.length < MANY) return finish(steps);
    const stop = new AbortController();
    this.#underWay.set(name, stop);
    paced(steps, stop).catch((error: unknown) => stop.signal.aborted || report(error));
  }

  *#countTicked(): Steps {
    const matches = this.#matches;
    let named = 0;
    yield* inChunks(0, this.#named.size > 0 ? matches.length : 0, (at, end) => {
      for (; at < end; at++) if (this.#named.has(this.#choices.keys[matches[at]])) named++;
    });
    this.#tickedCount = this.#includes ? named : matches.length - named;
    this.#list.requestUpdate();
  }

  #offer(choices: Choices): void {
    this.#choices = choices;
    this.#texts = [];
    this.#pendingNote = undefined;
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
    this.#run('search', this.#findMatches(this.#search.text.trim().toLowerCase()));
  }

  *#findMatches(wanted: string): Steps {
    const { length } = this.#choices.keys;
    const matches = new Uint32Array(length);
    let count = 0;
    this.#list.ariaBusy = 'true';
    if (length >= MANY) this.#note.textContent = say(this.#filters.grid.host, 'Loading…');
    yield* inChunks(0, length, (start, end) => {
      const joined = wanted && (this.#texts[start / CHUNK] ??= this.#joinTexts(start, end));
      if (!joined.includes(wanted)) return;
      const texts = joined.split(SEPARATOR);
      for (let at = start; at < end; at++)
        if (!wanted || texts[at - start].includes(wanted)) matches[count++] = at;
    });
    this.#list.ariaBusy = null;
    this.#underWay.delete('search');
    this.#showMatches(matches.subarray(0, count), wanted);
  }

  #joinTexts(start: number, end: number): string {
    const textAt = (index: number): string =>
      this.#textAt(start + index)
        .replaceAll(SEPARATOR, ' ')
        .toLowerCase();
    return Array.from({ length: end - start }, (_, index) => textAt(index)).join(SEPARATOR);
  }

  #showMatches(matches: Uint32Array, wanted: string): void {
    const { host } = this.#filters.grid;
    const { isPartial } = this.#choices;
    this.#matches = matches;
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
      toggle: (index) =>
        this.#toggle(index > 0 ? matches.subarray(index - 1, index) : matches, index === 0 && !wanted),
    });
    const note = isPartial
      ? 'These are from the rows loaded so far. For another value, type it and press Enter.'
      : matches.length === 0
        ? 'No values match'
        : '';
    this.#note.textContent = say(host, note);
  }

  #toggle(places: Uint32Array, isEverything: boolean): void {
    const { keys, values } = this.#choices;
    const ticks = this.#named.size === 0 ? this.#includes : !places.every((at) => this.#isTicked(at));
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
    // The popup is about to close, so the matches are needed now.
    if (this.#underWay.has('search')) {
      this.finish();
      finish(this.#findMatches(text.toLowerCase()));
    }
    const values = Array.from(this.#matches, (at) => this.#choices.values[at]);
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
