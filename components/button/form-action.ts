import type { Button } from './button.js';

const SUBMITS_ON_ENTER = /^(?!button$|color$|file$|image$|reset$|submit$)/;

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
export function isImplicitSubmit(event: KeyboardEvent, form: HTMLFormElement, button: Button): boolean {
  if (event.key !== 'Enter' || event.defaultPrevented || event.isComposing || event.keyCode === 229)
    return false;
  const { target } = event;
  if (!(target instanceof HTMLInputElement) || !SUBMITS_ON_ENTER.test(target.type)) return false;
  const controls = Reflect.get(HTMLFormElement.prototype, 'elements', form);
  return [...controls].find((each) => (each as HTMLButtonElement).type === 'submit') === button;
}
