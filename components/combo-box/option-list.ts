import { html, nothing, render, type TemplateResult } from 'lit';
import { plainText } from '../../core/values/display.js';
import { listOf } from '../../core/values/own-keys.js';
import { say } from '../../core/element/localize.js';
import { Overlay } from '../../core/element/overlay.js';
import { VirtualRows } from '../../core/element/virtual-rows.js';
import type { Option } from '../field/option-source.js';
import type { ComboBox } from './combo-box.js';
import type { OptionFinder } from './option-finder.js';

/** The popup of a combo box. It draws the options in view, and the focus stays in the input. */
export class OptionList {
  readonly #host: ComboBox;
  readonly #finder: OptionFinder;
  readonly #onChoose: (option: Option) => void;
  readonly #overlay: Overlay;
  readonly #rows: VirtualRows;
  #active = -1;

  constructor(host: ComboBox, finder: OptionFinder, onChoose: (option: Option) => void) {
    this.#host = host;
    this.#finder = finder;
    this.#onChoose = onChoose;
    this.#overlay = new Overlay(host, {
      popup: () => this.#find('.overlay'),
      gap: 4,
      matchWidth: true,
      onDismiss: () => this.hide(),
    });
    this.#rows = new VirtualRows(host, {
      attach: () => ({
        scroller: this.#find('#list'),
        canvas: this.#find('.canvas'),
        probe: this.#find('.probe'),
      }),
      prepare: () => this.#count,
      draw: (first, end) => this.#draw(first, end),
    });
  }

  get open(): boolean {
    return this.#overlay.open;
  }

  /** The option that Enter would choose. */
  get active(): Option | undefined {
    return this.open ? this.#finder.matches?.at(this.#active) : undefined;
  }

  get activeId(): string | undefined {
    return this.active && `option-${this.#active}`;
  }

  get #count(): number {
    return this.#finder.matches?.count ?? 0;
  }

  show(): void {
    if (!this.open) this.#overlay.show(this.#find('[part=box]'));
    this.#host.requestUpdate();
  }

  hide(): void {
    this.#overlay.hide();
    this.#active = -1;
    this.#host.requestUpdate();
  }

  /** With -1, no option is active and the list is at its top. */
  activate(index: number): void {
    this.#active = index;
    this.#rows.reveal(Math.max(0, index));
    this.#host.requestUpdate();
  }

  /** A single step wraps round the ends; a page stops at them. */
  move(steps: number): void {
    const count = this.#count;
    const next = (this.#active < 0 && steps < 0 ? count : this.#active) + steps;
    if (count)
      this.activate(Math.abs(steps) === 1 ? (next + count) % count : Math.max(0, Math.min(count - 1, next)));
  }

  render(): TemplateResult {
    const host = this.#host;
    const status = this.open ? this.#finder.status : '';
    const count = this.open ? this.#count : 0;
    return html`
      <div
        part="popup"
        class="overlay"
        popover="manual"
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        <div
          id="list"
          role="listbox"
          tabindex="-1"
          aria-label=${host.label || say(host, 'Options')}
          aria-multiselectable=${host.multiple ? 'true' : nothing}
          ?hidden=${count === 0}
        >
          <div class="probe"></div>
          <div class="canvas"></div>
        </div>
        <div part="status" ?hidden=${!status}>${status}</div>
      </div>
      <div class="visually-hidden" role="status">
        ${status || (count ? say(host, count === 1 ? '1 option' : '{count} options', { count }) : '')}
      </div>
    `;
  }

  #find(selector: string): HTMLElement {
    return this.#host.renderRoot.querySelector(selector)!;
  }

  #draw(first: number, end: number): void {
    const { matches } = this.#finder;
    const chosen = new Set(listOf(this.#host.value).map(plainText));
    const indexes = new Set(Array.from({ length: end - first }, (_, offset) => first + offset));
    // `aria-activedescendant` must name an element even when that has scrolled away.
    if (this.active) indexes.add(this.#active);
    const rows = [...indexes].map((index) => {
      const option = matches!.at(index)!;
      const isChosen = chosen.has(plainText(option.value));
      return html`<div
        id="option-${index}"
        part="option ${isChosen ? 'option-selected' : ''} ${index === this.#active ? 'option-active' : ''}"
        role="option"
        aria-selected=${this.#host.multiple ? isChosen : index === this.#active}
        aria-posinset=${index + 1}
        aria-setsize=${this.#count}
        .style=${`top: ${this.#rows.offsetOf(index)}px`}
        @click=${() => this.#onChoose(option)}
      >
        <span>${option.text}</span>${isChosen ? html`<mu-icon name="check"></mu-icon>` : nothing}
      </div>`;
    });
    render(rows, this.#find('.canvas'));
  }
}
