import { defaultButtonOf, memberOf } from '../button/form-action.js';
import type { FormControl } from './form-control.js';

let isPressed = false;
/** Forms with a submit that waits for a validator. */
const waiting = new WeakMap<HTMLFormElement, AbortController>();

if (typeof window !== 'undefined') {
  for (const name of ['mousedown', 'mouseup', 'dragend', 'keydown']) {
    window.addEventListener(name, () => (isPressed = name === 'mousedown'), { capture: true });
  }
  window.addEventListener('click', holdEarlySubmit, { capture: true });
}

function pendingIn(form: HTMLFormElement): FormControl[] {
  const fields = memberOf(form, 'noValidate') ? [] : ([...memberOf(form, 'elements')] as FormControl[]);
  return fields.filter(({ pending, willValidate }) => pending === true && willValidate);
}

/** Submits once the validators have answered, unless the user has meanwhile edited, reset or submitted again. */
async function submitWhenChecked(form: HTMLFormElement, submit: () => void): Promise<void> {
  const wait = new AbortController();
  waiting.get(form)?.abort();
  waiting.set(form, wait);
  const giveUp = ({ target }: Event): void => {
    if (!(target as FormControl).isTakingReply) wait.abort();
  };
  for (const name of ['input', 'reset']) form.addEventListener(name, giveUp, { signal: wait.signal });
  while (!wait.signal.aborted && pendingIn(form).length > 0)
    await Promise.all(pendingIn(form).map((field) => field.validate()));
  if (wait.signal.aborted) return;
  wait.abort();
  submit();
}

/** The browser would refuse the submit and say nothing, so the click is put off. Listeners hear it once. */
function holdEarlySubmit(event: Event): void {
  const path = event.composedPath() as HTMLButtonElement[];
  const button = path.find(({ type, form }) => type === 'submit' && form instanceof HTMLFormElement);
  if (!button || button.formNoValidate || pendingIn(button.form!).length === 0) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  void submitWhenChecked(button.form!, () => button.click());
}

/** An error that appears during a press would move the button from under the pointer, so `act` waits. */
export function afterPress(act: () => unknown): void {
  if (isPressed) window.addEventListener('mouseup', () => setTimeout(act), { capture: true, once: true });
  else queueMicrotask(act);
}

/** What Enter does in a native input: clicks the first submit button, or with none submits the form. */
export function submitImplicitly(form: HTMLFormElement): void {
  if (pendingIn(form).length > 0) return void submitWhenChecked(form, () => submitImplicitly(form));
  const button = defaultButtonOf(form);
  if (button) button.click();
  else HTMLFormElement.prototype.requestSubmit.call(form);
}
