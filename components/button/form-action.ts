/** Whether Enter there submits a form. */
export const submitsOnEnter = (target: unknown): target is HTMLInputElement =>
  target instanceof HTMLInputElement && !/^(button|color|file|image|reset|submit)$/.test(target.type);

// A control's name can hide any member of its form.
export const memberOf = <Name extends 'elements' | 'noValidate'>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] => Reflect.get(HTMLFormElement.prototype, name, form);

/** The form's first submit button, native or ours. */
export const defaultButtonOf = (form: HTMLFormElement): HTMLElement | undefined =>
  ([...memberOf(form, 'elements')] as HTMLButtonElement[]).find(({ type }) => type === 'submit');

/** Runs `act` once a click has been to every listener and none has cancelled it, like a default action. */
export function afterClick(event: Event, act: () => void): void {
  const finish = (last: Event = event): void => {
    if (last !== event) return;
    clearTimeout(timer);
    window.removeEventListener('click', finish);
    if (!event.defaultPrevented) act();
  };
  // The timer is for a click whose propagation is stopped.
  const timer = setTimeout(() => finish());
  window.addEventListener('click', finish);
}

/** Whether a key is an Enter that would click this button if it were the form's first native submit button. */
export function isImplicitSubmit(event: KeyboardEvent, form: HTMLFormElement, button: Element): boolean {
  if (event.key !== 'Enter' || event.defaultPrevented || event.isComposing || event.keyCode === 229)
    return false;
  return submitsOnEnter(event.target) && event.target.form === form && defaultButtonOf(form) === button;
}
