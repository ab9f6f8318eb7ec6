import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { sourceOf } from '../../core/data/access/list-source.js';
import { answeredRead, buffers, inBackground } from '../../core/data/access/loading.js';
import { comingPageOf, serverTotalOf } from '../../core/data/access/paging.js';
import type { Store } from '../../core/data/store/store.js';
import { Bindable } from '../../core/element/bindable.js';
import { fire } from '../../core/element/fire.js';
import { say } from '../../core/element/localize.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import type { TextField } from '../text-field/index.js';
import { styles } from './paging-toolbar.styles.js';

declare global {
  interface HTMLElementEventMap {
    'mu-before-page-change': CustomEvent<{ page: number }>;
    'mu-page-change': CustomEvent<{ page: number }>;
  }
}

/** A buffered store has pages too, but stands for all of them at once. */
const isPaged = (store: Store): boolean => Boolean(store.proxy) && store.pageSize > 0 && !buffers(store);
const lastPageOf = (store: Store): number => Math.max(1, Math.ceil(serverTotalOf(store) / store.pageSize));

/**
 * Goes through the pages of a store, and loads it again.
 *
 * @tag mu-paging-toolbar
 * @slot - More controls, after the refresh button.
 * @fires mu-before-page-change - The user asked for another page. Cancel it to stay.
 * @fires mu-page-change - The page that the user asked for has loaded.
 * @csspart first - The button for the first page.
 * @csspart previous - The button for the page before.
 * @csspart next - The button for the page after.
 * @csspart last - The button for the last page.
 * @csspart page - The field with the page's number.
 * @csspart refresh - The button that loads the page again.
 * @csspart status - Which rows are shown.
 */
export class PagingToolbar extends Bindable(Renderable) {
  static override styles = [tokens, styles];

  /** The name for screen readers. */
  @property() label: string | undefined;

  #stopListening: (() => void) | undefined;
  #shownPage: number | undefined;

  /** The page on its way, so that two quick presses go two pages on. */
  get #page(): number {
    const { store } = this;
    return store ? comingPageOf(store) : 1;
  }

  get #field(): TextField<number> | null {
    return this.renderRoot.querySelector('[part=page]');
  }

  protected override onBindStore(store: Store): void {
    // A store that asks for no pages may get one all the same, and this bar is then the way to the others.
    const adoptPageSize = (): void => {
      const { unloadedCount, isTree } = sourceOf(store);
      if (store.pageSize === 0 && unloadedCount > 0 && !isTree && !answeredRead(store)?.limit)
        store.pageSize = store.total - unloadedCount;
    };
    adoptPageSize();
    this.#stopListening = store.on('load', () => {
      adoptPageSize();
      // A program may ask for a page past the last.
      if (
        isPaged(store) &&
        store.total === sourceOf(store).unloadedCount &&
        store.currentPage > lastPageOf(store)
      )
        inBackground(store, store.loadPage(lastPageOf(store)));
    });
  }

  protected override onUnbindStore(): void {
    this.#stopListening?.();
  }

  protected override update(changed: PropertyValues): void {
    const focused = this.shadowRoot?.activeElement;
    super.update(changed);
    const field = this.#field;
    if (focused?.hasAttribute('disabled')) field?.focus();
    const shownPage = this.#shownPage;
    this.#shownPage = field ? this.#page : undefined;
    if (!field) return;
    // Other changes to the store leave a half-typed number alone.
    if (shownPage !== this.#page) field.resetTo(this.#page);
    field.style.setProperty('--_digits', String(Math.max(2, this.#page.toLocaleString().length)));
  }

  protected override render(): TemplateResult {
    const { store } = this;
    return html`
      <div class="bar">
        <mu-toolbar label=${this.label ?? say(this, 'Pages')}>
          ${!store || isPaged(store) ? this.#renderPages(store) : nothing}
          <mu-button
            part="refresh"
            variant="plain"
            icon="refresh"
            label=${say(this, 'Refresh')}
            ?disabled=${!store?.proxy}
            @click=${this.#refresh}
          ></mu-button>
          <slot></slot>
        </mu-toolbar>
        <div part="status" role="status">${store ? this.#statusOf(store) : nothing}</div>
      </div>
    `;
  }

  #renderPages(store: Store | null): TemplateResult {
    const page = this.#page;
    const last = store ? Math.max(page, lastPageOf(store)) : 1;
    const button = (part: string, icon: string, label: string, target: number): TemplateResult => html`
      <mu-button
        part=${part}
        variant="plain"
        icon=${icon}
        label=${say(this, label)}
        ?disabled=${target === page || target < 1 || target > last}
        @click=${() => this.#go(target)}
      ></mu-button>
    `;
    return html`
      ${button('first', 'first', 'First page', 1)}
      ${button('previous', 'chevron-left', 'Previous page', page - 1)}
      <span aria-hidden="true">${say(this, 'Page')}</span>
      <mu-text-field
        part="page"
        type="int"
        inputmode="numeric"
        autocomplete="off"
        hide-label
        label=${say(this, 'Page, of {last}', { last })}
        ?disabled=${!store}
        @input=${(event: Event) => event.stopPropagation()}
        @change=${this.#onTyped}
      ></mu-text-field>
      <span aria-hidden="true">${say(this, 'of {last}', { last })}</span>
      ${button('next', 'chevron-right', 'Next page', page + 1)} ${button('last', 'last', 'Last page', last)}
      <mu-separator></mu-separator>
    `;
  }

  #statusOf(store: Store): string {
    const { total } = store;
    if (store.error) return say(this, 'Could not load');
    if (total === 0) return store.loading ? '' : (this.emptyText ?? say(this, 'No rows'));
    const loaded = total - sourceOf(store).unloadedCount;
    if (!isPaged(store) || loaded === 0) return say(this, total > 1 ? '{total} rows' : '1 row', { total });
    const first = (answeredRead(store)?.start ?? 0) + 1;
    const last = first + loaded - 1;
    return say(this, '{first}–{last} of {total}', { first, last, total: Math.max(total, last) });
  }

  #onTyped(event: Event): void {
    event.stopPropagation();
    const { store } = this;
    const typed = this.#field?.value ?? null;
    if (store && typed !== null) this.#go(Math.max(1, Math.min(lastPageOf(store), typed)));
    this.#shownPage = undefined;
    this.requestUpdate();
  }

  #go(page: number): void {
    const { store } = this;
    if (!store || page === this.#page || !fire(this, 'mu-before-page-change', { page })) return;
    inBackground(
      store,
      store.loadPage(page).then(() => {
        if (store.currentPage === page) fire(this, 'mu-page-change', { page });
      }),
    );
  }

  #refresh(): void {
    if (this.store) inBackground(this.store, this.store.loadPage(this.#page));
  }
}
