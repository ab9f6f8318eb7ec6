// A value inside a nested object, such as `address.city`, as a typed field of its own. The record keeps the object.
import { pathOfKeys } from '../../values/path.js';
import { Field, type FieldConfig } from '../fields/field.js';
import type { Schema } from './schema.js';

/** The names of the fields, with those of its members in place of an inferred field that holds objects. */
export function namesWithMembers(schema: Schema): string[] {
  const leavesOf = (config: FieldConfig, keys: string[]): FieldConfig[] =>
    config.members?.flatMap((member) => leavesOf(member, [...keys, member.name])) ?? [
      { ...config, name: pathOfKeys(keys) },
    ];
  return schema.fields.flatMap(({ name, config }) => {
    const leaves = config.members && leavesOf(config, [name]);
    if (!leaves || leaves.some((leaf) => schema.declares(leaf.name))) return name;
    for (const leaf of leaves) schema.members.set(leaf.name, new Field(leaf));
    return leaves.map((leaf) => leaf.name);
  });
}
