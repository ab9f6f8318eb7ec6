import type { Button } from '../button/button.js';
import { afterClick, submitsOnEnter } from '../button/form-action.js';
import { isDisabled } from '../field-set/disabling.js';
import { FormError } from './form-error.js';
import type { FormPanel } from './form-panel.js';

/** The elements that an event has passed on its way to the form, unless one of them is another form. */
export function pathWithin(form: FormPanel, event: Event): Element[] {
  const path = event.composedPath().filter((node) => node instanceof Element);
  const inner = path.slice(0, path.indexOf(form));
  return inner.some(({ localName }) => localName === 'mu-form-panel') ? [] : inner;
}

const BUTTONS = 'button, input, mu-button';

const typeOf = (button: Element): string | null =>
  button.localName === 'mu-button' ? (button as HTMLButtonElement).type : button.getAttribute('type');

/** As in a native form, the first submit button decides whether Enter submits. */
function defaultButtonOf(form: FormPanel): Element | undefined {
  return [...form.querySelectorAll(BUTTONS)].find(
    (button) => typeOf(button) === 'submit' && button.closest('mu-form-panel') === form,
  );
}

/** A `mu-button`'s attributes wait for its next update, so its properties are read. */
function isOff(button: Element | undefined): boolean {
  const { disabled, loading } = (button ?? {}) as Partial<Button>;
  return Boolean(button && (disabled || loading || isDisabled(button)));
}

/** Submit and reset buttons, and Enter in a field. Those that belong to a native `<form>` are left to it. */
export function bindGestures(form: FormPanel, isControl: (element: Element) => boolean): void {
  // The form has shown such a failure, and fired it as an event.
  const submit = (): void =>
    void form.submit().catch((error) => error instanceof FormError || reportError(error));

  // A bound button may only be waiting for a validator. If not, the user is shown why it is disabled.
  async function submitIfEnabled(): Promise<void> {
    const { record } = form;
    if (!(await form.validate()) || form.record !== record) return;
    form.review();
    if (!isOff(defaultButtonOf(form))) submit();
  }

  form.addEventListener('click', (event) => {
    const button = pathWithin(form, event).find(
      (element) => form.contains(element) && element.matches(BUTTONS),
    ) as HTMLButtonElement | undefined;
    if (!button || button.form) return;
    const type = typeOf(button);
    // A quick server answers between the two clicks of a double click.
    if (type === 'submit' && event.detail < 2) afterClick(event, submit);
    else if (type === 'reset') afterClick(event, () => form.reset());
  });

  // Unlike keydown, keypress comes only if no listener took the key, and never during a composition.
  form.addEventListener('keypress', (event) => {
    if (event.key !== 'Enter' || event.defaultPrevented || event.repeat) return;
    const path = pathWithin(form, event);
    const [origin] = path;
    if (!submitsOnEnter(origin) || origin.form) return;
    if (!path.some(isControl) && origin.type !== 'radio' && origin.type !== 'checkbox') return;
    event.preventDefault();
    const button = defaultButtonOf(form);
    if (!isOff(button)) submit();
    else if (button?.hasAttribute('form-bind')) submitIfEnabled().catch(reportError);
  });
}
