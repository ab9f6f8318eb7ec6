// An element of your own. Bindable gives it the `store` attribute, and draws it again when the store changes.
import { Bindable, css, html, Renderable, svg } from '/dist/mullion.js';

const radiusOf = (record) => 2.5 + Math.sqrt(record.get('population')) / 1250;

class BubbleChart extends Bindable(Renderable) {
  static properties = { caption: {}, marked: { attribute: false } };

  static styles = css`
    svg {
      display: block;
      width: 100%;
      height: 100%;
      direction: ltr;
      fill: var(--muted);
      font-size: 11px;
    }

    line {
      stroke: var(--mu-color-line);
    }

    circle {
      fill: currentColor;
      fill-opacity: 0.6;
      stroke: var(--surface);
      cursor: pointer;
    }

    .faint {
      opacity: 0.2;
    }

    .caption {
      font-size: 64px;
      font-weight: 700;
      opacity: 0.3;
    }

    .name {
      fill: var(--text);
      font-weight: 600;
      paint-order: stroke;
      pointer-events: none;
      stroke: var(--surface);
      stroke-width: 3px;
      text-anchor: middle;
    }

    @media (prefers-reduced-motion: no-preference) {
      circle,
      .name {
        transition: 0.65s linear;
        transition-property: transform, r;
      }
    }
  `;

  #sizes = new ResizeObserver(() => this.requestUpdate());

  onBindStore() {
    this.#sizes.observe(this);
  }

  onUnbindStore() {
    this.#sizes.disconnect();
  }

  xOf = (children) => 30 + ((children - 0.4) / 8.3) * (this.clientWidth - 40);
  yOf = (years) => 24 + ((86 - years) / 61) * (this.clientHeight - 64);
  placeOf = (record) => `translate(${this.xOf(record.get('fertility'))} ${this.yOf(record.get('life'))})`;

  renderBubble(record) {
    const isFaint = this.marked?.length > 0 && !this.marked.includes(record);
    return svg`
      <circle
        part="region-${record.get('cluster')}"
        class=${isFaint ? 'faint' : ''}
        r=${radiusOf(record)}
        transform=${this.placeOf(record)}
        @click=${() => this.dispatchEvent(new CustomEvent('pick', { detail: record }))}
      ><title>${record.id}</title></circle>`;
  }

  render() {
    // A fixed order keeps each country in its own circle, which can then glide.
    const records = [...(this.store ?? [])].sort((a, b) => a.id.localeCompare(b.id));
    const isNamed = (record) =>
      this.marked?.length > 0
        ? this.marked.includes(record)
        : ['China', 'India', 'Nigeria'].includes(record.id);
    return html`
      <svg role="img" aria-label="Life expectancy by children per woman, ${this.caption}">
        <text x="10" y="20">Life expectancy</text>
        <text x="100%" y="100%" dx="-12" dy="-10" text-anchor="end">Children per woman</text>
        <text x="30" y="100%" dy="-60" class="caption">${this.caption}</text>
        ${[40, 50, 60, 70, 80].map(
          (years) => svg`
            <line x1="30" x2="96%" y1=${this.yOf(years)} y2=${this.yOf(years)} />
            <text x="10" y=${this.yOf(years) + 4}>${years}</text>`,
        )}
        ${[2, 4, 6, 8].map((children) => svg`<text x=${this.xOf(children) - 3} y="100%" dy="-28">${children}</text>`)}
        ${records.map((record) => this.renderBubble(record))}
        ${records
          .filter(isNamed)
          .map(
            (record) => svg`<text class="name" y="4" transform=${this.placeOf(record)}>${record.id}</text>`,
          )}
      </svg>
    `;
  }
}

customElements.define('bubble-chart', BubbleChart);
