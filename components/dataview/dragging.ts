import { schemaOf } from '../../core/data/access/records.js';
import { attachRecordList } from '../../core/drag/record-list.js';
import { isRtl } from '../../core/element/tree.js';
import type { Dataview } from './dataview.js';
import type { DataviewEngine } from './engine.js';
import { fieldText } from './field-text.js';

/** Lets items be reordered, and moved or copied to and from other elements. */
export function attachDragging(host: Dataview, engine: DataviewEngine): () => void {
  const isInRows = (): boolean => host.itemFlow === 'horizontal';

  return attachRecordList({
    host,
    indexFromEvent: (event) => host.itemAt(event)?.index ?? -1,
    placeAt({ clientX, clientY }) {
      // Tiles have gaps between them, so this goes by their boxes and not by what is under the pointer.
      const line = engine
        .drawnRows()
        .map(({ element, place }) => ({ index: place, box: element.getBoundingClientRect() }))
        .filter(({ box }) => clientY < box.bottom)
        .sort((a, b) => a.index - b.index)
        .filter(({ box }, _, [first]) => box.top < first.box.top + first.box.height / 2);
      const rtl = isRtl(host);
      const item = line.find(({ box }) => (rtl ? clientX > box.left : clientX < box.right)) ?? line.at(-1);
      if (!item) return undefined;
      const { x, y, width, height } = item.box;
      return {
        index: item.index,
        isAfter: isInRows() ? clientX > x + width / 2 !== rtl : clientY > y + height / 2,
      };
    },
    elementAt: (index) => host.itemElement(index),
    lineAt(index, isAfter) {
      const box = host.itemElement(index);
      if (isInRows()) return box && { box, edge: isAfter === isRtl(host) ? 'left' : 'right' };
      return box && { box, edge: isAfter ? 'bottom' : 'top' };
    },
    perLine: () => engine.perLine,
    textOf(record) {
      const { fields, idProperty } = schemaOf(record);
      const named = fields.find(({ name }) => name !== idProperty && typeof record.get(name) === 'string');
      return fieldText(host, record, named?.name ?? idProperty);
    },
    isSelected: ({ key }) => engine.list.selection.has(key),
    reveal: (index) => host.scrollToItem(index),
    focusAt(index) {
      if (index < 0) host.focus();
      else host.focusItem(index);
    },
  });
}
