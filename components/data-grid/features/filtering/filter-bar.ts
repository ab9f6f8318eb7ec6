import { html, render } from 'lit';
import { say } from '../../../../core/element/localize.js';
import type { GridFilters } from './grid-filters.js';
import { onTyping } from './typing.js';

/** The quick search, the filters in force, and the button that clears them. */
export class FilterBar {
  readonly element = document.createElement('div');
  readonly #filters: GridFilters;
  readonly #onClear: () => void;
  readonly #box = document.createElement('mu-text-field');
  #shownSearch = '';

  constructor(filters: GridFilters, onClear: () => void) {
    const box = this.#box;
    this.#filters = filters;
    this.#onClear = onClear;
    this.element.part.add('filter-bar');
    box.part.add('quick-search');
    box.append(Object.assign(document.createElement('mu-icon'), { name: 'search', slot: 'start' }));
    onTyping(box, () => this.#search());
    box.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || event.isComposing || !box.text) return;
      event.preventDefault();
      box.resetTo(null);
      this.#search();
    });
  }

  show(): void {
    const { element } = this;
    const filters = this.#filters;
    const { host, parts } = filters.grid;
    const { filtered, search } = filters;
    const label = say(host, 'Search');
    Object.assign(this.#box, { label, placeholder: label, hideLabel: true, autocomplete: 'off' });
    this.#box.hidden = !host.quickSearch;
    if (search !== this.#shownSearch) this.#box.resetTo((this.#shownSearch = search));

    // A bar that comes and goes is below the rows, so that it never moves the filter being typed in.
    if (host.quickSearch && element.nextElementSibling !== parts.scroller) parts.scroller.before(element);
    if (!host.quickSearch && element.previousElementSibling !== parts.scroller) parts.scroller.after(element);
    const isFiltered = filtered.length > 0 || search !== '';
    element.hidden = !host.quickSearch && !isFiltered;

    const chips = filtered.map((column) => {
      const text = `${column.text}: ${filters.describe(column)}`;
      return html`<mu-button
        part="filter-chip"
        icon="close"
        title=${text}
        label=${say(host, 'Remove the filter {filter}', { filter: text })}
        @click=${() => this.#remove(() => filters.set(column, []))}
        >${text}</mu-button
      >`;
    });
    render(
      html`${this.#box}
        <mu-toolbar label=${say(host, 'Filters')} ?hidden=${chips.length === 0}>${chips}</mu-toolbar>
        <mu-button
          part="clear-filters"
          variant="plain"
          ?hidden=${!isFiltered}
          @click=${() => this.#remove(this.#onClear)}
          >${say(host, 'Clear all')}</mu-button
        >`,
      element,
    );
  }

  #search(): void {
    this.#filters.search = this.#box.text;
    this.#shownSearch = this.#filters.search;
  }

  /** The button that was pressed is about to go, and the focus must not go with it. */
  #remove(act: () => void): void {
    act();
    this.#filters.grid.host.focus({ preventScroll: true });
  }
}
