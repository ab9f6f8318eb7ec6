import type { ModelClass } from '../../core/data/model/model.js';
import { createFieldFor } from '../field/field-for.js';

/** A field for each of the model's, but for its id and those named. */
export function createFields({ schema }: ModelClass, except: readonly string[] = []): Promise<HTMLElement[]> {
  const fields = schema.fields.filter(({ name }) => name !== schema.idProperty && !except.includes(name));
  return Promise.all(fields.map((field) => createFieldFor(field)));
}
