import { DataError } from '../../base/data-error.js';
import { Model, type Id, type ModelClass } from '../model/model.js';
import { sameId } from '../table/hash-index.js';
import { LIVE } from '../table/table.js';
import type { ToManyConfig } from './config.js';
import { RelatedStore } from './related-store.js';

/**
 * A field of a child model that refers to a parent model, and both directions of it. Every kind of
 * association but `manyToMany` is one of these, and declarations of the same field share it.
 */
export class ForeignKey {
  /** How the parent sees its children, if it does. */
  many: Partial<ToManyConfig> & { single?: boolean } = {};
  /** The key of a child's row that holds its parent. */
  parentKey: string | undefined;
  primaryKey: string;
  /** Who is erased with whom. */
  parentOwnsChildren = false;
  childOwnsParent = false;
  readonly #stores = new WeakMap<Model, RelatedStore>();
  /** The parent that each of those stores is for. */
  readonly #owners = new WeakMap<object, Model>();
  readonly #parents = new WeakMap<Model, Model>();
  /** The parent that a child had before it was moved, for when the move is rejected. */
  readonly #formerParents = new WeakMap<Model, Model>();
  /** Set while a child is taken out of a store because its key has changed, not the other way round. */
  #isLeaving = false;

  constructor(
    readonly parent: ModelClass,
    readonly child: ModelClass,
    readonly field: string,
  ) {
    this.primaryKey = parent.idProperty;
  }

  childrenOf(parent: Model): RelatedStore {
    let related = this.#stores.get(parent);
    if (related) return related;
    const { filterProperty } = this.many;
    related = new RelatedStore({
      ...this.many,
      owner: parent,
      target: this.child,
      scope: () => ({
        property: filterProperty ?? this.field,
        value: parent.get(filterProperty ?? this.primaryKey),
        exactMatch: true,
      }),
      fit: filterProperty ? undefined : (rows) => this.#fit(rows, parent.get(this.primaryKey)),
      membership: {
        added: (child) => this.#adopt(parent, child),
        removed: (child) => this.#release(parent, child),
      },
    });
    this.#stores.set(parent, related);
    this.#owners.set(related.store.collection, parent);
    related.start();
    return related;
  }

  /** The parent's store, if it has been made. */
  madeFor(parent: Model): RelatedStore | undefined {
    return this.#stores.get(parent);
  }

  /** Notes a parent that has been read, without making its store. */
  remember(child: Model, parent: Model): void {
    this.#parents.set(child, parent);
  }

  /** The parent's key has changed, as it does when a new one is saved. */
  passKeyOn(parent: Model): void {
    for (const child of this.#stores.get(parent)?.records ?? []) this.#adopt(parent, child);
  }

  setParent(child: Model, parent: Model | Id | null): void {
    if (parent instanceof Model) {
      if (!(parent instanceof this.parent)) {
        throw new DataError(
          'config',
          `Model "${this.child.name}": "${this.field}" refers to a ${this.parent.name}, not a ${(parent as Model).constructor.name}.`,
        );
      }
      if (
        this.knownParent(child) !== parent ||
        this.childrenOf(parent).store.collection.stateOf(child) !== LIVE
      )
        this.setChild(parent, child);
      return;
    }
    const old = this.knownParent(child);
    if (old && (parent === null || !sameId(old.get(this.primaryKey), parent))) this.#leave(old, child);
    child.set(this.field, parent);
  }

  /** Adds a child. Where a parent has only one, that takes the place of the last. */
  setChild(parent: Model, child: Model | null): void {
    const related = this.childrenOf(parent);
    if (this.many.single) related.store.remove(related.records.filter((other) => other !== child));
    if (child && related.store.collection.stateOf(child) !== LIVE) related.store.add(child);
  }

  /** A server may ignore the filter, and nested rows may leave the key out. */
  #fit(rows: readonly object[], key: unknown): readonly object[] {
    const { schema } = this.child;
    const field = schema.field(this.field);
    return rows.flatMap((row) => {
      if (row instanceof Model || Array.isArray(row)) return [row];
      const own = schema.cellIn(row, field);
      if (field.read(row) === undefined) return [{ ...row, [this.field]: key }];
      return key === null || sameId(own, key) ? [row] : [];
    });
  }

  knownParent(child: Model): Model | undefined {
    return (
      this.#parents.get(child) ??
      this.#holders(child).find((parent) => !this.childrenOf(parent).store.collection.released.has(child))
    );
  }

  /** The parents whose stores have the child, even as a removed one. */
  #holders(child: Model): Model[] {
    return child.$owners.flatMap((owner) => this.#owners.get(owner) ?? []);
  }

  #adopt(parent: Model, child: Model): void {
    const related = this.childrenOf(parent);
    const others = this.#holders(child).filter((other) => other !== parent);
    if (others.length > 0 && !child.$values.before.has(this.field)) this.#formerParents.set(child, others[0]);
    for (const other of others) this.childrenOf(other).forget(child);
    this.#parents.set(child, parent);
    const key = parent.get(this.primaryKey);
    if (!sameId(child.get(this.field), key)) child.set(this.field, key);
    if (!child.phantom && child.$values.before.has(this.field)) related.joined.add(child);
    else related.joined.delete(child);
  }

  /** Returns whether the child is to be destroyed. */
  #release(parent: Model, child: Model): boolean {
    this.childrenOf(parent).joined.delete(child);
    const destroys = this.parentOwnsChildren || this.many.onRemove === 'destroy';
    if (destroys && !this.#isLeaving) return true;
    this.#parents.delete(child);
    if (!this.#formerParents.has(child) || !child.$values.before.has(this.field))
      this.#formerParents.set(child, parent);
    this.childrenOf(parent).store.collection.released.add(child);
    if (!this.#isLeaving) child.set(this.field, null);
    return false;
  }

  /** The child has another parent, or none: it leaves the store with its change still to be synced. */
  #leave(parent: Model, child: Model): void {
    this.#parents.delete(child);
    this.#isLeaving = true;
    try {
      this.#stores.get(parent)?.store.remove(child);
    } finally {
      this.#isLeaving = false;
    }
  }

  /** The child's key has changed. */
  followKey(child: Model): void {
    const key = child.get(this.field);
    const parent = this.knownParent(child);
    if (parent && sameId(parent.get(this.primaryKey), key)) {
      if (!child.$values.before.has(this.field)) this.#stores.get(parent)?.joined.delete(child);
      return;
    }
    const former = this.#formerParents.get(child);
    if (parent) this.#leave(parent, child);
    if (former && key !== null && sameId(former.get(this.primaryKey), key)) this.setChild(former, child);
  }
}
