// How the two sides of a foreign key take part in reading, writing and erasing records.
import type { Model } from '../model/model.js';
import type { Link } from '../model/schema.js';
import { pathReader } from '../../values/path.js';
import { canonical } from '../table/hash-index.js';
import { modelProxies } from '../writes/model-proxy.js';
import type { ForeignKey } from './foreign-key.js';
import type { ParentReader } from './parent-reader.js';

export function parentLink(key: ForeignKey): Link {
  const nestedKey = key.many.associationKey;
  /** The parents being erased. Data in which a record is its own ancestor must not be followed for ever. */
  const erasing = new Set<unknown>();
  const identity = (record: Model): unknown => canonical(record.get(key.primaryKey)) ?? record;

  async function eraseChildren(parent: Model): Promise<void> {
    const related = key.childrenOf(parent);
    await related.ensureLoaded();
    for (const child of [...related.records, ...related.store.removedRecords]) {
      if (child instanceof key.parent && erasing.has(identity(child))) continue;
      if (related.store.proxy || child.phantom) await child.erase();
      else related.forget(child);
    }
  }

  return {
    nestedKey,
    nestedSchema: () => key.child.schema,
    made(parent) {
      if (nestedKey !== undefined && pathReader(nestedKey)(parent.$values.source)) key.childrenOf(parent);
    },
    received: (parent, row, askedAt) => key.madeFor(parent)?.received(row, askedAt),
    changed(parent, names) {
      if (names.includes(key.primaryKey)) key.passKeyOn(parent);
    },
    nested(parent) {
      // A new record that nobody has given children has none to tell of.
      if (nestedKey === undefined || (parent.phantom && !key.madeFor(parent))) return undefined;
      return key.childrenOf(parent).nested(Boolean(key.many.single), (child) => {
        // Nesting has told the server whose child it is.
        if (key.knownParent(child) === parent && child.$values.before.delete(key.field))
          child.$announce([key.field], 'commit');
      });
    },
    async beforeErase(parent) {
      if (!key.parentOwnsChildren) return;
      const own = identity(parent);
      erasing.add(own);
      await eraseChildren(parent).finally(() => erasing.delete(own));
    },
  };
}

export function childLink(key: ForeignKey, reader: ParentReader): Link {
  return {
    nestedKey: key.parentKey,
    nestedSchema: () => key.parent.schema,
    received: (child, row) => reader.received(child, row),
    changed(child, names) {
      if (names.includes(key.field)) key.followKey(child);
    },
    waitsFor(child) {
      const parent = key.knownParent(child);
      // A create may be answered with no id, which leaves the child nothing to refer to either.
      const isNew = parent && (parent.phantom || parent.$state.createdAt > 0);
      return isNew && parent.get(key.primaryKey) === null ? parent : undefined;
    },
    async afterErase(child) {
      const parent = key.childOwnsParent ? await reader.get(child) : null;
      if (parent && !parent.$state.erased && (parent.phantom || modelProxies.get(key.parent.schema)))
        await parent.erase();
    },
  };
}
