import { dragGroupsOf } from '../../core/drag/on-demand.js';
import { attachWidgetList } from '../../core/drag/widget-list.js';
import { TAKES_NO_ROOM } from './chrome.js';
import type { Panel } from './panel.js';

const HANDLE = '[data-drag-handle]';
/** Parts that have a drag or a press of their own. */
const NO_HANDLE = '[part~=header-cell], [part~=tool], [part~=tab], [slot=tools]';

/** Panels whose widgets can be dragged now. */
const sources = new WeakSet<Element>();
/** Widgets that were made tab stops, so that the keyboard can pick them up. */
const madeStops = new WeakSet<Element>();

function widgetsOf(panel: Panel): HTMLElement[] {
  return [...panel.children].filter(
    (child): child is HTMLElement =>
      child instanceof HTMLElement && !child.slot && !child.hidden && !child.matches(TAKES_NO_ROOM),
  );
}

function isHandle(widget: HTMLElement, path: Element[]): boolean {
  if (path.some((element) => element.matches(NO_HANDLE))) return false;
  if (widget.querySelector(HANDLE)) return path.some((element) => element.matches(HANDLE));
  const header =
    widget.localName === 'mu-panel' && widget.shadowRoot?.querySelector('[part=header]:not([hidden])');
  // A press that lands on a scroller itself is on its scrollbar.
  return header ? path.includes(header) : !path[0].part.contains('scroller');
}

function updateStop(widget: HTMLElement): void {
  const panel = widget.parentElement as Panel | null;
  const isDraggable = panel && sources.has(panel) && dragGroupsOf(panel).trim() !== '';
  if (!isDraggable && madeStops.delete(widget)) widget.removeAttribute('tabindex');
  if (
    !isDraggable ||
    widget.tabIndex >= 0 ||
    widget.hasAttribute('tabindex') ||
    widget.shadowRoot?.delegatesFocus
  )
    return;
  widget.tabIndex = 0;
  madeStops.add(widget);
}

/** Lets a panel's children be reordered, and moved or cloned to other panels. */
export function attachDragging(panel: Panel): () => void {
  let known: HTMLElement[] = [];
  const updateStops = (): void => {
    const old = known;
    known = widgetsOf(panel);
    for (const widget of [...old, ...known]) updateStop(widget);
  };
  const observer = new MutationObserver(updateStops);
  const controller = { hostUpdated: updateStops };
  sources.add(panel);
  observer.observe(panel, { childList: true });
  panel.addController(controller);
  updateStops();

  const detach = attachWidgetList({
    host: panel,
    container: panel,
    area: panel,
    widgets: () => widgetsOf(panel),
    faceOf: (widget) => widget,
    isHandle,
    copy: () => panel.dragMode === 'clone' || 'ctrl',
    accepts: () => !panel.collapsed,
    settle(widget) {
      updateStops();
      return widget;
    },
  });
  return () => {
    detach();
    observer.disconnect();
    panel.removeController(controller);
    sources.delete(panel);
    updateStops();
  };
}
