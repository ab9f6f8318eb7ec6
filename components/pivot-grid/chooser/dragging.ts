import { DragZone } from '../../../core/drag/drag-zone.js';
import { DropZone } from '../../../core/drag/drop-zone.js';
import { say } from '../../../core/element/localize.js';
import type { Chooser } from './chooser.js';
import { AREAS, canGo, type Area, type Place } from './moves.js';

interface Dragged {
  from: Place;
}

let lastGroup = 0;

/** A target is the entry to go before, or for the last place the area itself. */
function dropZoneFor(
  chooser: Chooser,
  element: HTMLElement,
  area: Area,
  groups: string,
): DropZone<HTMLElement, Dragged> {
  const chips = (): HTMLElement[] => (area === 'fields' ? [] : chooser.chipsIn(area));
  const targets = (): HTMLElement[] => [...chips(), element];
  return new DropZone<HTMLElement, Dragged>(element, {
    groups,
    label: chooser.titleOf(area),
    accepts: ({ data: { from } }) =>
      area === 'fields' ? from.area !== area : canGo(chooser.lists[from.area][from.index] ?? {}, area),
    getTargetFromEvent: ({ clientY }) =>
      chips().find((chip) => {
        const { top, height } = chip.getBoundingClientRect();
        return clientY < top + height / 2;
      }) ?? element,
    // Before itself and after itself are the same place, so one of them is left out.
    getTargets: ({ data: { from } }) =>
      targets().filter((_, index) => from.area !== area || index !== from.index + 1),
    describe(target, { data: { from } }) {
      if (area === 'fields') return say(element, 'Remove');
      if (from.area === area && target === chips()[from.index]) return say(element, 'Where it is');
      return target === element
        ? say(element, 'At the end')
        : say(element, 'Before {field}', { field: target.title });
    },
    getIndicator(target) {
      const last = chips().at(-1);
      if (target !== element) return { box: target, edge: 'top' };
      return last ? { box: last, edge: 'bottom' } : { box: element };
    },
    onDrop: (target, { data }) => chooser.move(data.from, { area, index: targets().indexOf(target) }),
  });
}

/** Lets the entries of one chooser be dragged among its lists. Returns the function that ends that. */
export function enableDragging(chooser: Chooser, root: HTMLElement): () => void {
  const groups = `mu-pivot-fields-${++lastGroup}`;
  const getDragData = (event: Event): (Dragged & { element: HTMLElement }) | undefined => {
    const from = chooser.placeOf(event);
    return from && { from, element: chooser.chipsIn(from.area)[from.index] };
  };
  // With a drag zone for each list, a drag by keyboard starts in the list that holds its entry.
  const zones = AREAS.flatMap((area) => {
    const element = root.querySelector(`[data-area=${area}]`) as HTMLElement;
    return [
      new DragZone<Dragged>(element, { groups, getDragData }),
      dropZoneFor(chooser, element, area, groups),
    ];
  });
  return () => zones.forEach((zone) => zone.destroy());
}
