import type { Model } from '../model/model.js';
import type { Collection } from '../collection/collection.js';
import { GONE, REMOVED } from '../table/table.js';

/** A load may have brought the created row before the create's own reply came. The two are one. */
export function absorbTwin(collection: Collection, record: Model): void {
  const { table } = collection;
  const slot = collection.slotOf(record);
  const twinSlot = table.slotOfId(record.id, (other) => other !== slot && table.stateAt(other) !== GONE);
  const twin = table.records.get(twinSlot);
  if (twinSlot >= 0 && !twin?.$state.createdAt && !twin?.phantom) {
    if (twin)
      record.$values.restore([...twin.$values.snapshot()].filter(([name]) => twin.$values.before.has(name)));
    if (table.stateAt(twinSlot) === REMOVED) collection.setState(slot, REMOVED);
    collection.setState(twinSlot, GONE);
    collection.view.invalidate(slot);
  }
}
