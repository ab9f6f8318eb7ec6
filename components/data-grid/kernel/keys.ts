// The grid's own keys need none of what `KeyMap` has for Ext JS, and a page need not fetch that.
import { compileChord, type ModifierRules } from '../../../core/keyboard/key-chord.js';
import { listOf } from '../../../core/values/own-keys.js';

export interface Binding<Subject> {
  chords: ((event: KeyboardEvent) => boolean)[];
  /** Returning false leaves the key to others. */
  act(event: KeyboardEvent, subject: Subject): unknown;
}

export function bindingOf<Subject>(
  keys: string | string[],
  act: Binding<Subject>['act'],
  rules: ModifierRules = {},
): Binding<Subject> {
  return { chords: listOf(keys).map((key) => compileChord(key, rules)), act };
}

/** A listener that runs a key's binding, if `subjectOf` finds something for it to act on. */
export function keyListener<Subject>(
  subjectOf: (event: KeyboardEvent) => Subject | false | undefined,
  bindings: Binding<Subject>[],
): (event: KeyboardEvent) => void {
  return (event) => {
    const subject = !event.defaultPrevented && subjectOf(event);
    // Safari sends the Enter that confirms a composition after compositionend, with keyCode 229.
    if (!subject || event.isComposing || event.keyCode === 229) return;
    for (const { chords, act } of bindings)
      if (chords.some((matches) => matches(event)) && act(event, subject) !== false) event.preventDefault();
  };
}
