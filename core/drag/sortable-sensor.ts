// SortableJS recognises the drag of a container's child, and then hands it to the manager. It is stopped there,
// because its next step would be to put two clones of the child into the page and to move the child itself
// as the pointer goes: that loads a widget's data again, repeats its ids, and strands Lit's and React's markers.
import Sortable from 'sortablejs';
import { DragZone } from './drag-zone.js';
import type { DragData } from './drag.js';
import { beginDrag } from './manager.js';
import { followPointer, holdTouches, pointOf, THRESHOLD, TOUCH_DELAY, TOUCH_SLOP } from './pointer-sensor.js';

interface PluginEvent {
  originalEvent: PointerEvent;
  dragEl: HTMLElement;
  cancel(): void;
}

const CHOSEN = 'mu-drag-chosen';

/** The press that SortableJS is watching. It watches one at a time. */
let pressed: { zone: DragZone; data: DragData; event: PointerEvent; node: EventTarget } | undefined;

/** Takes off what SortableJS puts on a child that is pressed. */
function tidy(child: HTMLElement): void {
  child.classList.remove(CHOSEN);
  child.style.removeProperty('will-change');
  if (!child.draggable) child.removeAttribute('draggable');
  for (const name of ['class', 'style']) if (child.getAttribute(name) === '') child.removeAttribute(name);
}

function handOver({ originalEvent, dragEl, cancel }: PluginEvent): void {
  const press = pressed;
  pressed = undefined;
  cancel();
  tidy(dragEl);
  const drag = press && beginDrag(press.zone, press.data, pointOf(press.event));
  if (drag) followPointer(drag, originalEvent, press.node);
}

/** A plugin is global, but runs only for a Sortable that has its name as an option. */
class HandOver {
  static pluginName = 'mullion';
  static initializeByDefault = false;

  delayEnded(event: PluginEvent): void {
    if (event.originalEvent.pointerType === 'touch') handOver(event);
  }

  dragStart(event: PluginEvent): void {
    handOver(event);
  }

  nulling({ dragEl }: Partial<PluginEvent>): void {
    pressed = undefined;
    if (dragEl) tidy(dragEl);
  }
}

Sortable.mount(HandOver as unknown as Sortable.Plugin);

/**
 * At each press SortableJS notes the ticked boxes, and it ticks them again whenever it tidies up, as it does when
 * it is destroyed. That is for its clones, which are never made here, and would undo the user's choices.
 */
function keepTicks(sortable: Sortable): void {
  const inner = sortable as Sortable & { _nulling(): void };
  const tidyUp = inner._nulling;
  const { el } = sortable;
  inner._nulling = () => {
    // Ticking a radio button clears another, which may be outside.
    const ticked = [...(el.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input:checked')];
    const clear = [...el.querySelectorAll<HTMLInputElement>('input')].filter((box) => !box.checked);
    tidyUp.call(sortable);
    for (const box of clear) if (box.checked) box.checked = false;
    for (const box of ticked) if (!box.checked) box.checked = true;
  };
}

/** A zone whose items are its element's children. */
export class SortableZone<Data extends object> extends DragZone<Data> {
  /** @internal */
  protected override watchPointer(signal: AbortSignal): void {
    const zone = this as DragZone<object> as DragZone;
    const sortable = new Sortable(this.element, {
      mullion: true,
      draggable: '>*',
      forceFallback: true,
      supportPointer: true,
      fallbackTolerance: THRESHOLD,
      delay: TOUCH_DELAY,
      delayOnTouchOnly: true,
      touchStartThreshold: TOUCH_SLOP,
      chosenClass: CHOSEN,
      ignore: '',
      preventOnFilter: false,
      filter(event) {
        const data = zone.take(event as PointerEvent);
        if (data) pressed = { zone, data, event: event as PointerEvent, node: event.composedPath()[0] };
        return !data;
      },
    } as Sortable.Options);
    keepTicks(sortable);
    holdTouches(this.element, signal);
    // An image or a link would start the browser's own drag, and text a selection.
    for (const name of ['dragstart', 'selectstart'])
      this.element.addEventListener(name, (event) => pressed && event.preventDefault(), { signal });
    signal.addEventListener('abort', () => {
      // Its `destroy` strips this attribute from everything inside, whoever set it.
      const own = [...this.element.querySelectorAll<HTMLElement>('[draggable]')];
      const values = own.map((element) => element.draggable);
      sortable.destroy();
      own.forEach((element, at) => (element.draggable = values[at]));
    });
  }
}
