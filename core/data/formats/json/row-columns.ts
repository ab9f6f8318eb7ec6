// Takes rows apart into a column for each key, and the objects in them likewise. What is left of an object is its
// shape, the list of its keys, which rows share.
import { checkLimit } from '../../../base/limits.js';
import { isPlainObject, type Row } from '../../../values/own-keys.js';
import { MOST_MEMBERS } from '../../fields/infer.js';
import { KeyColumn, Shape } from './key-column.js';
import type { MemoryGauge } from './memory-gauge.js';

const MOST_NESTED_COLUMNS = 10_000;
const MOST_SHAPES = 4096;
/** In bytes: what a store needs for a row, and the least that a column and a place in its dictionary take. */
const [ROW_SIZE, COLUMN_SIZE, ENTRY_SIZE] = [24, 2000, 16];

export class RowColumns {
  /** Its values are the rows. */
  readonly root = new KeyColumn('', 0);
  readonly #gauge: MemoryGauge;
  #columnCount = 0;

  constructor(gauge: MemoryGauge) {
    this.#gauge = gauge;
  }

  get length(): number {
    return this.root.count;
  }

  add(rows: readonly Row[]): void {
    for (const row of rows) this.#put(this.root, this.length, row);
    this.#gauge.add(rows.length * ROW_SIZE);
  }

  #put(column: KeyColumn, slot: number, value: unknown): void {
    const shape =
      typeof value === 'object' && isPlainObject(value) ? this.#shapeOf(column, value) : undefined;
    if (shape) {
      if (column.add(slot, shape)) this.#gauge.add(ENTRY_SIZE);
      const { columns } = shape;
      let position = 0;
      for (const key in value as Row) this.#put(columns[position++], slot, (value as Row)[key]);
      return;
    }
    if (value !== null && value !== '') column.hasWholeValues = true;
    if (!column.add(slot, value)) return;
    this.#gauge.add(ENTRY_SIZE);
    this.#gauge.keep(value);
  }

  /** Nothing for an object that is to be kept whole, because its keys are data and never end. */
  #shapeOf(column: KeyColumn, object: Row): Shape | undefined {
    const { lastShape, shapes } = column;
    if (lastShape && hasShape(object, lastShape)) return lastShape;
    const columns: KeyColumn[] = [];
    let name = '';
    for (const key in object) {
      const member = column.members.get(key) ?? this.#addMember(column, key);
      if (!member) return undefined;
      columns.push(member);
      name += `${member.id} `;
    }
    let shape = shapes.get(name);
    if (!shape) {
      shape = new Shape(columns.slice());
      const isShared = shapes.size < MOST_SHAPES;
      if (isShared) shapes.set(name, shape);
      this.#gauge.add((80 + columns.length * 8) * (isShared ? 2 : 1));
    }
    return (column.lastShape = shape);
  }

  #addMember({ members, id }: KeyColumn, key: string): KeyColumn | undefined {
    const nestedCount = this.#columnCount - this.root.members.size;
    if (id === this.root.id) checkLimit('columns', members.size + 1, 'The data');
    else if (members.size >= MOST_MEMBERS || nestedCount >= MOST_NESTED_COLUMNS) return undefined;
    const member = new KeyColumn(key, ++this.#columnCount);
    members.set(key, member);
    this.#gauge.add(COLUMN_SIZE + key.length * 2);
    return member;
  }
}

function hasShape(object: Row, { columns }: Shape): boolean {
  let position = 0;
  for (const key in object) if (columns[position++]?.key !== key) return false;
  return position === columns.length;
}
