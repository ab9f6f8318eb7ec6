import { html, nothing, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { displayText } from '../../core/values/display.js';
import { localeOf, say } from '../../core/element/localize.js';
import { Overlay } from '../../core/element/overlay.js';
import { isRtl } from '../../core/element/tree.js';
import { addMonths, dayOf, startOfWeek, weeksOf } from './days.js';

interface CalendarOptions {
  allows(day: Date): boolean;
  onPick(day: Date): void;
  /** Called when the focus must leave the calendar. */
  onClose(): void;
}

const calendar = 'gregory';
const FORMATS = {
  month: { calendar, month: 'long', year: 'numeric' },
  weekday: { weekday: 'long' },
  initial: { weekday: 'narrow' },
  full: { calendar, dateStyle: 'full' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

/** A month to pick a day from: the dialog of the ARIA date picker pattern. */
export class Calendar implements ReactiveController {
  readonly #host: LitElement;
  readonly #options: CalendarOptions;
  readonly #overlay: Overlay;
  #cursor = new Date(0);
  #focusesCursor = false;

  constructor(host: LitElement, options: CalendarOptions) {
    this.#host = host;
    this.#options = options;
    this.#overlay = new Overlay(host, {
      popup: () => this.#popup,
      gap: 4,
      onDismiss: (reason) => (reason === 'escape' ? this.close() : host.requestUpdate()),
    });
    host.addController(this);
    host.addEventListener('focusout', ({ relatedTarget }) => relatedTarget && this.#hide());
  }

  get open(): boolean {
    return this.#overlay.open;
  }

  get #popup(): HTMLElement {
    return this.#host.renderRoot.querySelector('[part=calendar]')!;
  }

  show(anchor: Element, day: Date): void {
    this.#overlay.show(anchor);
    this.#moveTo(day);
  }

  close(): void {
    this.#options.onClose();
    this.#hide();
  }

  hostUpdated(): void {
    if (this.#focusesCursor)
      this.#popup.querySelector<HTMLElement>('td[tabindex="0"]')?.focus({ preventScroll: true });
    this.#focusesCursor = false;
  }

  render(selected: Date | null): TemplateResult {
    return html`<div
      part="calendar"
      class="overlay"
      popover="manual"
      role="dialog"
      aria-modal="true"
      aria-label=${say(this.#host, 'Choose a date')}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
      @mousedown=${(event: Event) => event.preventDefault()}
    >
      ${this.open ? this.#renderMonth(selected && dayOf(selected)) : nothing}
    </div>`;
  }

  #renderMonth(selected: Date | null): TemplateResult {
    const host = this.#host;
    const locale = localeOf(host);
    const text = (day: Date, format: keyof typeof FORMATS): string =>
      displayText(day, { locale, options: FORMATS[format] });
    const weeks = weeksOf(this.#cursor, locale);
    const today = dayOf(new Date());
    const turn = (months: number, label: string): TemplateResult => {
      const icon = html`<mu-icon
        name=${months < 0 === isRtl(host) ? 'chevron-right' : 'chevron-left'}
      ></mu-icon>`;
      return html`<button type="button" aria-label=${say(host, label)} @click=${() => this.#turn(months)}>
        ${icon}${Math.abs(months) > 1 ? icon : nothing}
      </button>`;
    };
    const cell = (day: Date): TemplateResult => {
      const is = {
        selected: +day === selected?.getTime(),
        today: +day === +today,
        outside: day.getMonth() !== this.#cursor.getMonth(),
        disabled: !this.#options.allows(day),
      };
      const state = (name: keyof typeof is): string => (is[name] ? ` day-${name}` : '');
      return html`<td
        part="day${state('selected')}${state('today')}${state('outside')}${state('disabled')}"
        tabindex=${+day === +this.#cursor ? 0 : -1}
        aria-label=${text(day, 'full')}
        aria-selected=${is.selected ? 'true' : nothing}
        aria-current=${is.today ? 'date' : nothing}
        aria-disabled=${is.disabled ? 'true' : nothing}
        @click=${() => this.#pick(day)}
      >
        ${displayText(day.getDate(), { locale })}
      </td>`;
    };
    return html`
      <div class="months">
        ${turn(-12, 'Previous year')}${turn(-1, 'Previous month')}
        <span id="month" aria-live="polite">${text(this.#cursor, 'month')}</span>
        ${turn(1, 'Next month')}${turn(12, 'Next year')}
      </div>
      <table role="grid" aria-labelledby="month">
        <thead>
          <tr>
            ${weeks[0].map((day) => html`<th scope="col" abbr=${text(day, 'weekday')}>${text(day, 'initial')}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${weeks.map(
            (week) =>
              html`<tr>
                ${week.map(cell)}
              </tr>`,
          )}
        </tbody>
      </table>
      <button
        type="button"
        class="today"
        ?disabled=${!this.#options.allows(today)}
        @click=${() => this.#pick(today)}
      >
        ${say(host, 'Today')}
      </button>
    `;
  }

  #hide(): void {
    this.#overlay.hide();
    this.#host.requestUpdate();
  }

  #moveTo(day: Date, takesFocus = true): void {
    this.#cursor = day;
    this.#focusesCursor = takesFocus;
    this.#host.requestUpdate();
  }

  #turn(months: number): void {
    this.#moveTo(addMonths(this.#cursor, months), !this.#popup.querySelector('button:focus'));
  }

  #pick(day: Date): void {
    if (!this.#options.allows(day)) return;
    this.close();
    this.#options.onPick(day);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' || event.altKey || event.ctrlKey || event.metaKey) return;
    // These keys are not for a grid or a form round the field.
    event.stopPropagation();
    if (event.key === 'Tab') return this.#cycleFocus(event);
    if (!(event.target instanceof HTMLTableCellElement)) return;
    const cursor = this.#cursor;
    const forward = isRtl(this.#host) ? -1 : 1;
    const months = event.shiftKey ? 12 : 1;
    const weekStart = startOfWeek(cursor, localeOf(this.#host));
    const targets: Partial<Record<string, Date>> = {
      ArrowLeft: dayOf(cursor, -forward),
      ArrowRight: dayOf(cursor, forward),
      ArrowUp: dayOf(cursor, -7),
      ArrowDown: dayOf(cursor, 7),
      Home: weekStart,
      End: dayOf(weekStart, 6),
      PageUp: addMonths(cursor, -months),
      PageDown: addMonths(cursor, months),
    };
    const target = targets[event.key];
    if (target) this.#moveTo(target);
    else if (event.key === 'Enter' || event.key === ' ') this.#pick(cursor);
    else return;
    event.preventDefault();
  }

  #cycleFocus(event: KeyboardEvent): void {
    event.preventDefault();
    const stops = [...this.#popup.querySelectorAll<HTMLElement>('button:enabled, td[tabindex="0"]')];
    stops
      .at((stops.indexOf(event.target as HTMLElement) + (event.shiftKey ? -1 : 1)) % stops.length)
      ?.focus();
  }
}
