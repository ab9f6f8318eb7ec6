import { property } from 'lit/decorators/property.js';
import { parseFormatted } from '../../core/values/date-format.js';
import { pad } from '../../core/values/dates.js';
import { displayText, plainText } from '../../core/values/display.js';
import { Unreadable, type Cell } from '../../core/data/fields/field.js';
import { parseTime } from '../../core/data/fields/parse-date.js';
import { localeOf, say } from '../../core/element/localize.js';
import { numberFrom } from '../../core/element/property-rules.js';
import type { FieldProblem } from '../field/field-element.js';
import { RangedField } from '../field/ranged-field.js';
import { formatTime } from './clock.js';

const DAY_MINUTES = 24 * 60;
const MINUTES: Intl.DateTimeFormatOptions = { hour: 'numeric', minute: '2-digit', timeZone: 'UTC' };
const SECONDS: Intl.DateTimeFormatOptions = { ...MINUTES, second: '2-digit' };

function clockText([hours, minutes, seconds, ms]: number[]): string {
  return `${pad(hours)}:${pad(minutes)}${seconds || ms ? `:${pad(seconds)}` : ''}${ms ? `.${pad(ms, 3)}` : ''}`;
}

/**
 * A time of day, typed as in the field's locale. Its value is `14:30` or `14:30:15`, as a native input's is.
 *
 * @tag mu-time-field
 */
export class TimeField extends RangedField<string> {
  /** @internal */
  static override rules = { ...RangedField.rules, increment: numberFrom(1, 15) };

  /** The minutes between the times that the up and down arrows go to. */
  @property({ type: Number }) increment = 15;
  /** How the time is sent, such as `g:i A`. Default: as its value; in a form with a `dialect`, `g:i A`. */
  @property({ attribute: 'submit-format' }) submitFormat: string | undefined;

  override get serializedValue(): unknown {
    const { value, submitFormat } = this;
    return value && submitFormat ? formatTime(value, submitFormat) : super.serializedValue;
  }

  constructor() {
    super();
    this.stepByArrows((direction) => {
      const now = new Date();
      const [hours, minutes] = parseTime(this.value ?? '') ?? [now.getHours(), now.getMinutes()];
      const size = Math.round(this.increment);
      const steps = Math[direction > 0 ? 'floor' : 'ceil']((hours * 60 + minutes) / size) + direction;
      const next = (steps * size + DAY_MINUTES) % DAY_MINUTES;
      return clockText([Math.floor(next / 60), next % 60]);
    });
  }

  /** @internal */
  protected override toCell(given: unknown): Cell {
    const text = plainText(given);
    // Databases give more digits of a second than anybody types.
    const cell =
      given instanceof Date ? undefined : this.cellOfText(text.replace(/(:\d\d\.\d{3})\d+$/, '$1'));
    if (cell !== undefined && !(cell instanceof Unreadable)) return cell;
    const date = given instanceof Date ? given : this.submitFormat && parseFormatted(text, this.submitFormat);
    return date ? clockText([date.getHours(), date.getMinutes(), date.getSeconds()]) : cell;
  }

  /** @internal */
  protected override parse(text: string): string | null | undefined {
    if (!text.trim()) return null;
    const time = parseTime(text, localeOf(this));
    return time ? clockText(time) : undefined;
  }

  /** @internal */
  protected override format(value: string): string {
    const options = value.length > 5 ? SECONDS : MINUTES;
    const text = displayText(new Date(`2024-01-01T${value}Z`), { locale: localeOf(this), options });
    return this.cellOfText(text) === value ? text : value;
  }

  /** @internal */
  protected override get rangeMessages(): [string, string] {
    return ['Must be {bound} or later', 'Must be {bound} or earlier'];
  }

  /** @internal */
  protected override problem(): FieldProblem | undefined {
    if (!this.unreadable) return super.problem();
    return [
      'badInput',
      say(this, '"{text}" is not a time, such as {example}', {
        text: this.text,
        example: this.format('14:30'),
      }),
    ];
  }
}
