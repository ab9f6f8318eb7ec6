import { DataError } from '../../base/data-error.js';
import { Model, type Id } from '../model/model.js';
import { receivePartialRow } from '../model/partial-row.js';
import { isObject } from '../../values/own-keys.js';
import { pathReader } from '../../values/path.js';
import { sameId } from '../table/hash-index.js';
import { proxyOf } from '../writes/model-proxy.js';
import { readForEditing } from '../writes/writing.js';
import type { GetterOptions } from './config.js';
import type { ForeignKey } from './foreign-key.js';

/** Finds the record that a foreign key refers to: known already, nested in the child's row, or loaded. */
export class ParentReader {
  readonly #key: ForeignKey;
  readonly #loading = new WeakMap<Model, { value: unknown; parent: Promise<Model> }>();

  constructor(key: ForeignKey) {
    this.#key = key;
  }

  async get(child: Model, { reload, ...options }: GetterOptions = {}): Promise<Model | null> {
    const key = this.#key;
    const known = key.knownParent(child) ?? this.#nested(child);
    const value = child.get(key.field) ?? known?.get(key.primaryKey) ?? null;
    if ((known && !reload) || value === null) return known ?? null;
    let loading = this.#loading.get(child);
    if (!loading || !sameId(loading.value, value)) {
      loading = {
        value,
        parent: this.#load(value as Id, options).finally(() => this.#loading.delete(child)),
      };
      this.#loading.set(child, loading);
    }
    const parent = await loading.parent;
    if (known) this.#refresh(known, parent.$values.source);
    else if (sameId(child.get(key.field), value) && !key.knownParent(child)) key.remember(child, parent);
    return known ?? parent;
  }

  /** A row for the child has come, which may nest a newer one for its parent. */
  received(child: Model, childRow: object): void {
    const known = this.#key.knownParent(child);
    const row = this.#rowIn(childRow);
    if (known && row && sameId(known.get(this.#key.primaryKey), this.#keyIn(row))) this.#refresh(known, row);
  }

  #refresh(parent: Model, row: object): void {
    if (!parent.$state.request) parent.$announce(receivePartialRow(parent.$values, row));
  }

  #rowIn(childRow: object): object | undefined {
    const { parentKey } = this.#key;
    const row = parentKey === undefined ? undefined : pathReader(parentKey)(childRow);
    return isObject(row) ? row : undefined;
  }

  #keyIn(row: object): unknown {
    const { schema } = this.#key.parent;
    return schema.cellIn(row, schema.field(this.#key.primaryKey));
  }

  #nested(child: Model): Model | undefined {
    const key = this.#key;
    const row = this.#rowIn(child.$values.source);
    if (!row) return undefined;
    const value = child.get(key.field);
    const parent = row instanceof Model ? row : key.parent.fromRow(row);
    const isStale =
      value === null ? child.$values.before.has(key.field) : !sameId(value, parent.get(key.primaryKey));
    if (isStale) return undefined;
    key.remember(child, parent);
    return parent;
  }

  async #load(value: Id, options: GetterOptions): Promise<Model> {
    const { parent: model, primaryKey } = this.#key;
    if (primaryKey === model.idProperty) return model.load(value, options);
    const filters = [{ property: primaryKey, value, exactMatch: true }];
    const { rows } = await readForEditing(proxyOf(model.schema), { ...options, model, filters });
    const row = rows.find((each) => sameId(this.#keyIn(each), value));
    if (row) return model.fromRow(row);
    throw new DataError(
      'not-found',
      `Model "${model.name}": there is no record whose ${primaryKey} is ${value}.`,
    );
  }
}
