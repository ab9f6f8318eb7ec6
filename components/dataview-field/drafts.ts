import { allRecords, draftStoreOf, forgetRecords } from '../../core/data/access/draft-stores.js';
import { differences, draftOf } from '../../core/data/access/drafts.js';
import { sourceOf } from '../../core/data/access/list-source.js';
import { Unreadable } from '../../core/data/fields/field.js';
import { recordToRow } from '../../core/data/formats/record-row.js';
import { Model, type ModelClass } from '../../core/data/model/model.js';
import type { Row } from '../../core/values/own-keys.js';
import type { Store } from '../../core/data/store/store.js';

/** A working copy of a list of records. Nothing reaches the originals until `applyTo`. */
export class Drafts {
  readonly store: Store;
  #data: { version: number; rows: Row[] } | undefined;
  #pristine: readonly Model[] = [];
  /** By a draft's key: the record that it stands for, and the draft as it was when the two last agreed. */
  readonly #links = new Map<number, { original: Model; agreed: Model; isTakenOut?: boolean }>();

  constructor(model: ModelClass | undefined) {
    this.store = draftStoreOf(model);
  }

  get records(): Model[] {
    return allRecords(this.store);
  }

  /** The same array for as long as nothing changes, so that a framework may write it back. */
  get data(): Row[] {
    const { version } = sourceOf(this.store);
    if (this.#data?.version !== version)
      this.#data = { version, rows: this.records.map(({ data }) => ({ ...data })) };
    return this.#data.rows;
  }

  get dirty(): boolean {
    const { records } = this;
    const pristine = this.#pristine;
    return (
      records.length !== pristine.length ||
      records.some(
        (record, at) =>
          differences(record, pristine[at]).length + differences(pristine[at], record).length > 0,
      )
    );
  }

  /** As a server receives them. A new one has no id. */
  get rows(): Row[] {
    const loaded = new Set(this.#pristine.map(({ key }) => key));
    return this.records.map((record) => {
      // A row of a plain list may have come from the server without an id.
      const sent = Object.assign(draftOf(record), { phantom: !loaded.has(record.key) });
      return recordToRow(sent, 'update', { writer: { writeAllFields: true } }, 1);
    });
  }

  /** Starts again from the records of an association. */
  copy(originals: readonly Model[]): void {
    this.#links.clear();
    for (const original of originals) this.#links.set(original.key, { original, agreed: draftOf(original) });
    this.show(originals);
    this.settle();
  }

  /** Starts again from drafts that were made before their model was known. */
  convert(other: Drafts): void {
    this.show(other.#pristine.map(({ data }) => data));
    this.settle();
    if (other.dirty) this.show(other.data);
  }

  /** Takes records or plain rows in place of the drafts. */
  show(items: readonly object[]): void {
    const { store } = this;
    // Emptied first, because a load would keep the old record for a row with the same id.
    store.batch(() => {
      forgetRecords(store);
      const records = store.add(
        items.map((item) => (item instanceof Model ? draftOf(item) : item)) as Model[],
      );
      records.forEach((record, at) => items[at] instanceof Model || (record.phantom = record.id === null));
    });
  }

  /** Makes the drafts as they are the ones that `reset` goes back to. */
  settle(): void {
    this.#pristine = this.records.map(draftOf);
  }

  reset(): void {
    this.show(this.#pristine);
  }

  /** Makes in the association the adds, edits and deletes made here. Changes made to it meanwhile stay. */
  applyTo(target: Store): void {
    const links = this.#links;
    const kept = new Set<Model>();
    target.batch(() => {
      this.records.forEach((draft, index) => {
        const link =
          links.get(draft.key) ??
          [...links.values()].find(({ original }) => draft.id !== null && original.id === draft.id);
        const original = link?.original ?? draftOf(draft);
        if (!link || link.isTakenOut) target.insert(index, original);
        const edits = link
          ? differences(draft, link.agreed).filter(([name]) => name !== target.model.idProperty)
          : [];
        original.set(
          Object.fromEntries(
            edits.map(([name, cell]) => [name, cell instanceof Unreadable ? cell.raw : cell]),
          ),
        );
        for (const [key, each] of links) if (each === link) links.delete(key);
        links.set(draft.key, { original, agreed: draftOf(draft) });
        kept.add(original);
      });
      for (const link of links.values()) {
        if (!kept.has(link.original) && target.remove(link.original).length > 0) link.isTakenOut = true;
      }
    });
  }
}
