let isPressed = false;

if (typeof window !== 'undefined') {
  for (const name of ['mousedown', 'mouseup', 'dragend', 'keydown']) {
    window.addEventListener(name, () => (isPressed = name === 'mousedown'), { capture: true });
  }
}

/** An error that appears during a press would move the button from under the pointer, so `act` waits. */
export function afterPress(act: () => unknown): void {
  if (isPressed) window.addEventListener('mouseup', () => setTimeout(act), { capture: true, once: true });
  else queueMicrotask(act);
}

/** What Enter does in a native input: clicks the first submit button, or with none submits the form. */
export function submitImplicitly(form: HTMLFormElement): void {
  // A control's name can hide any member of its form.
  const controls = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as HTMLButtonElement[];
  const button = controls.find(({ type }) => type === 'submit');
  if (button) button.click();
  else HTMLFormElement.prototype.requestSubmit.call(form);
}
