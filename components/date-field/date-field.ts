import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { guarded } from '../../core/base/guarded.js';
import { formatDate, parseFormatted } from '../../core/values/date-format.js';
import { asInstant, isCalendarDay } from '../../core/values/dates.js';
import { Unreadable, type Cell } from '../../core/data/fields/field.js';
import { say } from '../../core/element/localize.js';
import { overlayStyles } from '../../core/element/overlay.styles.js';
import { KeyMap } from '../../core/keyboard/key-map.js';
import type { FieldProblem } from '../field/field-element.js';
import { RangedField } from '../field/ranged-field.js';
import { Calendar } from './calendar.js';
import { styles } from './date-field.styles.js';
import { dayOf } from './days.js';

/**
 * A date, typed as in the field's locale or picked from a calendar.
 *
 * @tag mu-date-field
 * @csspart calendar - The popup.
 * @csspart day - A day.
 * @csspart day-selected - The day that is the value.
 * @csspart day-today - Today.
 * @csspart day-outside - A day of the month before or after.
 * @csspart day-disabled - A day that cannot be chosen.
 * @csspart trigger - The button that opens the calendar.
 */
export class DateField extends RangedField<Date> {
  static override styles: CSSResultGroup = [RangedField.styles, overlayStyles, styles];

  /** How the date is sent, such as `m/d/Y`. Default: the model field's format, or ISO 8601. */
  @property({ attribute: 'submit-format' }) submitFormat: string | undefined;
  /** Returns `true` for a day that cannot be chosen. */
  @property({ attribute: false }) disabledDates: ((day: Date) => boolean) | undefined;

  /** Text that was refused as typed, which is read in the locale alone. */
  readonly #typed = new WeakSet<Unreadable>();
  /** A day that cannot be checked is refused, as a value is whose validator throws. */
  readonly #isDisabledDay = guarded((day: Date) => Boolean(this.disabledDates?.(day)), true);
  readonly #calendar = new Calendar(this, {
    allows: (day) => this.clamp(day) === day && !this.#isDisabledDay(day),
    onPick: (day) => this.#pickDay(day),
    onClose: () => this.focus(),
  });

  override get serializedValue(): unknown {
    const { value, submitFormat } = this;
    return value && submitFormat ? formatDate(value, submitFormat) : super.serializedValue;
  }

  constructor() {
    super();
    const handler = (event: KeyboardEvent): void => {
      if (event.target !== this) return;
      event.preventDefault();
      this.showPicker();
    };
    new KeyMap({ target: this, bindings: { key: 'Alt+ArrowDown', handler } });
  }

  /** Opens the calendar. */
  showPicker(): void {
    if (this.readonly || this.isDisabled || !this.isConnected) return;
    this.finishEdit();
    this.performUpdate();
    this.#calendar.show(this.input!.parentElement!, dayOf(this.value ?? this.clamp(new Date())));
  }

  /** @internal */
  protected override get defaultType(): string {
    return 'date';
  }

  /** @internal The format that it is sent in says more about loaded text than the locale does. */
  protected override reread(cell: Unreadable): Cell {
    const { submitFormat: format } = this;
    const isLoaded = format && typeof cell.raw === 'string' && !this.#typed.has(cell);
    return (isLoaded && parseFormatted(cell.raw as string, format)) || super.reread(cell);
  }

  /** @internal */
  protected override cellOfText(text: string): Cell {
    const cell = super.cellOfText(text);
    if (cell instanceof Unreadable) this.#typed.add(cell);
    return cell;
  }

  /** @internal A bound with no time allows the whole of its day. */
  protected override clamp(value: Date): Date {
    const bound = super.clamp(value);
    const isWholeDay = isCalendarDay(bound) || isCalendarDay(value);
    return isWholeDay && +dayOf(bound) === +dayOf(value) ? value : bound;
  }

  /** @internal */
  protected override get rangeMessages(): [string, string] {
    return ['Must be {bound} or later', 'Must be {bound} or earlier'];
  }

  /** @internal */
  protected override problem(): FieldProblem | undefined {
    const { value, text } = this;
    if (this.unreadable) {
      const example = this.format(new Date(new Date().getFullYear(), 11, 31));
      return ['badInput', say(this, '"{text}" is not a date, such as {example}', { text, example })];
    }
    if (value && this.#isDisabledDay(dayOf(value)))
      return ['customError', say(this, 'This day is not available')];
    return super.problem();
  }

  /** @internal */
  protected override renderTriggers(): TemplateResult {
    const calendar = this.#calendar;
    return html`<button
      part="trigger"
      type="button"
      aria-label=${say(this, 'Choose a date')}
      aria-describedby="label"
      aria-haspopup="dialog"
      aria-expanded=${calendar.open}
      tabindex=${this.compact ? -1 : 0}
      ?disabled=${this.isDisabled || this.readonly}
      @click=${() => (calendar.open ? calendar.close() : this.showPicker())}
    >
      <mu-icon name="calendar"></mu-icon>
    </button>`;
  }

  /** @internal */
  protected override renderControl(): TemplateResult {
    return html`${super.renderControl()}${this.#calendar.render(this.value)}`;
  }

  #pickDay(day: Date): void {
    const old = this.value;
    if (!old || isCalendarDay(old)) return this.pick(day);
    const moved = new Date(old);
    moved.setFullYear(day.getFullYear(), day.getMonth(), day.getDate());
    this.pick(asInstant(moved));
  }
}
