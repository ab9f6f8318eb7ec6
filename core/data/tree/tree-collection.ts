import type { Emitter } from '../../events/emitter.js';
import { report } from '../../events/report.js';
import { rawOf } from '../fields/field.js';
import type { Model, ModelClass, UpdateOperation } from '../model/model.js';
import { tick } from '../model/sync-state.js';
import type { ResultSet } from '../proxies/proxy.js';
import type { Query } from '../query/view.js';
import { Collection } from '../collection/collection.js';
import { sameId } from '../table/hash-index.js';
import type { Arrival } from '../collection/reconcile.js';
import type { StoreEvents } from '../collection/store-events.js';
import { GONE, LIVE } from '../table/table.js';
import { Checks } from './checks.js';
import { CHECKED, LEAF, Links, NONE, OPEN, ROOT, UNLOADED } from './links.js';
import { isTrue, linkNodes, merge, type Timing } from './merge.js';
import type { NodeClass } from './node-model.js';
import { Outline } from './outline.js';
import { Placement } from './placement.js';
import { readerOf, readNodes } from './read-nodes.js';
import type { TreeSettings } from './tree-config.js';
import type { TreeEditor } from './tree-editor.js';
import type { TreeLoader } from './tree-loader.js';

/** The rows of a tree: a table of all its nodes, the links among them, and the outline of those shown. */
export class TreeCollection extends Collection {
  declare view: Outline;
  override isTree = true;
  links = new Links();
  readonly settings: TreeSettings;
  readonly root: Model;
  readonly checks = new Checks(this);
  readonly placement = new Placement(this);
  editor!: TreeEditor;
  loader!: TreeLoader;

  constructor(model: ModelClass, events: Emitter<StoreEvents>) {
    super(model, events);
    this.settings = (model as NodeClass).settings;
    this.view = new Outline(this.table, this.links);
    this.root = Object.defineProperty(model.fromRow(this.settings.root), 'id', {
      value: this.settings.rootId,
    });
    (model as NodeClass).tree = this;
  }

  /** A node's slot: `ROOT` for the root, and `NONE` for a record that was never in the tree. */
  find(node: Model): number {
    const slot = this.slotOf(node);
    return slot >= 0 ? slot : node === this.root ? ROOT : NONE;
  }

  nodeAt(slot: number): Model {
    return slot === ROOT ? this.root : this.table.recordAt(slot);
  }

  isLive(slot: number): boolean {
    return slot === ROOT || (slot >= 0 && this.table.stateAt(slot) === LIVE);
  }

  /** The descendants that have not been removed, parents first. */
  below(top: number): number[] {
    return this.links.below(top, (slot) => this.table.stateAt(slot) === LIVE);
  }

  /** How many loaded descendants of the nodes the filters hide. The nodes themselves do not count. */
  hiddenBelow(nodes: Iterable<Model>): number {
    if (!this.view.matches) return 0;
    const tops = new Set(Array.from(nodes, (node) => this.find(node)).filter((slot) => this.isLive(slot)));
    // What is below another of the nodes is counted with that one.
    const isOwn = (slot: number): boolean => this.isLive(slot) && !tops.has(slot);
    const descendants = [...tops].flatMap((top) => this.links.below(top, isOwn));
    return descendants.filter((slot) => this.view.placeOf(slot) === 0).length;
  }

  /** The id by which a node's children refer to it. */
  idAt(slot: number): unknown {
    const { table } = this;
    return slot === ROOT
      ? this.settings.topId
      : rawOf(table.cellAt(slot, table.schema.field(table.schema.idProperty)));
  }

  /** A nested row does not name its parent, though its record does. */
  withParentId(row: object, parent: number): object {
    const { parentIdProperty } = this.settings;
    const given = readerOf(this.model.schema, parentIdProperty)(row);
    const isRight = parent === ROOT && given !== undefined ? true : sameId(given, this.idAt(parent));
    return isRight || Array.isArray(row) ? row : { ...row, [parentIdProperty]: this.idAt(parent) };
  }

  override setQuery(query: Query): void {
    this.view.setQuery(query);
    super.setQuery(query);
  }

  override replace(result: ResultSet, arrival: Partial<Arrival>): void {
    this.receive(ROOT, result, { askedAt: tick(), keepEdits: true, ...arrival });
  }

