import type { Model } from '../model/model.js';
import type { Collection } from '../collection/collection.js';
import { GONE, REMOVED } from '../table/table.js';

/** A load may have brought the created row before the create's own reply came. The two are one. */
export function absorbTwin(rows: Collection, record: Model): void {
  const { table } = rows;
  const slot = rows.slotOf(record);
  const twinSlot = table.slotOfId(record.id, (other) => other !== slot && table.stateAt(other) !== GONE);
  const twin = table.records.get(twinSlot);
  if (twinSlot >= 0 && !twin?.$state.createdAt && !twin?.phantom) {
    if (twin)
      record.$values.restore([...twin.$values.snapshot()].filter(([name]) => twin.$values.before.has(name)));
    if (table.stateAt(twinSlot) === REMOVED) rows.setState(slot, REMOVED);
    rows.setState(twinSlot, GONE);
    rows.view.invalidate(slot);
  }
}
