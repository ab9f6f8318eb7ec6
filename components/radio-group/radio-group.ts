import type { Cell } from '../../core/data/fields/field.js';
import { ChoiceGroup } from '../field/choice-group.js';

/**
 * One choice among a few, from `<option>` children or `options`.
 *
 * @tag mu-radio-group
 */
export class RadioGroup extends ChoiceGroup<unknown> {
  /** @internal */
  override get formEntries(): (string | File)[] {
    return this.cell === null ? [] : super.formEntries;
  }

  /** @internal */
  protected override toCell(given: unknown): Cell {
    return super.toCell(given === null ? null : this.known(given));
  }
}