  /** Takes rows as the children of a node. Throws, and changes nothing, if they are not a tree. */
  receive(owner: number, result: ResultSet, timing: Timing): void {
    const { schema } = this.model;
    const ownerId = owner === ROOT ? this.settings.rootId : this.idAt(owner);
    const list = readNodes(this.#unwrap(result.rows, ownerId), ownerId, schema, this.settings);
    const isFresh = owner === ROOT && this.table.counts[GONE] === this.table.size;
    this.batch(() => {
      let slots: Iterable<number> = list.rows.keys();
      if (isFresh) {
        this.links = new Links();
        super.replace(
          { ...result, rows: list.rows, total: undefined },
          timing,
          (table) => new Outline(table, this.links),
        );
        linkNodes(this, ROOT, list, (at) => at, 0);
        this.fieldsChanged();
      } else {
        slots = merge(this, owner, list, timing);
        if (!schema.declaresAll && this.inference?.extend(list.rows)) this.fieldsChanged();
      }
      this.links.mark(owner, UNLOADED, false);
      this.checks.forget();
      for (const slot of this.settings.lazy ? slots : [])
        if (this.links.has(slot, OPEN | UNLOADED) === (OPEN | UNLOADED)) this.loader.loadLater(slot);
      this.compact();
      this.changed();
    });
    if (!list.warning) return;
    if (!this.events.hasListener('exception')) report(list.warning);
    this.events.emit('exception', { action: 'read', error: list.warning, records: [] });
  }

  override fieldsChanged(): void {
    this.view = new Outline(this.table, this.links);
    this.checks.forget();
    try {
      this.view.setQuery(this.query);
    } catch (error) {
      // A filter set before the rows came may not suit the type that its field has turned out to have.
      report(error);
      this.view.setQuery({ ...this.query, filters: [{ property: [] }] });
    }
    super.fieldsChanged();
  }

  override compact(): void {
    const { table: old, links: oldLinks } = this;
    if (old.counts[GONE] < Math.max(1000, old.size / 2)) return;
    const table = (this.table = old.withoutGone());
    const links = (this.links = new Links(table.size));
    const moved = (slot: number): number => (slot === ROOT ? ROOT : table.slotOfKey(old.keyAt(slot)));
    for (const from of oldLinks.below(ROOT, () => true)) {
      if (old.stateAt(from) === GONE) continue;
      const slot = moved(from);
      links.mark(slot, oldLinks.has(from, ~0));
      links.setRank(slot, oldLinks.rankOf(from), oldLinks.loadedRankOf(from));
      links.attach(slot, moved(oldLinks.parentOf(from)));
    }
    this.fieldsChanged();
  }

  override touched(record: Model, names: readonly string[]): void {
    const slot = this.slotOf(record);
    if (slot < 0) return;
    const { links, settings } = this;
    if (names.includes('leaf')) links.mark(slot, LEAF, isTrue(record.get('leaf')));
    if (names.includes('checked') && isTrue(record.get('checked')) !== links.has(slot, CHECKED) > 0) {
      links.mark(slot, CHECKED, isTrue(record.get('checked')));
      this.checks.forget();
    }
    super.touched(record, names);
    if (names.includes(settings.parentIdProperty) || names.includes(settings.indexProperty))
      this.placement.follow(record);
    if (names.includes(this.model.idProperty)) this.placement.passIdOn(slot);
  }

  override updated(record: Model, fields: readonly string[], operation: UpdateOperation): void {
    if (operation !== 'edit') this.placement.settle(record, operation);
    super.updated(record, fields, operation);
  }

  /** A node that leaves for good takes its descendants along. */
  override drop(record: Model): void {
    const slot = this.slotOf(record);
    this.batch(() => {
      if (slot >= 0 && this.isLive(slot)) for (const each of this.below(slot)) this.setState(each, GONE);
      else if (slot >= 0 && record.$state.erased && this.proxy?.dialect === 'ext4') {
        for (const each of this.links.below(slot, (below) => this.editor.goesWithParent(below))) {
          this.nodeAt(each).$state.erased = true;
          this.setState(each, GONE);
        }
      }
      super.drop(record);
    });
  }

  /** A reply may be the node that was asked for, or a bare envelope, with the children inside. */
  #unwrap(rows: readonly object[], ownerId: unknown): readonly object[] {
    if (!this.proxy || rows?.length !== 1 || !rows[0]) return rows;
    const { schema } = this.model;
    const [children, id] = [this.settings.childrenProperty, schema.idProperty].map((name) =>
      readerOf(schema, name)(rows[0]),
    );
    const isWrapper = id === undefined ? Object.keys(rows[0]).length === 1 : sameId(id, ownerId);
    return isWrapper && Array.isArray(children) ? children : rows;
  }
}
