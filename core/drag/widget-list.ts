// The zones of an element whose children can be dragged: a panel's widgets, or a tab panel's tabs.
import { fire } from '../element/fire.js';
import { isDrawnIn } from '../element/flat-tree.js';
import { say } from '../element/localize.js';
import { isRtl } from '../element/tree.js';
import { cloneWidget } from './clone-widget.js';
import type { Drag, DragData, DragLocation } from './drag.js';
import { askToDrop, type WidgetDropDetail } from './drop-events.js';
import { DropZone } from './drop-zone.js';
import { gapForKey } from './keyboard-places.js';
import { dragGroupsOf, dropGroupsOf, type DragGroups } from './on-demand.js';
import { SortableZone } from './sortable-sensor.js';
import { nameOf, titleOf } from './wording.js';

export interface WidgetList {
  host: HTMLElement & DragGroups;
  /** The parent of what is dragged, and the area that takes drops. */
  container: HTMLElement;
  area: HTMLElement;
  widgets(): HTMLElement[];
  /** What stands for a widget on the screen: itself, or its tab. */
  faceOf(widget: HTMLElement): HTMLElement;
  /** Whether a press with that path, inside the widget's face, may drag it. */
  isHandle(widget: HTMLElement, path: Element[]): boolean;
  copy(): boolean | 'ctrl';
  accepts(widget: HTMLElement): boolean;
  /** Readies a widget that was dropped, and returns what is to have the focus. */
  settle(widget: HTMLElement): HTMLElement;
}

interface WidgetDragData extends DragData {
  kind: 'widget';
  widget: HTMLElement;
  list: WidgetList;
}

type WidgetPlace = Pick<WidgetDropDetail, 'target' | 'position'>;

const END: WidgetPlace = { target: null, position: 'into' };

const boxOf = (list: WidgetList, widget: HTMLElement): DOMRect => list.faceOf(widget).getBoundingClientRect();

/** Whether the widgets lie side by side, and this one does not fill its line. */
function isInRow(list: WidgetList, widget: HTMLElement): boolean {
  const widgets = list.widgets();
  return widgets.some((each, at) => {
    if (at === 0) return false;
    const [a, b] = [boxOf(list, widgets[at - 1]), boxOf(list, each)];
    return (
      b.top < a.top + a.height / 2 &&
      boxOf(list, widget).width < list.area.getBoundingClientRect().width - b.width / 2
    );
  });
}

function placeAt(list: WidgetList, { clientX: x, clientY: y }: DragLocation): WidgetPlace {
  const distanceTo = (widget: HTMLElement): number => {
    const { left, right, top, bottom } = boxOf(list, widget);
    return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
  };
  const [target] = list.widgets().sort((a, b) => distanceTo(a) - distanceTo(b));
  if (!target) return END;
  const box = boxOf(list, target);
  const isAfter =
    isInRow(list, target) && y <= box.bottom
      ? x > box.x + box.width / 2 !== isRtl(list.host)
      : y > box.y + box.height / 2;
  return { target, position: isAfter ? 'after' : 'before' };
}

/** How many widgets are before the place. */
function gapOf(list: WidgetList, { target, position }: WidgetPlace): number {
  const widgets = list.widgets();
  return target ? widgets.indexOf(target) + Number(position === 'after') : widgets.length;
}

function put(host: HTMLElement, widget: HTMLElement, { target, position }: WidgetPlace): void {
  const next = position === 'after' ? target!.nextSibling : target;
  if (next === widget) return;
  const { moveBefore } = host as { moveBefore?: HTMLElement['insertBefore'] };
  // Where there is `moveBefore`, it keeps what a removal would lose: scroll positions, and an iframe's page.
  (widget.isConnected && moveBefore ? moveBefore : host.insertBefore).call(host, widget, next);
}

