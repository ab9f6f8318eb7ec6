import { plainText } from '../../core/values/display.js';
import { notePlace } from '../field/caret.js';
import { InputField } from '../field/input-field.js';
import type { Control } from './control.js';

const textOf = ({ element }: Control): string | undefined =>
  element instanceof InputField ? element.text : undefined;

/** Text that is no value shows only in the text. */
const stateOf = (control: Control): string =>
  control.unreadable ? `?${textOf(control)}` : `=${plainText(control.value)}`;

/**
 * Notes the values as a request starts. The function that it returns applies the reply, and then puts back, as
 * edits, whatever was entered meanwhile: the mask keeps keys out, but not autofill or the page's own code.
 */
export function watchEdits(all: readonly Control[]): (apply: () => void) => void {
  const controls = all.filter(({ recordField, modelField }) => !recordField && !modelField?.derived);
  const before = controls.map((control) => ({ control, value: control.value, state: stateOf(control) }));
  return (apply) => {
    // Our fields keep their own carets.
    const native = all.find(({ element }) => element.matches(':is(input, textarea):focus'))?.element;
    const restorePlace = native && notePlace(native as HTMLInputElement);
    const edited = before.filter(({ control, state }) => stateOf(control) !== state);
    const entered = edited.map(({ control }) => ({
      control,
      value: control.value,
      text: control.unreadable ? textOf(control) : undefined,
    }));
    for (const { control, value } of edited) {
      control.reset();
      control.value = value;
    }
    apply();
    for (const { control, value, text } of entered) {
      if (text === undefined) control.value = value;
      else (control.element as InputField).text = text;
    }
    restorePlace?.();
  };
}
