// Each tree has its own subclass of its model, whose records know where they are in it.
import { DataError } from '../../base/data-error.js';
import { Model, type ModelClass } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { listOf, type Row } from '../../values/own-keys.js';
import type { RequestOptions } from '../proxies/proxy.js';
import { modelProxies } from '../writes/model-proxy.js';
import { persistentSchema } from '../writes/persistence.js';
import { LEAF, NONE, ROOT, UNLOADED } from './links.js';
import type { TreeCollection } from './tree-collection.js';
import type { TreeSettings } from './tree-config.js';

export interface NodeClass extends ModelClass {
  settings: TreeSettings;
  tree: TreeCollection;
}

/** The tree that a record is, or was, a node of. */
export const treeOf = (record: Model): TreeCollection | undefined => (record.constructor as NodeClass).tree;

/** Makes a node of a record of the tree's model, unless a store has it. */
export function adopt(record: Model, model: ModelClass): Model | undefined {
  if (record.constructor === model) return record;
  if (record.constructor !== Object.getPrototypeOf(model) || record.$owners.length > 0) return undefined;
  Object.assign(record.$values, { schema: model.schema });
  return Object.setPrototypeOf(record, (model as typeof Model).prototype);
}

function schemaFrom(base: Schema, { childrenProperty }: TreeSettings): Schema {
  const { idProperty, clientIdProperty, declaresAll, validators } = base;
  const schema = Object.assign(persistentSchema(base.name, modelProxies.get(base)), {
    base,
    idProperty,
    clientIdProperty,
    declaresAll,
    validators,
  });
  schema.setFields(base.fields.map((field) => field.config));
  // These keys of a row describe the tree, and are not among a record's values unless the model declares them.
  for (const key of ['expanded', 'loaded', 'checked']) schema.setLink(`tree ${key}`, { nestedKey: key });
  schema.setLink('tree', {
    nestedKey: childrenProperty,
    nestedSchema: () => schema,
    beforeErase: async (record, batch) => treeOf(record)?.editor.checkDestroy(record, batch),
    waitsFor(record) {
      const { parent } = record as Model & { parent: Model | null };
      // A create may have come back with no id, and a child saved without one would be at the top.
      const lacksId = parent?.phantom || (parent?.$state.createdAt && parent.id === null);
      return lacksId ? parent : undefined;
    },
  });
  return schema;
}

export function nodeModel(base: ModelClass, settings: TreeSettings): ModelClass {
  class Node extends (base as typeof Model) {
    static override schema = schemaFrom(base.schema, settings);
    static settings = settings;
    static tree: TreeCollection;

    static override fromRow(row: object, key?: number): Model {
      const { tree } = Node;
      const slot = key === undefined ? -1 : tree.table.slotOfKey(key);
      const parent = slot < 0 ? NONE : tree.links.parentOf(slot);
      return super.fromRow(parent >= ROOT ? tree.withParentId(row, parent) : row, key);
    }

    get parent(): Model | null {
      const slot = slotOf(this);
      return slot < 0 ? null : Node.tree.nodeAt(Node.tree.links.parentOf(slot));
    }

    get children(): Model[] {
      const slot = slotOf(this);
      return slot === NONE ? [] : Node.tree.view.childrenOf(slot).map((child) => Node.tree.nodeAt(child));
    }

    get depth(): number {
      let depth = 0;
      for (let slot = slotOf(this); slot >= 0; slot = Node.tree.links.parentOf(slot)) depth++;
      return depth;
    }

    get leaf(): boolean {
      return Node.tree.links.has(Node.tree.find(this), LEAF) > 0;
    }

    get expanded(): boolean {
      const slot = slotOf(this);
      return slot < 0 ? slot === ROOT : Node.tree.view.isOpen(slot);
    }

    get loaded(): boolean {
      const { tree } = Node;
      return this === tree.root
        ? tree.loader.hasLoaded || !tree.proxy
        : !tree.links.has(slotOf(this), UNLOADED);
    }

    get loading(): boolean {
      const { root, loader } = Node.tree;
      return this === root ? loader.loading : loader.requests.has(this.key);
    }

    get loadError(): DataError | null {
      const { root, loader } = Node.tree;
      return this === root ? loader.error : (loader.errors.get(this.key) ?? null);
    }

    get checked(): boolean | 'mixed' {
      return Node.tree.checks.stateOf(slotOf(this));
    }

    set checked(checked: boolean) {
      if (slotOf(this) !== NONE) Node.tree.checks.set(slotOf(this), Boolean(checked));
    }

    override set(nameOrValues: string | object, value?: unknown): void {
      const values = typeof nameOrValues === 'string' ? { [nameOrValues]: value } : (nameOrValues as Row);
      const slot = slotOf(this);
      if (slot >= 0 && Object.hasOwn(values, settings.parentIdProperty))
        Node.tree.placement.checkParentId(slot, values[settings.parentIdProperty]);
      super.set(nameOrValues as string, value);
    }

    expand(deep = false): Promise<void> {
      const { loader } = Node.tree;
      if (deep) return loader.openAll(this);
      if (!this.leaf || this.children.length > 0) loader.setOpen(this, true);
      return loader.fill(this);
    }

    collapse(deep = false): void {
      Node.tree.loader.setOpen(this, false);
      if (deep) Node.tree.loader.setAllOpen(this, false);
    }

    reload(options?: RequestOptions): Promise<void> {
      return Node.tree.loader.loadBranch(this, options);
    }

    appendChild(items: object): Model | Model[] {
      return this.insertBefore(items, null);
    }

    insertBefore(items: object, before: Model | null): Model | Model[] {
      const sibling = before instanceof Model ? slotOf(before) : NONE;
      if (before && sibling < 0)
        throw new DataError('config', 'The node to insert before is not a child of this one.');
      const nodes = Node.tree.editor.place(items ? listOf(items) : [items], slotOf(this), sibling);
      return Array.isArray(items) ? nodes : nodes[0];
    }

    remove(): void {
      if (slotOf(this) === ROOT)
        throw new DataError('config', 'The root cannot be removed. Use removeAll().');
      Node.tree.editor.remove([this]);
    }

    contains(other: Model): boolean {
      const [slot, own] = [other instanceof Model ? slotOf(other) : NONE, slotOf(this)];
      return slot !== NONE && own !== NONE && Node.tree.links.isWithin(slot, own);
    }
  }

  /** `NONE` for a node that has been removed. */
  function slotOf(node: Model): number {
    const slot = Node.tree.find(node);
    return Node.tree.isLive(slot) ? slot : NONE;
  }

  return Object.defineProperty(Node, 'name', { value: base.name });
}
