// A value inside a nested object, such as `address.city`, as a field of its own. The record still has only the
// object, so an edit replaces that with a changed copy, and that is what a server is sent.
import { toIso } from '../../values/dates.js';
import { plainText } from '../../values/display.js';
import { parsePath, pathOfKeys, writePath } from '../../values/path.js';
import { Field, rawOf, sameCell, type Cell, type FieldConfig } from '../fields/field.js';
import type { Member, Schema } from './schema.js';

function memberOf(config: FieldConfig): Member {
  const field = new Field(config);
  const [key] = parsePath(field.name);
  const rowWith = (object: Cell): Record<string, unknown> => ({ [key]: object });
  return {
    field,
    isEdited: (values) =>
      values.before.has(key) && !sameCell(field.cellIn(rowWith(values.before.get(key))), values.cell(field)),
    track(values, cell, changed) {
      const holder = values.schema.field(key);
      const row = rowWith(values.cell(holder));
      const saved = values.before.has(key) ? rowWith(values.before.get(key)) : { ...row };
      const isBack = sameCell(field.cellIn(saved), cell);
      writePath(
        row,
        field.name,
        isBack ? field.read(saved) : cell instanceof Date ? toIso(cell) : rawOf(cell),
      );
      // With its last edit taken back, the object is the saved one again.
      const isSaved = isBack && withoutEmpty(row[key]) === withoutEmpty(saved[key]);
      values.track(holder, (isSaved ? saved : row)[key], changed);
    },
  };
}

/** As text, in which an object that only an edit had made, and that is empty again, does not show. */
function withoutEmpty(object: unknown): string {
  let [text, shorter] = ['', plainText(object)];
  while (shorter !== text) shorter = (text = shorter).replace(/,?"[^"]*":\{\}|^\{\}$/g, '');
  return text;
}

/** The names of the fields, with those of its members in place of an inferred field that holds objects. */
export function namesWithMembers(schema: Schema): string[] {
  const leavesOf = (config: FieldConfig, keys: string[]): FieldConfig[] =>
    config.members?.flatMap((member) => leavesOf(member, [...keys, member.name])) ?? [
      { ...config, name: pathOfKeys(keys) },
    ];
  return schema.fields.flatMap(({ name, config }) => {
    const leaves = config.members && leavesOf(config, [name]);
    if (!leaves || leaves.some((leaf) => schema.declares(leaf.name))) return name;
    for (const leaf of leaves) schema.members.set(leaf.name, memberOf(leaf));
    return leaves.map((leaf) => leaf.name);
  });
}
