// Puts a row's lists, maps and structs together from the levels of their leaves, when the row is asked for.
import { writeKey, type Row } from '../../../values/own-keys.js';
import { plainText } from '../../../values/display.js';
import { codesUpTo, JoinedCells, type Cells, type Codes } from '../columnar/cells.js';
import { need } from '../columnar/reading.js';
import type { Page } from './pages.js';
import { repeats, shapeOf, type Leaf, type SchemaNode } from './schema.js';

/** All the pages of a leaf in one row group. */
export class LeafEntries {
  readonly cells = new JoinedCells();
  readonly definitions: Codes;
  readonly repetitions: Codes;
  /** The first entry of each row, and then the number of entries. */
  readonly rowStarts: Uint32Array;
  #rows = 0;

  constructor({ node }: Leaf, count: number, rows: number) {
    this.definitions = codesUpTo(node.definition, count);
    this.repetitions = codesUpTo(node.repetition, count);
    this.rowStarts = new Uint32Array(rows + 1).fill(count);
  }

  add({ cells, definitions = new Uint8Array(0), repetitions = new Uint8Array(0) }: Page): void {
    const start = this.cells.length;
    this.definitions.set(definitions, start);
    this.repetitions.set(repetitions, start);
    this.cells.add(cells);
    for (let entry = start; entry < this.cells.length; entry++)
      if (this.repetitions[entry] === 0) this.rowStarts[this.#rows++] = entry;
  }

  checkRows(): void {
    need(this.#rows === this.rowStarts.length - 1, 'A column has another number of rows than its group.');
  }
}

/** Older writers have no node between a list and its items, and tell so by these signs. */
function wrapsItem(list: SchemaNode): boolean {
  const [{ children, element }] = list.children;
  const isOldItem = element.name === 'array' || element.name === `${list.element.name}_tuple`;
  return children.length === 1 && !repeats(children[0]) && !isOldItem;
}

/** Reads one row. Each leaf has a cursor, which every value of a node above it moves on by one entry at least. */
class RowAssembler {
  readonly #cursors = new Map<Leaf, { entries: LeafEntries; at: number; end: number }>();

  constructor(leaves: ReadonlyMap<Leaf, LeafEntries>, row: number) {
    for (const [leaf, entries] of leaves)
      this.#cursors.set(leaf, { entries, at: entries.rowStarts[row], end: entries.rowStarts[row + 1] });
  }

  /** The node's value, or the list of them if it repeats. `readOne` reads a value that is there. */
  read(node: SchemaNode, readOne = (): unknown => this.#readOne(node)): unknown {
    const cursor = this.#cursors.get(node.leaves[0])!;
    const { definitions, repetitions } = cursor.entries;
    if (cursor.at >= cursor.end || definitions[cursor.at] < node.definition) {
      for (const leaf of node.leaves) this.#cursors.get(leaf)!.at++;
      return repeats(node) ? [] : null;
    }
    if (!repeats(node)) return readOne();
    const items = [];
    do items.push(readOne());
    while (cursor.at < cursor.end && repetitions[cursor.at] === node.repetition);
    return items;
  }

  #readOne(node: SchemaNode): unknown {
    const [inner] = node.children;
    const object: Row = {};
    switch (shapeOf(node)) {
      case 'leaf': {
        const cursor = this.#cursors.get(node.leaves[0])!;
        return cursor.entries.cells.at(cursor.at++);
      }
      case 'list':
        return wrapsItem(node) ? this.read(inner, () => this.read(inner.children[0])) : this.read(inner);
      case 'map':
        if (inner.children.length !== 2) return this.read(inner);
        this.read(inner, () => {
          const [key, value] = inner.children.map((child) => this.read(child));
          writeKey(object, plainText(key), value);
        });
        return object;
      case 'struct':
        for (const child of node.children) writeKey(object, child.element.name, this.read(child));
        return object;
    }
  }
}

export const nestedCells = (
  node: SchemaNode,
  leaves: ReadonlyMap<Leaf, LeafEntries>,
  rows: number,
): Cells => ({
  length: rows,
  at: (row) => new RowAssembler(leaves, row).read(node),
});
