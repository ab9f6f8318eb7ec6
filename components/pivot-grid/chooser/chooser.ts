import { html, nothing, render, type ReactiveController, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { PivotDimension, PivotLayout } from '../../../core/data/pivot/layout.js';
import { fire } from '../../../core/element/fire.js';
import { say } from '../../../core/element/localize.js';
import { itemForKey } from '../../../core/keyboard/arrow-keys.js';
import type { Menu } from '../../menu/index.js';
import '../../menu/index.js';
import type { PivotGrid } from '../pivot-grid.js';
import { Wording } from '../wording.js';
import { commandsFor } from './commands.js';
import { enableDragging } from './dragging.js';
import { AREAS, moved, type Area, type Entry, type Lists, type Place } from './moves.js';

const TITLES = { fields: 'Fields', rows: 'Rows', columns: 'Columns', values: 'Values' };

/** The four lists of fields. Each list is one tab stop, and each entry a button with a menu. */
export class Chooser implements ReactiveController {
  readonly host: PivotGrid;
  readonly wording: Wording;
  lists: Lists = { fields: [], rows: [], columns: [], values: [] };
  #root: HTMLElement | null = null;
  #stopDragging: (() => void) | undefined;

  constructor(host: PivotGrid) {
    this.host = host;
    this.wording = new Wording(host);
    host.addController(this);
  }

  hostUpdated(): void {
    const { host } = this;
    this.#attach(host.isConnected ? host.renderRoot.querySelector<HTMLElement>('[part=chooser]') : null);
    if (this.#root) for (const area of AREAS) this.#keepTabStop(area);
  }

  hostDisconnected(): void {
    this.#attach(null);
  }

  render(layout: PivotLayout, offered: readonly PivotDimension[]): TemplateResult {
    this.lists = { ...layout, fields: [...offered, {}] };
    return html`
      <div
        part="chooser"
        role="group"
        aria-label=${say(this.host, 'Field chooser')}
        @keydown=${this.#onKey}
        @focusin=${this.#onFocus}
      >
        <div class="areas" tabindex="-1">${AREAS.map((area) => this.#renderArea(area))}</div>
        <mu-menu
          @mu-select=${(event: Event) => event.stopPropagation()}
          @mu-close=${this.#onMenuClose}
        ></mu-menu>
        <div class="announcer visually-hidden" aria-live="polite"></div>
      </div>
    `;
  }

  titleOf(area: Area): string {
    return say(this.host, TITLES[area]);
  }

  chipsIn(area: Area): HTMLElement[] {
    return [...(this.#root?.querySelectorAll<HTMLElement>(`[data-area=${area}] button`) ?? [])];
  }

  /** The entry that an event happened in. */
  placeOf(event: Event): Place | undefined {
    const path = event.composedPath();
    return AREAS.map((area) => ({
      area,
      index: this.chipsIn(area).findIndex((chip) => path.includes(chip)),
    })).find(({ index }) => index >= 0);
  }

  /** Returns the element that has been given the focus. */
  move(from: Place, to: Place): HTMLElement | undefined {
    const source = this.lists[from.area][from.index];
    if (!source) return undefined;
    const [lists, entry] = moved(this.lists, from, to, this.wording.fieldOf(source));
    const index = lists[to.area].indexOf(entry);
    if (to.area === from.area && index === from.index) return this.chipsIn(to.area)[index];
    if (to.area !== 'fields') return this.#apply(lists, { area: to.area, index });
    const left = lists[from.area].length;
    const home = lists.fields.findIndex(({ field }) => field === entry.field);
    return this.#apply(
      lists,
      left > 0 ? { ...from, index: Math.min(from.index, left - 1) } : { ...to, index: Math.max(0, home) },
      say(this.host, 'Removed {field} from {area}.', {
        field: this.#nameOf(entry, from.area),
        area: this.titleOf(from.area),
      }),
    );
  }

  replace(place: Place, entry: Entry): void {
    const list = this.lists[place.area];
    if (place.index < list.length)
      this.#apply({ ...this.lists, [place.area]: list.with(place.index, entry) }, place);
  }

  #apply(lists: Lists, { area, index }: Place, news?: string): HTMLElement | undefined {
    const { host } = this;
    const { rows, columns, values } = lists;
    const layout = { rows, columns, values } as PivotLayout;
    host.arrange(layout);
    const chip = this.chipsIn(area)[index];
    chip?.focus();
    this.#root?.querySelector('.announcer')?.replaceChildren(
      news ??
        say(host, '{field} is in {area}, {position} of {count}.', {
          field: this.#nameOf(lists[area][index], area),
          area: this.titleOf(area),
          position: index + 1,
          count: lists[area].length,
        }),
    );
    fire(host, 'mu-pivot-change', layout);
    return chip;
  }

  #nameOf(entry: Entry, area: Area): string {
    const { wording } = this;
    return area === 'values' || entry.field === undefined
      ? wording.value(entry)
      : wording.dimension(entry as PivotDimension);
  }

  #renderArea(area: Area): TemplateResult {
    const { rows, columns, values, [area]: entries } = this.lists;
    const used = new Set([...rows, ...columns, ...values].map(({ field }) => field));
    const chips = entries.map((entry, index) => {
      const name = this.#nameOf(entry, area);
      const isUsed = area === 'fields' && used.has(entry.field);
      return html`
        <li>
          <button
            part="field"
            type="button"
            title=${name}
            aria-haspopup="menu"
            aria-expanded="false"
            aria-keyshortcuts=${area === 'fields' ? 'Control+M' : 'Control+M Delete'}
            @click=${(event: Event) => this.#openMenu({ area, index }, event.currentTarget as HTMLElement)}
          >
            <mu-icon name="grip"></mu-icon>
            <span>${name}</span>
            ${isUsed ? html`<mu-icon class="used" name="check" label=${say(this.host, 'In use')}></mu-icon>` : nothing}
            ${area === 'fields' ? nothing : html`<mu-icon name="chevron-down"></mu-icon>`}
          </button>
        </li>
      `;
    });
    // Without a tabindex, Firefox makes whatever scrolls a tab stop of its own.
    return html`
      <div part="area" data-area=${area}>
        <div class="title" id=${area}>${this.titleOf(area)}</div>
        ${
          chips.length > 0
            ? html`<ul aria-labelledby=${area} tabindex="-1">
                ${chips}
              </ul>`
            : html`<div class="vacant">${say(this.host, 'Drop a field here')}</div>`
        }
      </div>
    `;
  }

  #attach(root: HTMLElement | null): void {
    if (root === this.#root) return;
    this.#stopDragging?.();
    this.#root = root;
    this.#stopDragging = root ? enableDragging(this, root) : undefined;
  }

  #keepTabStop(area: Area, index?: number): void {
    const chips = this.chipsIn(area);
    const stop =
      index ??
      Math.max(
        0,
        chips.findIndex((chip) => chip.getAttribute('tabindex') === '0'),
      );
    chips.forEach((chip, at) => (chip.tabIndex = at === stop ? 0 : -1));
  }

  async #openMenu(place: Place, chip: HTMLElement): Promise<void> {
    const menu = this.#root?.querySelector('mu-menu') as Menu;
    const wasOpen = chip.ariaExpanded === 'true';
    menu.close();
    if (wasOpen) return;
    // A radio item checks itself, so one that was kept would not show what the template says.
    render(keyed({}, commandsFor(this, place)), menu);
    await Promise.all([...menu.querySelectorAll('mu-menu-item')].map((item) => item.updateComplete));
    if (!chip.isConnected) return;
    chip.focus();
    chip.ariaExpanded = 'true';
    menu.label = chip.title;
    menu.show(chip);
  }

  readonly #onMenuClose = (): void => {
    for (const chip of AREAS.flatMap((area) => this.chipsIn(area))) chip.ariaExpanded = 'false';
  };

  readonly #onFocus = (event: Event): void => {
    const place = this.placeOf(event);
    if (place) this.#keepTabStop(place.area, place.index);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const place = this.placeOf(event);
    if (!place || event.ctrlKey || event.altKey || event.metaKey) return;
    const chips = this.chipsIn(place.area);
    const next = itemForKey(event.key, chips, chips[place.index], { within: this.host, vertical: true });
    const removes = place.area !== 'fields' && ['Delete', 'Backspace'].includes(event.key);
    if (next || removes) event.preventDefault();
    if (removes) this.move(place, { area: 'fields', index: 0 });
    else next?.focus();
  };
}
