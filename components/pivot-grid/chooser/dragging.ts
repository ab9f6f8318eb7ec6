import { DragZone } from '../../../core/drag/drag-zone.js';
import { DropZone } from '../../../core/drag/drop-zone.js';
import { say } from '../../../core/element/localize.js';
import type { Chooser } from './chooser.js';
import { AREAS, canGo, type Area, type Place } from './moves.js';

interface Dragged {
  from: Place;
}

let lastGroup = 0;

/** A target is the index that the entry is to go before. */
function dropZoneFor(
  chooser: Chooser,
  root: HTMLElement,
  area: Area,
  groups: string,
): DropZone<number, Dragged> {
  const element = root.querySelector(`[data-area=${area}]`) as HTMLElement;
  const chips = (): HTMLElement[] => (area === 'fields' ? [] : chooser.chipsIn(area));
  return new DropZone<number, Dragged>(element, {
    groups,
    label: chooser.titleOf(area),
    accepts: ({ data: { from } }) =>
      area === 'fields' ? from.area !== area : canGo(chooser.lists[from.area][from.index] ?? {}, area),
    getTargetFromEvent: ({ clientY }) =>
      chips().filter((chip) => {
        const { top, height } = chip.getBoundingClientRect();
        return clientY > top + height / 2;
      }).length,
    // Before itself and after itself are the same place, so one of them is left out.
    getTargets: ({ data: { from } }) =>
      [...chips().keys(), chips().length].filter((index) => from.area !== area || index !== from.index + 1),
    describe(index) {
      const next = chips()[index];
      if (area === 'fields') return say(root, 'Remove');
      return next ? say(root, 'Before {field}', { field: next.innerText.trim() }) : say(root, 'At the end');
    },
    getIndicator(index) {
      const [next, last] = [chips()[index], chips().at(-1)];
      if (next) return { box: next, edge: 'top' };
      return last ? { box: last, edge: 'bottom' } : { box: element };
    },
    onDrop: (index, { data }) => chooser.move(data.from, { area, index }),
  });
}

/** Lets the entries of one chooser be dragged among its lists. Returns the function that ends that. */
export function enableDragging(chooser: Chooser, root: HTMLElement): () => void {
  const groups = `mu-pivot-fields-${++lastGroup}`;
  const zones = [
    new DragZone<Dragged>(root, {
      groups,
      getDragData(event) {
        const from = chooser.placeOf(event);
        return from && { from, element: chooser.chipsIn(from.area)[from.index] };
      },
    }),
    ...AREAS.map((area) => dropZoneFor(chooser, root, area, groups)),
  ];
  return () => zones.forEach((zone) => zone.destroy());
}
