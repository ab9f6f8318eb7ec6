import { DataError } from '../../base/data-error.js';
import type { Id, Model } from '../model/model.js';
import { servesData } from '../proxies/capabilities.js';
import { toProxy } from '../proxies/proxy.js';
import type { StoreConfig } from '../store/store-config.js';
import { modelOf } from '../store/store-setup.js';
import { Store, type StoreParts } from '../store/store.js';
import { modelProxies } from '../writes/model-proxy.js';
import { nodeModel, type NodeClass } from './node-model.js';
import { TreeCollection } from './tree-collection.js';
import type { TreeSettings, TreeStoreConfig } from './tree-config.js';
import { TreeEditor } from './tree-editor.js';
import { TreeLoader } from './tree-loader.js';
import type { TreeNode } from './tree-node.js';
import { checkTreeOptions } from './tree-options.js';

const notFlat = (what: string): DataError => new DataError('config', `A TreeStore cannot be ${what}.`);

function storeConfigOf(config: TreeStoreConfig & StoreConfig): StoreConfig {
  if (config.buffered || config.pageSize) throw notFlat('paged or buffered. It loads by node instead');
  if (config.groupField) throw notFlat('grouped');
  checkTreeOptions(config);
  const base = modelOf(config);
  const proxy = config.proxy ? toProxy(config.proxy) : modelProxies.get(base.schema);
  const reader = typeof proxy?.reader === 'object' ? proxy.reader : {};
  const { root = {}, parentIdProperty = 'parentId' } = config;
  const rootId = root[base.idProperty] as Id | undefined;
  const writesIndex = !proxy?.dialect || base.schema.declares('index');
  const settings: TreeSettings = {
    childrenProperty: config.childrenProperty ?? reader.rootProperty ?? reader.root ?? 'children',
    parentIdProperty,
    indexProperty: config.indexProperty ?? (writesIndex ? 'index' : ''),
    get lazy() {
      // The store may be given another proxy later.
      const present = (model as NodeClass).tree.proxy;
      return present !== undefined && (config.lazy ?? !servesData(present));
    },
    root,
    rootId: rootId ?? 'root',
    topId: rootId ?? (proxy?.dialect ? 'root' : null),
  };
  const model = nodeModel(base, settings);
  // Ext JS 4 writes declared fields only.
  if (proxy?.dialect === 'ext4' && model.schema.declaresAll)
    model.schema.addFields(
      [parentIdProperty, { name: 'leaf', defaultValue: false }, settings.indexProperty].filter(Boolean),
    );
  // Ext JS 5 writes none of these unless the model declares it.
  if (proxy?.dialect === 'ext5' && model.schema.declaresAll) {
    const unwritten = ['text', 'depth', 'index'].filter((name) => name !== settings.indexProperty);
    model.schema.addFields(unwritten.map((name) => ({ name, persist: false })));
  }
  const data = config.data ?? (root[settings.childrenProperty] as object[] | undefined);
  const autoLoad = config.autoLoad ?? Boolean(proxy && !data && root.expanded);
  return { ...config, model, data, autoLoad, pageSize: 0 };
}

/**
 * A store whose records are the nodes of a tree. As a list (`count`, `getAt`, iteration, aggregates) it is
 * the nodes whose ancestors are all open, from top to bottom.
 */
export class TreeStore<Instance extends Model<object> = Model> extends Store<TreeNode<Instance>> {
  /** @internal */
  declare readonly collection: TreeCollection;

  constructor(options: TreeStoreConfig<Instance> = {}) {
    super(storeConfigOf(options as object) as object);
  }

  /** @internal */
  protected override get parts(): StoreParts {
    return { Collection: TreeCollection, Editor: TreeEditor, Loader: TreeLoader };
  }

  /** The node above the top level. It is not shown, counted or synced. */
  get root(): TreeNode<Instance> {
    return this.collection.root as Model<object> as TreeNode<Instance>;
  }

  /** The checked nodes, parents first. */
  get checked(): TreeNode<Instance>[] {
    return this.collection.checks.slots.map(
      (slot) => this.collection.nodeAt(slot) as Model<object> as TreeNode<Instance>,
    );
  }

  /** Finds any loaded node, shown or not, and the root. */
  override getById(id: Id | null): TreeNode<Instance> | undefined {
    return super.getById(id) ?? (id === this.root.id ? this.root : undefined);
  }

  /** @internal How many loaded descendants of the nodes the filters hide. The nodes themselves do not count. */
  hiddenBelow(nodes: Iterable<Model<object>>): number {
    return this.collection.hiddenBelow(nodes as Iterable<Model>);
  }

  /** Opens every node. The promise waits for those that must be loaded. */
  expandAll(): Promise<void> {
    return this.root.expand(true);
  }

  collapseAll(): void {
    this.root.collapse(true);
  }

  /** Opens a node's ancestors and the node. A path of ids, as a list or as `/a/b`, is loaded on the way. */
  async expandPath(path: Model<object> | string | readonly Id[]): Promise<TreeNode<Instance>> {
    if (typeof path !== 'string' && !Array.isArray(path)) {
      const node = path as TreeNode<Instance>;
      if (!this.root.contains(node)) throw new DataError('not-found', 'That node is not in this tree.');
      this.batch(() => {
        for (let each = node.parent; each; each = each.parent)
          this.collection.loader.setOpen(each as Model<object> as Model, true);
      });
      await node.expand();
      return node;
    }
    const ids: readonly Id[] = typeof path === 'string' ? path.split('/').filter(Boolean) : path;
    let node = this.root;
    await node.expand();
    for (const id of String(ids[0]) === String(node.id) ? ids.slice(1) : ids) {
      const child = this.getById(id);
      if (!child || child.parent !== node)
        throw new DataError('not-found', `The node "${node.id}" has no child "${id}".`);
      await (node = child).expand();
    }
    return node;
  }

  override group(field: string | null): Promise<void> {
    if (field === null) return Promise.resolve();
    throw notFlat('grouped');
  }
}
