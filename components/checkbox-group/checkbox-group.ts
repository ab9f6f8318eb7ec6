import { plainText } from '../../core/values/display.js';
import { listOf } from '../../core/values/own-keys.js';
import { ChoiceGroup } from '../field/choice-group.js';

/**
 * Any number of choices among a few, from `<option>` children or `options`. Its value is an array.
 *
 * @tag mu-checkbox-group
 */
export class CheckboxGroup extends ChoiceGroup<unknown[]> {
  /** @internal */
  protected override get kind(): 'checkbox' {
    return 'checkbox';
  }

  /** @internal */
  protected override get defaultType(): string {
    return 'array';
  }

  /** @internal In the options' order, so that unticking and ticking again is no change. */
  protected override toCell(given: unknown): unknown[] {
    const order = this.choices.map(({ value }) => value);
    return listOf(typeof given === 'string' ? super.toCell(given) : given)
      .map((value) => this.known(value))
      .sort((a, b) => order.indexOf(a) - order.indexOf(b));
  }

  /** @internal Values that no option stands for are kept. */
  protected override withChoice(value: unknown, isChecked: boolean): unknown[] {
    const others = listOf(this.value).filter((each) => plainText(each) !== plainText(value));
    return isChecked ? [...others, value] : others;
  }
}
