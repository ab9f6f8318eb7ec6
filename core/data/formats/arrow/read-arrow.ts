// Arrow, as a file (which is also Feather) or as a stream. Flechette reads the schema. Its own way to a table
// unpacks everything at once and checks no offset, so the batches are walked here.
import { Type, type Field } from '@uwdata/flechette';
import { phrase } from '../../../base/phrase.js';
import { JoinedCells, remembered, type Cells } from '../columnar/cells.js';
import { FileColumns, takesWhole, type Kind } from '../columnar/file-columns.js';
import { checkUnpacked, need, Reading, refusingDamage } from '../columnar/reading.js';
import { warn } from '../file-notes.js';
import type { ReadContext } from '../reader.js';
import type { ResultSet } from '../result-set.js';
import { ArrayReader, type ArrowArray, type FieldType } from './arrays.js';
import { Batch } from './batch.js';
import { contentsOf } from './messages.js';
import { scalarOf } from './scalars.js';

interface ArrowColumn {
  name: string;
  kind: Kind;
  /** The position of its field, then that of its member in each struct on the way down. */
  path: number[];
}

function kindOf({ type, metadata }: FieldType): Kind {
  if (type.typeId === Type.Dictionary) return kindOf({ type: type.dictionary, metadata });
  if (type.typeId === Type.RunEndEncoded) return kindOf(type.children[1]);
  return scalarOf({ type, metadata })?.kind ?? 'auto';
}

/** The members of a struct are columns of their own, such as `address.city`. */
function columnsOf(fields: readonly Field[], context: ReadContext, parent?: ArrowColumn): ArrowColumn[] {
  return fields.flatMap((field, position) => {
    const name = (parent ? `${parent.name}.` : '') + (field.name ?? '');
    const column = { name, kind: kindOf(field), path: [...(parent?.path ?? []), position] };
    const { type } = field;
    return type.typeId === Type.Struct && !takesWhole(context, name)
      ? columnsOf(type.children, context, column)
      : column;
  });
}

/** What the entries of each dictionary are, by its id. */
function entryTypes(fields: readonly Field[], found = new Map<number, FieldType>()): Map<number, FieldType> {
  for (const { type, metadata } of fields) {
    const values = type.typeId === Type.Dictionary ? type.dictionary : type;
    if (type.typeId === Type.Dictionary) found.set(type.id, { type: values, metadata });
    if ('children' in values) entryTypes(values.children, found);
  }
  return found;
}

/** The dictionaries as they stand. A stream may add to one or replace it, which earlier rows must not notice. */
class Dictionaries {
  readonly current = new Map<number, Cells>();
  readonly #entries = new Map<number, JoinedCells>();

  add(id: number, entries: Cells, isDelta: boolean): void {
    const all = (isDelta && this.#entries.get(id)) || new JoinedCells();
    all.add(entries);
    this.#entries.set(id, all);
    // A cache for each delta would take memory by the square of their number.
    this.current.set(id, isDelta ? { length: all.length, at: all.at } : remembered(all));
  }
}

async function read(file: Uint8Array, context: ReadContext): Promise<ResultSet> {
  const { fields, batches: messages, hasEnd } = contentsOf(file);
  const columns = columnsOf(fields, context);
  const table = new FileColumns(columns, context);
  const reading = new Reading(context);
  const batches: Batch[] = [];
  let size = 0;
  for (const message of messages) {
    await reading.pause();
    batches.push(new Batch(message));
    checkUnpacked((size += batches.at(-1)!.size));
  }

  const types = entryTypes(fields);
  const dictionaries = new Dictionaries();
  for (const [index, batch] of batches.entries()) {
    await batch.unpack(reading);
    const { dictionary } = messages[index];
    const reader = new ArrayReader(batch, dictionaries.current);
    const arrays: ArrowArray[] = [];
    for (const field of dictionary ? [types.get(dictionary.id)!] : fields) {
      await reading.pause();
      arrays.push(reader.take(field));
    }
    batch.checkAllTaken();
    need(
      arrays.every(({ length }) => length === batch.length),
      'An array has another length than its batch.',
    );
    if (dictionary) dictionaries.add(dictionary.id, arrays[0], dictionary.isDelta);
    else {
      for (const [position, { path }] of columns.entries()) {
        const run = path.slice(1).reduce((struct, member) => struct.members![member], arrays[path[0]]);
        await reading.run(table.add(position, run));
      }
      table.endRows(batch.length, index === batches.length - 1);
    }
    reading.progress = (index + 1) / batches.length;
  }
  if (!hasEnd) warn(context, phrase('The Arrow stream has no end marker, so it may have been cut short.'));
  return table.result;
}

export const readArrow = (file: Uint8Array, context: ReadContext): Promise<ResultSet> =>
  refusingDamage('Arrow', read(file, context));
