// The order of the open windows. The top layer has no z-index: what is shown last is in front.
import { isDrawnIn } from '../../core/element/flat-tree.js';
import { pushLayer } from '../../core/element/layers.js';
import { activeElement, pathOf } from '../../core/keyboard/focus-order.js';
import { dock } from './placement.js';
import type { WindowElement } from './window.js';

/** Back to front, each with the function that removes its layer. */
const stack = new Map<WindowElement, () => void>();
const docked = new Set<WindowElement>();
let front: WindowElement | undefined;

export const openWindows = (): WindowElement[] => [...stack.keys()];

export const isModal = (each: WindowElement): boolean => each.dialog.matches(':modal');

/** The innermost open window that an element is in. */
export function windowOf(element: Element | null): WindowElement | undefined {
  return pathOf(element).find((each) => stack.has(each as WindowElement)) as WindowElement | undefined;
}

/** Whether a modal window makes this one inert. */
export function isBlocked(each: WindowElement): boolean {
  const modal = openWindows().findLast(isModal);
  return modal !== undefined && !isDrawnIn(each, modal);
}

function markFront(): void {
  front?.dialog.part.remove('base-active');
  front = openWindows().at(-1);
  front?.dialog.part.add('base-active');
}

// A press in an iframe sends this page nothing but a blur.
function onBlur(): void {
  setTimeout(() => {
    const focused = activeElement();
    if (focused?.localName === 'iframe') windowOf(focused)?.toFront();
  });
}

function onEscape(each: WindowElement): boolean {
  if (!isModal(each) && windowOf(activeElement()) !== each) return false;
  if (each.closable) each.close();
  return true;
}

export function addWindow(each: WindowElement): void {
  const below = Number(front?.area.style.zIndex ?? 0);
  stack.get(each)?.();
  stack.delete(each);
  stack.set(each, pushLayer({ element: each, onEscape: () => onEscape(each) }));
  each.area.style.zIndex = String(below + 1);
  if (each.area.popover) {
    each.area.hidePopover();
    each.area.showPopover();
  }
  markFront();
  window.addEventListener('blur', onBlur);
}

export function removeWindow(each: WindowElement): void {
  stack.get(each)?.();
  stack.delete(each);
  setDocked(each, false);
  markFront();
  if (stack.size === 0) window.removeEventListener('blur', onBlur);
}

/** Brings a window to the front, behind only the windows that are inside it. */
export function raise(each: WindowElement): void {
  if (!stack.has(each) || isModal(each) || isBlocked(each)) return;
  const all = openWindows();
  const family = [each, ...all.filter((other) => other !== each && isDrawnIn(other, each))];
  const isInFront = family.every((member, index) => member === all.at(index - family.length));
  if (!isInFront && !family.some(isModal)) family.forEach(addWindow);
}

export function setDocked(each: WindowElement, isDocked: boolean): void {
  if (docked.has(each) === isDocked) return;
  if (isDocked) docked.add(each);
  else docked.delete(each);
  const counts = new Map<Element | null, number>();
  for (const { dialog, area } of docked) {
    const index = counts.get(area.offsetParent) ?? 0;
    counts.set(area.offsetParent, index + 1);
    dock(dialog, area, index);
  }
}
