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
