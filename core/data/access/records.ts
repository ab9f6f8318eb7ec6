// What an element reads of a record beyond its public members.
import type { Cell, Field } from '../fields/field.js';
import type { Model } from '../model/model.js';
import type { Schema } from '../model/schema.js';

export const schemaOf = (record: Model): Schema => record.$values.schema;

/** Unlike `get`, it keeps the text of a value that could not be read. */
export const cellOf = (record: Model, field: Field): Cell => record.$values.cell(field);

/** Goes up with every change to the record's values. */
export const revisionOf = (record: Model): number => record.$revision;

/** Whether the field has an edit that is not saved. */
export const isEdited = (record: Model, name: string): boolean => record.$values.before.has(name);

/** The value that the field had when the record was last loaded or saved. */
export const originalOf = (record: Model, field: Field): unknown => record.$values.original(field);

/** Whether a request to create or delete the record got no answer, so that the server may have done it. */
export const isUnanswered = (record: Model): boolean => record.$state.isUnanswered;
