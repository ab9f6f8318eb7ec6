import { toDataError, type DataError } from '../../base/data-error.js';
import type { Id, Model } from '../model/model.js';
import { tick } from '../model/sync-state.js';
import type { ProxyConfig, ReadOperation, RequestOptions } from '../proxies/proxy.js';
import type { Collection } from '../collection/collection.js';
import { paramName } from '../proxies/server-options.js';
import type { LoadSettings } from '../store/load-request.js';
import { Loader } from '../store/loader.js';
import { readForEditing } from '../writes/writing.js';
import { OPEN, ROOT, UNLOADED } from './links.js';
import type { TreeCollection } from './tree-collection.js';

/** How many branches `expandAll` asks for at a time. */
const AT_ONCE = 6;

interface Request {
  controller: AbortController;
  done: Promise<void>;
}

/** Loads a tree and its branches, and opens nodes, which may need that. */
export class TreeLoader extends Loader {
  /** By the key of the node: the requests under way, and why the last one failed. */
  readonly requests = new Map<number, Request>();
  readonly errors = new Map<number, DataError>();
  readonly #tree: TreeCollection;

  constructor(collection: Collection, settings: LoadSettings) {
    super(collection, settings);
    this.#tree = collection as TreeCollection;
    this.#tree.loader = this;
  }

  override load(
    options: RequestOptions = {},
    _page?: number,
    proxy?: ProxyConfig,
    keepEdits?: boolean,
  ): Promise<void> {
    return super.load(this.#forNode(this.#tree.settings.rootId, options), undefined, proxy, keepEdits);
  }

  override abort(): void {
    super.abort();
    for (const { controller } of this.requests.values()) controller.abort();
    this.requests.clear();
    this.errors.clear();
  }

  /** Asks for a node's children. If a newer request overtakes it, the promise settles as that one does. */
  loadBranch(node: Model, options: RequestOptions = {}): Promise<void> {
    const tree = this.#tree;
    const slot = tree.find(node);
    // Without lazy loading, the proxy knows only the whole tree.
    if (slot === ROOT || !tree.proxy || !tree.settings.lazy)
      return this.load({ ...this.options, ...options });
    if (!tree.isLive(slot) || node.phantom) return Promise.resolve();
    const controller = new AbortController();
    const params = { ...this.options.params, ...options.params };
    const operation: ReadOperation = {
      ...this.#forNode(tree.idAt(slot), { ...this.options, ...options, params }),
      ...this.settings.remoteQuery(),
      model: tree.model,
      locale: tree.locale,
      signal: AbortSignal.any([controller.signal, options.signal ?? controller.signal]),
    };
    if (!tree.events.emit('beforeload', { operation })) return Promise.resolve();
    this.requests.get(node.key)?.controller.abort();
    this.errors.delete(node.key);
    const done = this.#read(node, operation, controller);
    this.requests.set(node.key, { controller, done });
    tree.notify();
    return done;
  }

  /** For a node that came open and without its children. */
  loadLater(slot: number): void {
    const node = this.#tree.nodeAt(slot);
    queueMicrotask(() => this.inBackground(this.fill(node)));
  }

  /** Loads a node's children unless they are there or on their way. */
  fill(node: Model): Promise<void> {
    const tree = this.#tree;
    const slot = tree.find(node);
    if (slot === ROOT) {
      if (this.loading) return this.settled();
      return tree.proxy && !this.hasLoaded ? this.load() : Promise.resolve();
    }
    if (!tree.isLive(slot)) return Promise.resolve();
    const isNeeded = tree.links.has(slot, UNLOADED) || this.errors.has(node.key);
    return this.requests.get(node.key)?.done ?? (isNeeded ? this.loadBranch(node) : Promise.resolve());
  }

  setOpen(node: Model, isOpen: boolean): void {
    const tree = this.#tree;
    const slot = tree.slotOf(node);
    if (slot < 0 || tree.view.isOpen(slot) === isOpen) return;
    tree.view.setOpen(slot, isOpen);
    tree.events.emit(isOpen ? 'nodeexpand' : 'nodecollapse', { node });
    tree.changed();
  }

  /** Opens or closes a node and all that is loaded below it. Returns those whose children are not loaded. */
  setAllOpen(node: Model, isOpen: boolean): Model[] {
    const tree = this.#tree;
    const { links, view } = tree;
    const top = tree.find(node);
    const unloaded: Model[] = [];
    const visit = (slot: number): boolean => {
      if (!tree.isLive(slot)) return false;
      if (links.has(slot, UNLOADED) && isOpen) unloaded.push(tree.nodeAt(slot));
      if (links.firstOf(slot) >= 0 || links.has(slot, UNLOADED | OPEN)) view.setOpen(slot, isOpen);
      return true;
    };
    if (top === ROOT || visit(top)) links.below(top, visit);
    tree.changed();
    return unloaded;
  }

  /** Opens and loads to any depth. The other branches go on after one fails, and then it rejects. */
  async openAll(top: Model): Promise<void> {
    const tree = this.#tree;
    if (top === tree.root && tree.proxy && (this.loading || !this.hasLoaded)) await this.fill(top);
    const asked = new Set<Model>();
    const failures: unknown[] = [];
    for (;;) {
      const batch = this.setAllOpen(top, true).filter((node) => !asked.has(node));
      for (const node of batch) asked.add(node);
      if (batch.length === 0) break;
      const queue = batch.values();
      const work = async (): Promise<void> => {
        for (const node of queue) await this.fill(node).catch((error: unknown) => failures.push(error));
      };
      await Promise.all(Array.from({ length: AT_ONCE }, work));
      // The user has closed it meanwhile.
      if (!batch.some((node) => tree.links.has(tree.find(node), OPEN))) break;
    }
    if (failures.length > 0) throw failures[0];
  }

  #forNode(id: unknown, options: RequestOptions): RequestOptions {
    const { proxy = {} } = this.#tree;
    const name = paramName(proxy, 'nodeParam', 'node');
    return { ...options, node: id as Id, params: { ...options.params, ...(name && { [name]: id }) } };
  }

  async #read(node: Model, operation: ReadOperation, controller: AbortController): Promise<void> {
    const tree = this.#tree;
    const timing = { askedAt: tick(), keepEdits: true };
    const newer = (): Promise<void> | undefined => this.requests.get(node.key)?.done;
    try {
      const result = await readForEditing(tree.proxy!, operation);
      if (controller.signal.aborted) return newer();
      this.requests.delete(node.key);
      const slot = tree.slotOf(node);
      if (slot >= 0 && !result.unchanged) tree.receive(slot, result, timing);
      else if (slot >= 0) {
        tree.links.mark(slot, UNLOADED, false);
        tree.changed();
      }
    } catch (cause) {
      if (controller.signal.aborted) return newer();
      this.requests.delete(node.key);
      const error = toDataError(cause);
      if (!operation.signal?.aborted) this.errors.set(node.key, error);
      tree.notify();
      if (!operation.signal?.aborted)
        tree.events.emit('exception', { action: 'read', error, records: [node] });
      throw error;
    }
    tree.events.emit('load', undefined);
  }
}
