import type { Cell } from '../fields/field.js';
import { writerOptions } from '../formats/writer.js';
import type { Model } from '../model/model.js';
import { receivePartialRow } from '../model/partial-row.js';
import type { Link, Nested } from '../model/schema.js';
import { tick } from '../model/sync-state.js';
import { isObject, listOf, readKey, writeKey, type Row } from '../../values/own-keys.js';
import type { ProxyConfig, WriteAction } from '../proxies/proxy.js';
import { Collection } from '../collection/collection.js';
import { matchNested } from './match-replies.js';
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

/** An association as a write carried it. */
interface SentList {
  link: Link;
  key: string;
  receipts: Receipt[];
  rows: Row[];
  written(): void;
  proxy: ProxyConfig;
}

/** What a record held when it was sent, so that its reply leaves later edits alone. */
export class Receipt {
  readonly record: Model;
  readonly #cells: Map<string, Cell>;
  readonly #edited: string[];
  readonly #lock: (record: Model) => unknown;
  readonly #nested: SentList[] = [];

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
      const rows = receipts.map((receipt) =>
        receipt.withNested(proxy, receipt.record.phantom ? 'create' : 'update', toRow, path),
      );
      this.#nested.push({ link, key: link.nestedKey, receipts, rows, written: nested.written, proxy });
      writeKey(row, link.nestedKey, nested.single ? (rows[0] ?? null) : rows);
    }
    return row;
  }

  accept(action: WriteAction, reply: object | undefined): void {
    const { record } = this;
    const { $values: values, $state: state } = record;
    const { unconfirmed = [] } = state;
    state.settle();
    state.writtenAt = tick();
    if (action === 'destroy') {
      state.erased = true;
      return;
    }

    const laterEdits = values.differingFrom(
      [...values.snapshot().keys()].map((name) => [name, this.#sent(name)]),
    );
    values.before.clear();
    for (const name of laterEdits)
      if (values.schema.field(name).persist) values.before.set(name, this.#sent(name));
    const changed = reply ? receivePartialRow(values, reply) : [];
    record.phantom = false;
    if (action === 'create') {
      state.createdAt = state.writtenAt;
      for (const owner of record.$owners) {
        if (owner instanceof Collection) absorbTwin(owner, record);
        owner.created(record);
      }
    } else {
      for (const owner of record.$owners) owner.saved([...this.#edited, ...unconfirmed, ...changed]);
    }
    record.$announce([...new Set([...this.#edited, ...changed])], 'commit');
    this.#acceptNested(reply);
  }

  /** No answer came, so the server may hold what was sent. */
  markUnanswered(action: WriteAction): void {
    const { $state: state } = this.record;
    if (action === 'update') state.unconfirmed = new Set([...(state.unconfirmed ?? []), ...this.#edited]);
    else state.isUnanswered = true;
    for (const { receipts } of this.#nested)
      for (const each of receipts) each.markUnanswered(each.record.phantom ? 'create' : 'update');
  }

  release(): void {
    this.record.$state.request = undefined;
    for (const { receipts } of this.#nested) for (const receipt of receipts) receipt.release();
  }

  #sent(name: string): Cell {
    return this.#cells.get(name) ?? null;
  }

  #acceptNested(reply: object | undefined): void {
    for (const list of this.#nested) this.#acceptList(list, reply && readKey(reply, list.key));
    for (const link of this.record.$values.schema.links) {
      if (reply && !this.#nested.some(({ key }) => key === link.nestedKey))
        link.received?.(this.record, reply);
    }
  }

  #acceptList({ link, key, receipts, rows: sent, written, proxy }: SentList, nested: unknown): void {
    const rows: object[] = listOf(nested).filter(isObject);
    const records = receipts.map(({ record }) => record);
    const matches = matchNested(records, sent, rows, proxy, link.sharesRecords);
    const wasChanged = receipts.map((receipt) => receipt.record.phantom || receipt.#edited.length > 0);
    receipts.forEach((receipt, index) =>
      receipt.accept(receipt.record.phantom ? 'create' : 'update', matches[index].row),
    );
    written();

    // A list of ids is not the records, and some servers answer with just the rows that the write changed.
    const hasRows = rows.length === listOf(nested).length && nested !== undefined && nested !== null;
    const found = matches.filter(({ row }) => row).length;
    const isEcho = found === rows.length && found === records.length;
    const hasOnlyChanges =
      found === rows.length &&
      found > 0 &&
      matches.every(({ row }, index) => wasChanged[index] === Boolean(row));
    if (!hasRows || isEcho || hasOnlyChanges) return;
    // The server has added or left out rows. One with no id can be known again only as its record.
    matches.forEach(({ at, row }, index) => {
      if (row) rows[at] = records[index].id === null ? records[index] : row;
    });
    link.received?.(this.record, { [key]: rows });
  }
}
