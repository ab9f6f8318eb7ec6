import type { Model, ModelClass } from '../model/model.js';
import type { Link } from '../model/schema.js';
import { pathReader } from '../../values/path.js';
import { LIVE } from '../table/table.js';
import type { ToManyConfig } from './config.js';
import { entityOf } from './names.js';
import { RelatedStore } from './related-store.js';

/** One direction of a many-to-many association. A change to its stores is made in the opposite ones too. */
export class ManyToMany {
  opposite: ManyToMany | undefined;
  config: Partial<ToManyConfig> = {};
  readonly #stores = new WeakMap<Model, RelatedStore>();
  #isMirroring = false;

  constructor(
    readonly owner: ModelClass,
    readonly target: ModelClass,
  ) {}

  storeOf(owner: Model): RelatedStore {
    let related = this.#stores.get(owner);
    if (related) return related;
    const {
      filterProperty,
      foreignKey = `${entityOf(this.owner.name)}Id`,
      primaryKey = this.owner.idProperty,
    } = this.config;
    related = new RelatedStore({
      ...this.config,
      owner,
      target: this.target,
      scope: () => ({
        property: filterProperty ?? foreignKey,
        value: owner.get(filterProperty ?? primaryKey),
        exactMatch: true,
      }),
      membership: {
        added: (member) => this.#changed(owner, member, true),
        removed: (member) => (this.#changed(owner, member, false), false),
      },
    });
    this.#stores.set(owner, related);
    related.start();
    return related;
  }

  link(): Link {
    const nestedKey = this.config.associationKey as string;
    return {
      nestedKey,
      sharesRecords: true,
      nestedSchema: () => this.target.schema,
      made: (owner) => void (pathReader(nestedKey)(owner.$values.source) && this.storeOf(owner)),
      received: (owner, row, askedAt) => this.#stores.get(owner)?.received(row, askedAt),
      nested: (owner) =>
        this.storeOf(owner).nested(
          false,
          (member) => this.opposite && this.opposite.#stores.get(member)?.joined.delete(owner),
        ),
    };
  }

  #changed(owner: Model, member: Model, hasJoined: boolean): void {
    this.storeOf(owner).joined[hasJoined ? 'add' : 'delete'](member);
    if (this.#isMirroring || !this.opposite) return;
    const { opposite } = this;
    const { store } = opposite.storeOf(member);
    // The other store may hold the same row as a record of its own.
    const twin = store.collection.stateOf(owner) === LIVE ? owner : store.getById(owner.id);
    opposite.#isMirroring = true;
    try {
      if (hasJoined && !twin) store.add(owner);
      else if (!hasJoined && twin) store.remove(twin);
    } finally {
      opposite.#isMirroring = false;
    }
  }
}
