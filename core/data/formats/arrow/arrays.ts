// Takes a field's array out of a batch. Whatever points into another buffer is checked now, so that reading a cell
// later cannot fail.
import { Type, UnionMode, Version, type DataType, type Field } from '@uwdata/flechette';
import { plainText } from '../../../values/display.js';
import { writeKey, type Row } from '../../../values/own-keys.js';
import { coded, codesUpTo, type Cells } from '../columnar/cells.js';
import { need } from '../columnar/reading.js';
import type { Batch } from './batch.js';
import { scalarOf, takeOffsets, takePlaces, takeWholes } from './scalars.js';

type Of<Id> = Extract<DataType, { typeId: Id }>;
export type FieldType = Pick<Field, 'type' | 'metadata'>;

export interface ArrowArray extends Cells {
  /** The members of a struct. Each is empty wherever the struct is. */
  members?: ArrowArray[];
}

const NO_ENTRIES: Cells = { length: 0, at: () => null };

const isSet = (bits: Uint8Array, index: number): boolean => (bits[index >> 3] & (1 << (index & 7))) !== 0;

/** The first `length` cells, empty wherever `validity` has no bit. */
function masked(array: ArrowArray, length: number, validity: Uint8Array | undefined): ArrowArray {
  need(array.length >= length, 'An array is shorter than its parent.');
  if (!validity && array.length === length) return array;
  const { at, coding } = array;
  const members = array.members?.map((member) => masked(member, length, validity));
  if (!validity) return { length, at, members };
  if (!coding) return { length, at: (index) => (isSet(validity, index) ? at(index) : null), members };
  const codes = coding.codes.slice(0, length);
  for (let index = 0; index < length; index++)
    if (!isSet(validity, index)) codes[index] = coding.dictionary.length;
  return coded(coding.dictionary, codes);
}

const sliceOf = ({ at }: Cells, start: number, end: number): unknown[] =>
  Array.from({ length: end - start }, (_, index) => at(start + index));

function objectOf(entries: Iterable<[string, unknown]>): Row {
  const object: Row = {};
  for (const [key, value] of entries) writeKey(object, key, value);
  return object;
}

export class ArrayReader {
  readonly #batch: Batch;
  readonly #dictionaries: ReadonlyMap<number, Cells>;

  constructor(batch: Batch, dictionaries: ReadonlyMap<number, Cells>) {
    this.#batch = batch;
    this.#dictionaries = dictionaries;
  }

  take(field: FieldType): ArrowArray {
    const { type } = field;
    const { length, nullCount } = this.#batch.takeNode();
    // These three have no validity of their own.
    if (type.typeId === Type.Null) return { length, at: () => null };
    if (type.typeId === Type.Union) return this.#union(type, length);
    if (type.typeId === Type.RunEndEncoded) return this.#runs(type, length);
    const bits = this.#batch.takeBytes(nullCount && length / 8);
    const validity = nullCount ? bits : undefined;
    if (type.typeId === Type.Dictionary) return this.#coded(type, length, validity);
    return masked(scalarOf(field)?.take(this.#batch, length) ?? this.#nested(type, length), length, validity);
  }

  #coded({ id, indices }: Of<typeof Type.Dictionary>, length: number, validity?: Uint8Array): Cells {
    const dictionary = this.#dictionaries.get(id) ?? NO_ENTRIES;
    const { at } = takeWholes(this.#batch, length, indices.bitWidth, indices.signed);
    const codes = codesUpTo(dictionary.length, length);
    for (let index = 0; index < length; index++) {
      const isEmpty = validity && !isSet(validity, index);
      const code = isEmpty ? dictionary.length : Number(at(index));
      need(isEmpty || (code >= 0 && code < dictionary.length), 'A code is not in its dictionary.');
      codes[index] = code;
    }
    return coded(dictionary, codes);
  }

  #nested(type: DataType, length: number): ArrowArray {
    switch (type.typeId) {
      case Type.Struct: {
        const members = type.children.map((child) => masked(this.take(child), length, undefined));
        const at = (index: number): Row =>
          objectOf(members.map((member, place) => [type.children[place].name ?? '', member.at(index)]));
        return { length, at, members };
      }
      case Type.List:
      case Type.LargeList:
      case Type.Map: {
        const offsets = takeOffsets(this.#batch, length, type.typeId === Type.LargeList);
        const items = this.take(type.children[0]);
        need(offsets[length] <= items.length, 'A list runs past its items.');
        const listAt = (cells: Cells, index: number): unknown[] =>
          sliceOf(cells, offsets[index], offsets[index + 1]);
        if (type.typeId !== Type.Map) return { length, at: (index) => listAt(items, index) };
        const [keys, values] = items.members!;
        need(values, 'A map has no values.');
        const at = (index: number): Row =>
          objectOf(
            listAt(keys, index).map((key, place) => [plainText(key), values.at(offsets[index] + place)]),
          );
        return { length, at };
      }
      case Type.ListView:
      case Type.LargeListView: {
        const starts = takePlaces(this.#batch, length, type.typeId === Type.LargeListView);
        const sizes = takePlaces(this.#batch, length, type.typeId === Type.LargeListView);
        const items = this.take(type.children[0]);
        need(
          starts.every((start, index) => start + sizes[index] <= items.length),
          'A list runs past its items.',
        );
        return { length, at: (index) => sliceOf(items, starts[index], starts[index] + sizes[index]) };
      }
      case Type.FixedSizeList: {
        const { stride } = type;
        const items = this.take(type.children[0]);
        need(stride >= 0 && length * stride <= items.length, 'A list runs past its items.');
        return { length, at: (index) => sliceOf(items, index * stride, (index + 1) * stride) };
      }
      default:
        throw new Error(`There is no type ${type.typeId}.`);
    }
  }

  #union({ mode, children, typeIds }: Of<typeof Type.Union>, length: number): Cells {
    if (this.#batch.version < Version.V5) this.#batch.takeBytes();
    const ids = this.#batch.takeNumbers(Int8Array, length);
    const offsets = mode === UnionMode.Dense ? takePlaces(this.#batch, length, false) : undefined;
    const byId = new Map(children.map((child, place) => [typeIds[place] ?? place, this.take(child)]));
    const placeOf = (index: number): number => offsets?.[index] ?? index;
    need(
      ids.every((id, index) => placeOf(index) < byId.get(id)!.length),
      'A union runs past its members.',
    );
    return { length, at: (index) => byId.get(ids[index])!.at(placeOf(index)) };
  }

  /** The value of each run is a dictionary's entry. */
  #runs({ children }: Of<typeof Type.RunEndEncoded>, length: number): Cells {
    const [ends, values] = children.map((child) => this.take(child));
    const codes = codesUpTo(values.length, length);
    for (let run = 0, start = 0; start < length; run++) {
      need(run < ends.length && run < values.length && Number(ends.at(run)) > start, 'Runs end early.');
      codes.fill(run, start, (start = Number(ends.at(run))));
    }
    return coded(values, codes);
  }
}
