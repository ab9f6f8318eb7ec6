import type { Model, ModelClass } from '../../core/data/model/model.js';

/** A stand-in for a record, with its key and its present values. It is in no store, so nobody hears of its edits. */
export function draftOf(record: Model): Model {
  const draft = (record.constructor as ModelClass).fromRow(record.$values.source, record.key);
  draft.$values.restore(record.$values.snapshot());
  draft.$values.before.clear();
  draft.phantom = record.phantom;
  return draft;
}
