import type { Cell } from '../fields/field.js';
import { writerOptions } from '../formats/writer.js';
import type { Model } from '../model/model.js';
import type { Nested } from '../model/schema.js';
import { tick } from '../model/sync-state.js';
import { isObject, listOf, readKey, writeKey, type Row } from '../../values/own-keys.js';
import type { ProxyConfig, WriteAction } from '../proxies/proxy.js';
import { Collection } from '../collection/collection.js';
import { matchRows } from './match-replies.js';
import { absorbTwin } from './twins.js';

/** The associations that a write of the record carries inside it, to any depth. */
export function nestedIn(record: Model, proxy: ProxyConfig): Nested[] {
  if (record.$values.schema.links.length === 0 || !writerOptions(proxy).writeAssociations) return [];
  const found: Nested[] = [];
  const seen = new Set([record]);
  for (const each of seen) {
    for (const nested of each.$values.schema.links.flatMap((link) => link.nested?.(each) ?? [])) {
      found.push(nested);
      for (const child of nested.records) seen.add(child);
    }
  }
  return found;
}

/** What a record held when it was sent, so that its reply leaves later edits alone. */
export class Receipt {
  readonly record: Model;
  readonly #cells: Map<string, Cell>;
  readonly #edited: string[];
  readonly #lock: (record: Model) => unknown;
  readonly #nested: { key: string; receipts: Receipt[]; written: () => void; proxy: ProxyConfig }[] = [];

  constructor(record: Model, lock: (record: Model) => unknown) {
    this.record = record;
    this.#cells = record.$values.snapshot();
    this.#edited = [...record.$values.before.keys()];
    this.#lock = lock;
    lock(record);
  }

  /** The row to send, with associated records inside it if the writer asks for them. */
  withNested(
    proxy: ProxyConfig,
    action: WriteAction,
    toRow: (record: Model, action: WriteAction) => Row,
    ancestors: readonly Model[] = [],
  ): Row {
    const row = toRow(this.record, action);
    if (action === 'destroy' || !writerOptions(proxy).writeAssociations) return row;
    const path = [...ancestors, this.record];
    for (const link of this.record.$values.schema.links) {
      const nested = link.nested?.(this.record);
      if (!nested || link.nestedKey === undefined) continue;
      const receipts = nested.records
        .filter((child) => !path.includes(child))
        .map((child) => new Receipt(child, this.#lock));
      this.#nested.push({ key: link.nestedKey, receipts, written: nested.written, proxy });
      const rows = receipts.map((receipt) =>
        receipt.withNested(proxy, receipt.record.phantom ? 'create' : 'update', toRow, path),
      );
      writeKey(row, link.nestedKey, nested.single ? (rows[0] ?? null) : rows);
    }
    return row;
  }

  accept(action: WriteAction, reply: object | undefined): void {
    const { record } = this;
    const { $values: values, $state: state } = record;
    state.settle();
    state.writtenAt = tick();
    if (action === 'destroy') return void (state.erased = true);

    const laterEdits = values.differingFrom(
      [...values.snapshot().keys()].map((name) => [name, this.#sent(name)]),
    );
    values.before.clear();
    for (const name of laterEdits)
      if (values.schema.field(name).persist) values.before.set(name, this.#sent(name));
    const changed = reply ? values.receive(reply, { whole: false }) : [];
    record.phantom = false;
    if (action === 'create') {
      state.createdAt = state.writtenAt;
      for (const owner of record.$owners) {
        if (owner instanceof Collection) absorbTwin(owner, record);
        owner.created(record);
      }
    }
    record.$announce([...new Set([...this.#edited, ...changed])], 'commit');
    this.#acceptNested(reply);
  }

  /** No answer came, so the server may hold what was sent. */
  doubt(action: WriteAction): void {
    const { $state: state } = this.record;
    if (action === 'update') state.unconfirmed = new Set([...(state.unconfirmed ?? []), ...this.#edited]);
    else state.inDoubt = true;
    for (const { receipts } of this.#nested)
      for (const each of receipts) each.doubt(each.record.phantom ? 'create' : 'update');
  }

  release(): void {
    this.record.$state.flight = undefined;
    for (const { receipts } of this.#nested) for (const receipt of receipts) receipt.release();
  }

  #sent(name: string): Cell {
    return this.#cells.get(name) ?? null;
  }

  #acceptNested(reply: object | undefined): void {
    for (const { key, receipts, written, proxy } of this.#nested) {
      const rows = listOf(reply && readKey(reply, key)).filter(isObject);
      const replies = matchRows(
        receipts.map(({ record }) => record),
        rows,
        proxy,
      );
      receipts.forEach((receipt, index) =>
        receipt.accept(receipt.record.phantom ? 'create' : 'update', replies[index]),
      );
      written();
    }
    for (const link of this.record.$values.schema.links) {
      if (reply && !this.#nested.some(({ key }) => key === link.nestedKey))
        link.received?.(this.record, reply);
    }
  }
}
