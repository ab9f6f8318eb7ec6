// A Parquet schema is a tree, and only its leaves are stored. With each value come two levels: how far down its
// path is defined, and at which list on that path it starts a new item.
import type { SchemaTree } from 'hyparquet';
import { checkLimit } from '../../../base/limits.js';
import type { Kind } from '../columnar/file-columns.js';
import { need } from '../columnar/reading.js';
import { meaningOf, type Meaning } from './meanings.js';

export interface SchemaNode {
  element: SchemaTree['element'];
  children: SchemaNode[];
  /** The definition level from which this node is there. */
  definition: number;
  /** How many nodes repeat on the path to this one, itself included. */
  repetition: number;
  /** The leaves at or below it. */
  leaves: Leaf[];
}

export interface Leaf extends Meaning {
  node: SchemaNode;
  /** Among the column chunks of a row group. */
  position: number;
}

export interface ParquetColumn {
  name: string;
  kind: Kind;
  node: SchemaNode;
}

export const repeats = ({ element }: SchemaNode): boolean => element.repetition_type === 'REPEATED';

export function shapeOf({ element, children }: SchemaNode): 'leaf' | 'list' | 'map' | 'struct' {
  if (children.length === 0) return 'leaf';
  if (children.length > 1 || !repeats(children[0])) return 'struct';
  const name = element.logical_type?.type ?? element.converted_type;
  if (name === 'LIST') return 'list';
  return name === 'MAP' || name === 'MAP_KEY_VALUE' ? 'map' : 'struct';
}

/** Whether each row has one value of it, which needs no assembling. */
export const isFlat = (node: SchemaNode): boolean => node.children.length === 0 && !repeats(node);

export function readSchema(root: SchemaTree): SchemaNode {
  const leaves: Leaf[] = [];
  const visit = (
    { element, children, path }: SchemaTree,
    definition: number,
    repetition: number,
  ): SchemaNode => {
    checkLimit('depth', path.length, 'The file');
    if (path.length > 0) {
      need(typeof element.name === 'string', 'A column has no name.');
      if (element.repetition_type !== 'REQUIRED') definition++;
      if (element.repetition_type === 'REPEATED') repetition++;
    }
    const node: SchemaNode = { element, definition, repetition, children: [], leaves: [] };
    const first = leaves.length;
    if (children.length === 0 && element.type && path.length > 0)
      leaves.push({ ...meaningOf(element), node, position: first });
    node.children = children
      .map((child) => visit(child, definition, repetition))
      .filter((child) => child.leaves[0]);
    node.leaves = leaves.slice(first);
    return node;
  };
  return visit(root, 0, 0);
}

/** The members of a struct are columns of their own, such as `address.city`, unless it `isWhole`. */
export function columnsOf(
  parent: SchemaNode,
  isWhole: (name: string) => boolean,
  prefix = '',
): ParquetColumn[] {
  return parent.children.flatMap((node) => {
    const name = prefix + node.element.name;
    if (shapeOf(node) === 'struct' && !repeats(node) && !isWhole(name))
      return columnsOf(node, isWhole, `${name}.`);
    return { name, node, kind: isFlat(node) ? node.leaves[0].kind : 'auto' };
  });
}
