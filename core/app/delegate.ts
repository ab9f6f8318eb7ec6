import { matchesIn } from './query.js';
import { matches, type Selector } from './selector.js';
import type { View } from './view.js';

export interface Delegation {
  view: View;
  selector: Selector;
  type: string;
  call(event: Event, element: Element): void;
  signal: AbortSignal;
}

function matchesOnPath(event: Event, { selector, view }: Delegation): Element[] {
  return event
    .composedPath()
    .filter((node): node is Element => node instanceof Element && matches(node, selector, view));
}

/** An element that closing removes fires `mu-close` out of the view's hearing, so it is listened to beforehand. */
function hearRemoved(delegation: Delegation): void {
  const { view, selector, call, signal } = delegation;
  const onClose = (event: Event): void => {
    if (!event.composedPath().includes(view)) call(event, event.currentTarget as Element);
  };
  const listenTo = (elements: Iterable<Element>): void => {
    for (const element of elements) element.addEventListener('mu-close', onClose, { signal });
  };
  listenTo(matchesIn(view, selector));
  for (const type of ['mu-open', 'mu-before-close'])
    view.addEventListener(type, (event) => listenTo(matchesOnPath(event, delegation)), {
      capture: true,
      signal,
    });
}

/**
 * Calls back as a listener on every matching element would. Each event passes the view on its way down, whether
 * or not it bubbles, and the matches ahead of it then get a listener for that one event. So the order of calls,
 * `currentTarget` and `stopPropagation` are the browser's own.
 */
export function delegate(delegation: Delegation): void {
  const { view, type, call, signal } = delegation;
  const underWay = new Map<Event, () => void>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const sweep = (isOver: (event: Event) => boolean): void => {
    for (const [event, release] of underWay) {
      if (!isOver(event)) continue;
      underWay.delete(event);
      release();
    }
  };

  const prepare = (event: Event): void => {
    sweep((each) => each === event || each.eventPhase === Event.NONE);
    const elements = matchesOnPath(event, delegation);
    if (elements.length === 0) return;
    // A handler may cause another event of the same type, which has its own listeners.
    const listener = (heard: Event): void =>
      void (heard === event && call(event, event.currentTarget as Element));
    for (const element of elements) element.addEventListener(type, listener, { passive: false });
    underWay.set(event, () => elements.forEach((element) => element.removeEventListener(type, listener)));
    clearTimeout(timer);
    timer = setTimeout(() => sweep(() => true));
  };

  view.addEventListener(type, prepare, { capture: true, passive: false, signal });
  signal.addEventListener('abort', () => sweep(() => true));
  if (type === 'mu-close') hearRemoved(delegation);
}
