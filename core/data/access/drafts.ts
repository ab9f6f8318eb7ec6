// Working copies of records, as a form keeps.
import { sameCell, type Cell, type Field } from '../fields/field.js';
import type { Model, ModelClass } from '../model/model.js';
import { findProxy } from '../writes/model-proxy.js';
import { cellOf, schemaOf } from './records.js';

/** A stand-in for a record, with its key and its present values. It is in no store, so nobody hears of its edits. */
export function draftOf(record: Model): Model {
  const draft = (record.constructor as ModelClass).fromRow(record.$values.source, record.key);
  draft.$values.restore(record.$values.snapshot());
  draft.$values.before.clear();
  draft.phantom = record.phantom;
  return draft;
}

/** The cells of a record that another has otherwise, with their names. */
export function differences(record: Model, other: Model): [string, Cell][] {
  const schema = schemaOf(other);
  return [...record.$values.snapshot()].filter(
    ([name, cell]) => !sameCell(cell, cellOf(other, schema.field(name))),
  );
}

/** Whether another record in any of a record's stores has the value that its draft has. */
export const hasTwin = (record: Model, draft: Model, field: Field): boolean =>
  record.$owners.some((owner) => owner.hasTwin(draft, field));

/** Whether its model or any of its stores has a proxy to save it through. */
export const hasProxy = (record: Model): boolean => Boolean(findProxy(schemaOf(record), record));
