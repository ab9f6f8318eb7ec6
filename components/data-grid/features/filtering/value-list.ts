import { css, html, type TemplateResult } from 'lit';
import { say } from '../../../../core/element/localize.js';
import { Recycler, setAttribute } from '../../../../core/element/recycler.js';
import { Renderable } from '../../../../core/element/renderable.js';
import { tokens } from '../../../../core/element/tokens.styles.js';
import { VirtualRows, type VirtualParts } from '../../../../core/element/virtual-rows.js';

export interface ListItems {
  count: number;
  textAt(index: number): string;
  isTickedAt(index: number): boolean | 'mixed';
  toggle(index: number): void;
}

const styles = css`
  :host {
    display: block;
  }

  [role='listbox'] {
    position: relative;
    max-height: calc(var(--_option-height) * 8.5);
    overflow: hidden auto;
    outline: none;
    overflow-anchor: none;
    scrollbar-width: thin;
    --_option-height: calc(var(--_control-height) - 0.25rem);
  }

  .canvas {
    position: relative;
    overflow: clip;
  }

  .probe,
  [role='option'] {
    position: absolute;
    inset-inline: 0;
    top: 0;
    height: var(--_option-height);
  }

  .probe {
    visibility: hidden;
  }

  [role='option'] {
    display: flex;
    gap: 0.6em;
    align-items: center;
    padding-inline: 0.4em;
    border-radius: var(--_radius);
    user-select: none;
  }

  [role='option']:hover {
    background: var(--_hover);
  }

  :focus-visible .active {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  input {
    flex: none;
    width: 1.125em;
    height: 1.125em;
    margin: 0;
    accent-color: var(--_accent);
    font: inherit;
  }

  span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;

class OptionView {
  readonly element = Object.assign(document.createElement('div'), { role: 'option' });
  readonly box = Object.assign(document.createElement('input'), { type: 'checkbox', inert: true });
  readonly label = Object.assign(document.createElement('span'), { dir: 'auto' });

  constructor() {
    this.element.append(this.box, this.label);
  }
}

/** @internal A list of any length, whose items are ticked. */
export class ValueList extends Renderable {
  static override styles = [tokens, styles];

  readonly #rows = new VirtualRows(this, {
    attach: () => this.#attach(),
    prepare: () => this.#items?.count ?? 0,
    draw: (first, end) => this.#draw(first, end),
  });
  #items: ListItems | undefined;
  #active = 0;
  #parts!: VirtualParts;
  #pool!: Recycler<number, OptionView>;

  /** Shows other items, from the top. */
  show(items: ListItems): void {
    this.#items = items;
    this.#active = 0;
    this.#rows.restart();
    this.requestUpdate();
  }

  override focus(): void {
    this.#parts?.scroller.focus();
  }

  protected override render(): TemplateResult {
    return html`
      <div
        role="listbox"
        tabindex="0"
        aria-label=${say(this, 'Values')}
        aria-multiselectable="true"
        @keydown=${this.#onKey}
        @click=${this.#onClick}
      >
        <div class="probe"></div>
        <div class="canvas"></div>
      </div>
    `;
  }

  #attach(): VirtualParts {
    const [scroller, probe, canvas] = this.renderRoot.querySelectorAll('div');
    this.#pool = new Recycler(canvas, () => new OptionView());
    return (this.#parts = { scroller, probe, canvas });
  }

  #draw(first: number, end: number): void {
    const items = this.#items;
    if (!items) return;
    const wanted = new Set(Array.from({ length: end - first }, (_, at) => first + at));
    if (items.count > 0) wanted.add(this.#active);
    const indexes = [...wanted].sort((a, b) => a - b);
    this.#pool.sync(indexes, this.#active).forEach(({ element, box, label }, at) => {
      const index = indexes[at];
      const ticked = items.isTickedAt(index);
      element.id = `option-${index}`;
      element.classList.toggle('active', index === this.#active);
      element.style.transform = `translateY(${this.#rows.offsetOf(index)}px)`;
      element.ariaChecked = String(ticked);
      element.ariaPosInSet = String(index + 1);
      element.ariaSetSize = String(items.count);
      Object.assign(box, { checked: ticked === true, indeterminate: ticked === 'mixed' });
      label.textContent = label.title = items.textAt(index);
    });
    const active = items.count > 0 ? `option-${this.#active}` : undefined;
    setAttribute(this.#parts.scroller, 'aria-activedescendant', active);
  }

  #onClick(event: Event): void {
    const pressed = [...this.#pool.views].find(([, { element }]) => element.contains(event.target as Node));
    if (!pressed) return;
    this.#items?.toggle((this.#active = pressed[0]));
    this.#rows.paint();
  }

  #onKey(event: KeyboardEvent): void {
    const count = this.#items?.count ?? 0;
    const page = Math.floor(this.#rows.height / this.#rows.rowHeight);
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: count,
      Home: -count,
      ' ': 0,
    };
    if (count === 0 || !Object.hasOwn(steps, event.key)) return;
    event.preventDefault();
    this.#active = Math.max(0, Math.min(count - 1, this.#active + steps[event.key as keyof typeof steps]));
    if (event.key === ' ') this.#items?.toggle(this.#active);
    this.#rows.reveal(this.#active);
    this.#rows.paint();
  }
}