async function drop(
  list: WidgetList,
  place: WidgetPlace,
  { data, copy }: Drag<WidgetDragData>,
): Promise<unknown> {
  const { host } = list;
  const { widget, list: from } = data;
  const before = list.widgets();
  const oldIndex = from.widgets().indexOf(widget);
  const isReorder = from.host === host && !copy;
  const gap = gapOf(list, place);
  const index = isReorder && gap > oldIndex ? gap - 1 : gap;
  if (isReorder && index === oldIndex) return false;

  const detail: WidgetDropDetail = {
    kind: 'widget',
    widget,
    source: from.host,
    ...place,
    copy,
    oldIndex,
    index,
  };
  const answer = await askToDrop(host, detail);
  if (answer !== 'yes') {
    // A page that renders the children itself has had a frame to make the move.
    await new Promise(requestAnimationFrame);
    const now = list.widgets()[index];
    return now && now !== before[index] ? list.settle(now) : answer === 'taken';
  }
  // Anything may have happened during the wait.
  const hasPlace = host.isConnected && (!place.target || place.target.parentNode === host);
  if (!hasPlace || widget.parentNode !== from.host || isDrawnIn(host, widget)) return false;
  const placed = copy ? cloneWidget(widget, host.getRootNode() as Document) : widget;
  put(host, placed, place);
  const face = list.settle(placed);
  fire(host, 'mu-drop', { ...detail, widget: placed, index: list.widgets().indexOf(placed) });
  // A clone cannot take the focus until it has rendered.
  await (placed as { updateComplete?: Promise<unknown> }).updateComplete;
  return face;
}

function dropZoneOf(list: WidgetList): DropZone<WidgetPlace, WidgetDragData> {
  const { host } = list;
  return new DropZone<WidgetPlace, WidgetDragData>(list.area, {
    groups: () => dropGroupsOf(host),
    get label() {
      return titleOf(host);
    },
    accepts: ({ data }) =>
      data.kind === 'widget' && !isDrawnIn(host, data.widget) && list.accepts(data.widget),
    getTargetFromEvent: (location) => placeAt(list, location),
    getTargetFromKey(key, from, { data }) {
      const widgets = list.widgets();
      if (widgets.length === 0) return END;
      const own = widgets.indexOf(data.widget);
      const gap = gapForKey(key, from && gapOf(list, from), { count: widgets.length, own, within: host });
      const target = widgets[Math.min(gap, widgets.length - 1)];
      list.faceOf(target).scrollIntoView({ block: 'nearest', inline: 'nearest' });
      return { target, position: gap < widgets.length ? 'before' : 'after' };
    },
    describe: ({ target, position }) =>
      say(host, target ? (position === 'before' ? 'Before {name}' : 'After {name}') : 'Empty', {
        name: nameOf(target),
      }),
    getIndicator({ target, position }) {
      if (!target) return { box: list.area };
      const isAfter = position === 'after';
      const { x, y, width, height } = boxOf(list, target);
      // The line is clearer beside a widget's border than on it.
      if (!isInRow(list, target))
        return { box: new DOMRect(x, y - 4, width, height + 8), edge: isAfter ? 'bottom' : 'top' };
      return {
        box: new DOMRect(x - 1, y, width + 2, height),
        edge: isAfter === isRtl(host) ? 'left' : 'right',
      };
    },
    onDrop: (place, drag) => drop(list, place, drag),
  });
}

/** Makes the list's zones, and returns the function that destroys them. */
export function attachWidgetList(list: WidgetList): () => void {
  const dragZone = new SortableZone<WidgetDragData>(list.container, {
    groups: () => dragGroupsOf(list.host),
    copy: () => list.copy(),
    getDragData(event) {
      const path = event.composedPath().filter((node) => node instanceof Element);
      const widget = list.widgets().find((each) => path.includes(list.faceOf(each)));
      if (!widget) return undefined;
      const inside = path.slice(0, path.indexOf(list.faceOf(widget)) + 1);
      if (event.type !== 'keydown' && !list.isHandle(widget, inside)) return undefined;
      return { kind: 'widget', widget, list, label: nameOf(widget) };
    },
    getElement: ({ widget }) => list.faceOf(widget),
    exists: ({ widget }) => widget.parentNode === list.host,
  });
  const dropZone = dropZoneOf(list);
  return () => {
    dragZone.destroy();
    dropZone.destroy();
  };
}
