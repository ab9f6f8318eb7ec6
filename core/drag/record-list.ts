// The zones of an element that shows a flat store as a list: a grid or a dataview.
import { sourceOf } from '../data/access/list-source.js';
import type { Model } from '../data/model/model.js';
import type { Store } from '../data/store/store.js';
import { fire } from '../element/fire.js';
import { say } from '../element/localize.js';
import { DragZone } from './drag-zone.js';
import type { Drag, DragLocation } from './drag.js';
import { DropZone, type DropIndicator } from './drop-zone.js';
import { gapForKey } from './keyboard-places.js';
import { dragGroupsOf, dropGroupsOf, type DragGroups } from './on-demand.js';
import { dropRecords, isRecordDrag, survivorsOf, type RecordDragData, type RecordPlace } from './records.js';
import { shorten } from './wording.js';

export interface RecordListHost extends HTMLElement, DragGroups {
  store: Store | null;
  selection: readonly Model[];
  readonly selectionMode: string;
  /** `clone` always copies. Otherwise Ctrl does. */
  dragMode?: string | null;
}

/** What the zones need to know of the element. */
export interface RecordList {
  host: RecordListHost;
  /** The index of the item that a press or a key is on, or -1. */
  indexFromEvent(event: Event): number;
  /** The item under the pointer, and which half of it. Nothing stands for the end of the list. */
  placeAt(location: DragLocation): { index: number; isAfter: boolean } | undefined;
  elementAt(index: number): Element | undefined;
  /** The line before or after an item, if that is drawn. */
  lineAt(index: number, isAfter: boolean): DropIndicator | undefined;
  perLine?(): number;
  textOf(record: Model): string;
  isSelected(record: Model): boolean;
  /** Whether the list shows the record at an index, as a closed group does not. Default: it does. */
  shows?(index: number): boolean;
  reveal(index: number): void;
  /** Puts the cursor and the focus on an item; with -1, leaves the cursor where it is. */
  focusAt(index: number): void;
}

const END: RecordPlace = { target: null, position: 'into' };

/** The store decides where its records are, so a drop cannot. */
const isOrdered = (store: Store): boolean =>
  store.sorters.length > 0 || store.groupField !== null || sourceOf(store).isBuffered;

/** How many records are before the place. */
const gapOf = (store: Store, { target, position }: RecordPlace): number =>
  target ? store.indexOf(target) + Number(position === 'after') : store.count;

/** Selects records that were dropped, and focuses the first. */
function settle(list: RecordList, records: Model[]): void {
  const { host } = list;
  const selection = records.slice(0, { multi: Infinity, single: 1 }[host.selectionMode] ?? 0);
  const old = host.selection;
  if (old.length !== selection.length || old.some((record, at) => record !== selection[at])) {
    host.selection = selection;
    fire(host, 'mu-selection-change', { selection, count: selection.length });
  }
  list.focusAt(host.store?.indexOf(records[0]) ?? -1);
}

function dragZoneOf(list: RecordList): DragZone<RecordDragData> {
  const { host } = list;
  return new DragZone<RecordDragData>(host, {
    groups: () => dragGroupsOf(host),
    copy: () => host.dragMode === 'clone' || 'ctrl',
    getDragData(event) {
      const index = list.indexFromEvent(event);
      const { store } = host;
      const record = index < 0 ? undefined : store?.getAt(index);
      if (!store || !record) return undefined;
      let records: Model[] | undefined;
      return {
        kind: 'records',
        source: host,
        store,
        label: shorten(list.textOf(record)),
        // Most presses are clicks, which must not make a record of every selected row.
        get records() {
          const shown = (each: Model): boolean => {
            const at = store.indexOf(each);
            return at >= 0 && (list.shows?.(at) ?? true);
          };
          return (records ??= list.isSelected(record) ? host.selection.filter(shown) : [record]);
        },
        get count() {
          return this.records.length;
        },
      };
    },
    getElement: ({ store, records }) => list.elementAt(store.indexOf(records[0])),
    exists: (data) =>
      host.store === data.store && (data.store.indexOf(data.records[0]) >= 0 || survivorsOf(data).length > 0),
  });
}

function dropZoneOf(list: RecordList): DropZone<RecordPlace, RecordDragData> {
  const { host } = list;
  const isReorder = ({ data, copy }: Drag<RecordDragData>): boolean => data.store === host.store && !copy;
  const placeOf = (store: Store, index: number, isAfter: boolean): RecordPlace => {
    const target = isOrdered(store) ? undefined : store.getAt(index);
    return target ? { target, position: isAfter ? 'after' : 'before' } : END;
  };

  return new DropZone<RecordPlace, RecordDragData>(host, {
    groups: () => dropGroupsOf(host),
    accepts: ({ data }) => isRecordDrag(data) && host.store !== null,
    getTargetFromEvent(location) {
      const { index = -1, isAfter = false } = list.placeAt(location) ?? {};
      return placeOf(host.store!, index, isAfter);
    },
    getTargetFromKey(key, from, { data }) {
      const store = host.store!;
      if (isOrdered(store) || store.count === 0) return END;
      const first = data.store === store ? store.indexOf(data.records[0]) : -1;
      const gaps = { count: store.count, own: data.records.length === 1 ? first : -1, within: host };
      const gap = gapForKey(key, from ? gapOf(store, from) : Math.max(0, first), {
        ...gaps,
        perLine: list.perLine?.(),
      });
      const index = Math.min(gap, store.count - 1);
      list.reveal(index);
      return placeOf(store, index, gap > index);
    },
    describe(place) {
      if (!place.target) return say(host, isOrdered(host.store!) ? 'In sorted order' : 'At the end');
      const text =
        place.position === 'before' ? 'Before {name}, {at} of {count}' : 'After {name}, {at} of {count}';
      const { count } = host.store!;
      return say(host, text, {
        name: shorten(list.textOf(place.target)),
        at: host.store!.indexOf(place.target) + 1,
        count,
      });
    },
    getIndicator({ target, position }) {
      const store = host.store!;
      if (target) return list.lineAt(store.indexOf(target), position === 'after');
      return (isOrdered(store) ? undefined : list.lineAt(store.count - 1, true)) ?? { box: host };
    },
    onOver(_, drag) {
      if (!isReorder(drag) || !isOrdered(host.store!)) return true;
      drag.hint = say(host, 'Sorted rows cannot be reordered');
      return false;
    },
    async onDrop(place, drag) {
      const store = host.store!;
      const { records } = drag.data;
      const [first, gap] = [store.indexOf(records[0]), gapOf(store, place)];
      const isInPlace = gap >= first && gap <= first + records.length;
      if (isReorder(drag) && isInPlace && store.indexOf(records.at(-1)!) === first + records.length - 1)
        return false;
      const placed = await dropRecords(host, drag, place);
      if (placed && placed.length > 0) settle(list, placed);
      return placed;
    },
  });
}

/** Makes the list's zones, and returns the function that destroys them. */
export function attachRecordList(list: RecordList): () => void {
  const zones = [dragZoneOf(list), dropZoneOf(list)];
  return () => zones.forEach((zone) => zone.destroy());
}
