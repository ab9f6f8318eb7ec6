import { property } from 'lit/decorators/property.js';
import { Unreadable, valueOf, type Cell } from '../../core/data/fields/field.js';
import { say } from '../../core/element/localize.js';
import type { FieldProblem } from './field-element.js';
import { InputField } from './input-field.js';

/** A typed field whose values have an order. */
export class RangedField<Value extends number | string | Date> extends InputField<Value> {
  /** The least value allowed. Text is converted as the `value` attribute is. */
  @property() min: Value | string | undefined;
  /** The greatest value allowed. */
  @property() max: Value | string | undefined;

  /** @internal */
  protected get bounds(): [min: Value | null, max: Value | null] {
    const read = (bound: unknown): Value | null => valueOf(this.toCell(bound ?? null)) as Value | null;
    return [read(this.min), read(this.max)];
  }

  /** @internal Text from a server or from code is taken if it would be when typed. */
  protected override reread(cell: Unreadable): Cell {
    const typed = typeof cell.raw === 'string' ? this.cellOfText(cell.raw) : cell;
    return typed instanceof Unreadable ? cell : typed;
  }

  /** @internal */
  protected clamp(value: Value): Value {
    const [min, max] = this.bounds;
    return min !== null && value < min ? min : max !== null && value > max ? max : value;
  }

  /** @internal Completes the messages for a value that is too low and too high. */
  protected get rangeMessages(): [string, string] {
    return ['Must be at least {bound}', 'Must be at most {bound}'];
  }

  /** @internal */
  protected override problem(): FieldProblem | undefined {
    const { value } = this;
    if (value === null) return super.problem();
    const bound = this.clamp(value);
    if (bound === value) return undefined;
    const message = say(this, this.rangeMessages[value < bound ? 0 : 1], { bound: this.format(bound) });
    return [value < bound ? 'rangeUnderflow' : 'rangeOverflow', message];
  }

  /** @internal Has the up and down arrows pick what `next` gives. */
  protected stepByArrows(next: (direction: 1 | -1) => Value): void {
    this.addEventListener('keydown', (event) => {
      const direction = event.key === 'ArrowUp' ? 1 : event.key === 'ArrowDown' ? -1 : 0;
      const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      // The target is another element for a control in the `start` or `end` slot.
      if (
        !direction ||
        isModified ||
        event.target !== this ||
        event.isComposing ||
        this.readonly ||
        this.unreadable
      )
        return;
      event.preventDefault();
      this.pick(this.clamp(next(direction)));
    });
  }
}
