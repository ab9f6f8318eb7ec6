// Two fields as a user writes them, with only what `mullion/field` offers. docs/fields.md shows them.
import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { FieldElement, InputField } from '../../../components/field/index.js';

class StarRating extends FieldElement {
  static styles = [
    FieldElement.styles,
    css`
      input {
        appearance: none;
        margin: 0;
        font: inherit;
        font-size: 1.4em;
      }
      input::before {
        content: '☆' / '';
      }
      input:checked::before,
      input:has(~ :checked)::before {
        content: '★' / '';
      }
    `,
  ];

  get defaultType() {
    return 'int';
  }

  get focusTarget() {
    return this.shadowRoot?.querySelector(':checked') ?? this.shadowRoot?.querySelector('input');
  }

  problem() {
    return this.value > 5 ? ['rangeOverflow', 'At most five stars'] : super.problem();
  }

  renderControl() {
    return html`<div id="control" role="radiogroup" ${this.describeControl()}>
      ${[1, 2, 3, 4, 5].map(
        (stars) =>
          html`<input
            type="radio"
            name="stars"
            aria-label="${stars} of 5"
            .checked=${live(stars === this.value)}
            ?disabled=${this.isDisabled}
            @click=${(event) => this.readonly && event.preventDefault()}
            @input=${(event) => event.stopPropagation()}
            @change=${() => this.#choose(stars)}
          />`,
      )}
    </div>`;
  }

  #choose(stars) {
    this.edit(stars);
    this.commit();
  }
}
customElements.define('star-rating', StarRating);

class DurationField extends InputField {
  get defaultType() {
    return 'int';
  }

  format(minutes) {
    return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  }

  parse(text) {
    if (!text.trim()) return null;
    const match = /^(\d+):([0-5]\d)$/.exec(text.trim());
    return match ? Number(match[1]) * 60 + Number(match[2]) : undefined;
  }

  problem() {
    return this.unreadable ? ['badInput', 'Enter hours and minutes, as 1:30'] : super.problem();
  }

  renderTriggers() {
    return html`<button
      part="trigger"
      tabindex="-1"
      aria-label="Add an hour"
      ?disabled=${this.isDisabled || this.readonly}
      @click=${() => this.pick((this.value ?? 0) + 60)}
    >
      +
    </button>`;
  }
}
customElements.define('duration-field', DurationField);
