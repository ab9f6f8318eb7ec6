import { isRtl } from '../element/tree.js';
import { activeElement, pathOf, shownInside } from './focus-order.js';
import { isPane, itemsOf, surfaceOf, widgetOf } from './focus-widgets.js';
import { isFromInputField, type KeyBinding } from './key-map.js';

const OWN_KEYS = [
  ...['grid', 'treegrid', 'tree', 'listbox', 'combobox', 'menu', 'menubar', 'toolbar', 'tablist'],
  ...['radiogroup', 'slider', 'spinbutton', 'separator', 'textbox', 'application'],
]
  .map((role) => `[role=${role}]`)
  .join()
  .concat(', audio, video');

export interface NavigationHost {
  isSubscribed(element: HTMLElement): boolean;
  keepsKeys(element: HTMLElement): boolean;
  /** Returns whether the matter is settled: the focus moved, or a listener refused. */
  moveTo(widget: HTMLElement, isContainer: boolean): boolean;
}

/** Everything after `index` in the direction of `step`, round the end and back to it. */
function onwardFrom<Item>(items: Item[], index: number, step: number): Item[] {
  const order = [...items.slice(index + 1), ...items.slice(0, Math.max(index, 0))];
  return step > 0 ? order : order.reverse();
}

/** The focus manager's keys. Each leaves alone an event that something else has handled. */
export function navigationBindings(host: NavigationHost): KeyBinding[] {
  const isContainer = (element: HTMLElement): boolean => host.isSubscribed(element) || isPane(element);
  const moveToFirst = (widgets: HTMLElement[]): boolean =>
    widgets.some((each) => host.moveTo(each, isContainer(each)));

  /** The nearest container round the focus, if it or one further out in the same window has subscribed. */
  function containerOf(focused: HTMLElement): HTMLElement | undefined {
    const path = pathOf(focused);
    const end = path.findIndex((each) => each.localName === 'mu-window');
    const reach = path.slice(0, end < 0 ? undefined : end + 1).filter((each) => surfaceOf(each) !== focused);
    return reach.some(host.isSubscribed) ? reach.find(isContainer) : undefined;
  }

  function toSibling(focused: HTMLElement, event: KeyboardEvent): boolean {
    const container = containerOf(focused);
    if (!container || isFromInputField(event)) return false;
    const path = pathOf(focused);
    const within = path.slice(0, path.indexOf(container));
    if (within.some((each) => each.matches(OWN_KEYS) || host.keepsKeys(each))) return false;
    const items = itemsOf(container, isContainer);
    const current = within.find((each) => items.includes(each));
    const isForward =
      event.key === 'ArrowDown' || event.key === (isRtl(container) ? 'ArrowLeft' : 'ArrowRight');
    return moveToFirst(onwardFrom(items, current ? items.indexOf(current) : -1, isForward ? 1 : -1));
  }

  function goIn(focused: HTMLElement): boolean {
    const widget = widgetOf(focused);
    return isContainer(widget) && surfaceOf(widget) === focused && moveToFirst(itemsOf(widget, isContainer));
  }

  function goOut(focused: HTMLElement): boolean {
    const container = containerOf(focused);
    if (!container || container.localName === 'mu-window') return false;
    // In a menu or a picker, Escape is for closing it.
    const path = pathOf(focused);
    const isInPopup = path
      .slice(0, path.indexOf(container))
      .some((each) => each.matches(':popover-open, dialog'));
    return !isInPopup && host.moveTo(container, true);
  }

  function toPane(focused: HTMLElement | null, { shiftKey }: KeyboardEvent): boolean {
    const path = pathOf(focused);
    const modal = path.find((each) => each.matches('dialog:modal'));
    const panes = [...shownInside(document.body, isPane)].filter((pane) => {
      const surface = surfaceOf(pane);
      return surface.checkVisibility() && (!modal || pathOf(surface).includes(modal));
    });
    const current = path.find(isPane);
    return moveToFirst(onwardFrom(panes, current ? panes.indexOf(current) : -1, shiftKey ? -1 : 1));
  }

  const bind = (key: string[], act: (focused: HTMLElement, event: KeyboardEvent) => boolean): KeyBinding => ({
    key,
    handler(event) {
      if (!event.defaultPrevented && act(activeElement() ?? document.body, event)) event.preventDefault();
    },
  });
  return [
    bind(['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'], toSibling),
    bind(['Enter'], goIn),
    bind(['Escape'], goOut),
    bind(['F6', 'Shift+F6'], toPane),
  ];
}
