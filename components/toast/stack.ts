import { activeModal, focusedElement, isDrawnIn } from '../../core/element/flat-tree.js';

let stack: HTMLElement | undefined;
let watching: AbortController | undefined;

function createStack(): HTMLElement {
  const element = Object.assign(document.createElement('div'), { popover: 'manual' });
  Object.assign(element.style, {
    display: 'flex',
    flexDirection: 'column',
    justifyContent: 'end',
    gap: '0.5rem',
    inset: 'auto',
    insetBlockEnd: '1rem',
    insetInlineEnd: '1rem',
    maxHeight: 'calc(100dvh - 2rem)',
    padding: '0',
    border: '0',
    overflow: 'visible',
    background: 'none',
  });
  return element;
}

export function addToStack(toast: Element): void {
  (stack ??= createStack()).append(toast);
  settleStack();
}

/**
 * Keeps the toasts on top of everything, or removes their stack if there are none. A modal dialog makes even
 * the top layer inert, so while there is one they live inside it.
 */
export function settleStack(): void {
  watching?.abort();
  if (!stack?.firstChild) {
    stack?.remove();
    stack = undefined;
    return;
  }
  const home = activeModal() ?? document.body;
  // Tab wraps round at a window's last guard, and would not reach what comes after it.
  const guard = home.querySelector(':scope > [data-focus-guard]:last-child');
  if (stack.parentNode !== home) home.insertBefore(stack, guard);
  if (!isDrawnIn(focusedElement(), stack)) {
    stack.togglePopover(false);
    stack.togglePopover(true);
  }
  const { signal } = (watching = new AbortController());
  // A dialog moves the focus in the middle of opening or closing.
  const settleSoon = (): void => queueMicrotask(settleStack);
  document.addEventListener('focusin', settleSoon, { signal, capture: true });
  // Firefox leaves the focus in a closed dialog until the next frame, so it can reopen with no `focusin`.
  const settleAfterClose = (): void => {
    settleSoon();
    requestAnimationFrame(settleStack);
  };
  home.addEventListener('close', settleAfterClose, { signal });
}
