import { addToStack } from './stack.js';
import type { Toast } from './toast-element.js';

export interface ToastOptions {
  /** Default: `info`. */
  variant?: Toast['variant'];
  heading?: string;
  /** Milliseconds before it goes, or 0 to stay. Default: 5000, and 0 for an error or with an action. */
  duration?: number;
  /** A button, such as Undo. Pressing it closes the toast. */
  action?: { text: string; handler(): unknown };
}

/** Shows a short message in a corner of the page, above any window. */
export function toast(
  message: string,
  { variant = 'info', heading, duration, action }: ToastOptions = {},
): Toast {
  if (action && (!action.text || typeof action.handler !== 'function')) {
    throw new TypeError('The action of a toast needs a text and a handler.');
  }
  const element = Object.assign(document.createElement('mu-toast'), {
    variant,
    heading,
    duration: duration ?? (action || variant === 'error' ? 0 : 5000),
    textContent: message,
  });
  if (action) {
    const button = Object.assign(document.createElement('mu-button'), {
      slot: 'action',
      textContent: action.text,
    });
    button.addEventListener('click', () => {
      element.close();
      action.handler();
    });
    element.append(button);
  }
  addToStack(element);
  return element;
}
