// Carries keys, records and unsynced work over from a store's old table to the rows that replace it.
import { plainText } from '../../values/display.js';
import { sameCell } from '../fields/field.js';
import type { Model } from '../model/model.js';
import { readKey, type Row } from '../../values/own-keys.js';
import { canonical } from '../table/hash-index.js';
import { GONE, HELD, LIVE, REMOVED, type Table } from '../table/table.js';

export interface Arrival {
  /** When the rows were asked for. Whatever was written since then is newer than they are. */
  askedAt: number;
  /** Whether unsynced changes outlive the old rows. */
  keepEdits: boolean;
  /** Whether the rows answer another question than the old ones, so that an absent row may still exist. */
  isOtherQuery: boolean;
  /** Whether the rows are only some of the server's, so that an absent row may be on another page. */
  isPartial?: boolean;
  /** Whether something, such as a selection, refers to the key. */
  isReferred(key: number): boolean;
  staysShown(record: Model): boolean;
  /** The key under which rows may echo the temporary id of a create. */
  clientIdProperty?: string;
  /** Whether a slot's row is new. Default: all are. */
  isFresh?(slot: number): boolean;
  /** The key of the first new row, if keys have been set aside for them. */
  firstKey?: number;
  /** Takes the place of comparing all the rows. */
  pair?(old: Table, next: Table, arrival: Arrival): Pairing;
}

export interface Pairing {
  /** The only old slots that matter, in their natural order. */
  inUse: number[];
  /** For a new slot, the old one of the same record. */
  matches: Map<number, number>;
}

/** Records that were passed in place of rows, by their slots in the new table. */
type Given = ReadonlyMap<number, Model>;

export function sameRow(a: object, b: object): boolean {
  if (a === b) return true;
  const keys = Object.keys(a);
  return (
    keys.every((key) => {
      if ((a as Row)[key] === (b as Row)[key]) return true;
      const [first, second] = [readKey(a, key), readKey(b, key)];
      return sameCell(first, second) || (typeof first === 'object' && plainText(first) === plainText(second));
    }) && keys.length === Object.keys(b).length
  );
}

/** For each new slot, the old slot of the same record, or -1. */
function match(old: Table, next: Table, given: Given, arrival: Arrival, taken: Uint8Array): Int32Array {
  const matches = new Int32Array(next.size).fill(-1);
  const [oldIdAt, idAt] = [old.idReader(), next.idReader()];
  const isFree = (slot: number): boolean => {
    if (taken[slot]) return false;
    return old.stateAt(slot) !== GONE || (old.records.get(slot)?.$state.writtenAt ?? 0) > arrival.askedAt;
  };
  const pair = (slot: number, oldSlot: number): void => {
    matches[slot] = oldSlot;
    taken[oldSlot] = 1;
  };

  // Records that their id does not find: the id has been edited, or the reply to their create never came.
  const byStoredId = new Map<unknown, number>();
  const byClientId = new Map<unknown, number>();
  for (const [slot, { $values: values, phantom, $state: state }] of old.records) {
    const { idProperty } = values.schema;
    if (phantom && state.isUnanswered && state.clientId) byClientId.set(state.clientId, slot);
    else if (!phantom && values.before.has(idProperty))
      byStoredId.set(canonical(values.before.get(idProperty)), slot);
  }
  const clientKey = byClientId.size > 0 ? arrival.clientIdProperty : undefined;

  const withoutId: number[] = [];
  let previousId: unknown = null;
  for (const record of given.values()) taken[old.slotOfKey(record.key)] = 1;
  for (let slot = 0; slot < next.size; slot++) {
    if (given.has(slot)) continue;
    const id = idAt(slot);
    let found = byStoredId.size > 0 ? byStoredId.get(canonical(id)) : undefined;
    if (clientKey) found ??= byClientId.get(readKey(next.rowAt(slot), clientKey));
    const inPlace = slot < old.size && isFree(slot);
    if (id === null) {
      if (inPlace && oldIdAt(slot) === null && sameRow(old.rowAt(slot), next.rowAt(slot))) pair(slot, slot);
      else withoutId.push(slot);
      continue;
    }
    // A run of rows with one id is not searched for again, which would take quadratic time.
    found ??= inPlace && oldIdAt(slot) === id ? slot : id === previousId ? -1 : old.slotOfId(id, isFree);
    previousId = id;
    if (found >= 0 && isFree(found)) pair(slot, found);
  }

  // Rows with no id that have moved are known by their content. Only those in use are worth the search.
  const firstValue = (row: object): string => plainText(old.schema.fields[0]?.read(row));
  const sought = new Map<string, Set<number>>();
  for (let slot = 0; slot < old.size && withoutId.length > 0; slot++) {
    if (!isFree(slot) || !(old.records.has(slot) || arrival.isReferred(old.keyAt(slot)))) continue;
    if (oldIdAt(slot) !== null || (old.records.get(slot)?.phantom && arrival.keepEdits)) continue;
    const row = old.rowAt(slot);
    sought.set(firstValue(row), (sought.get(firstValue(row)) ?? new Set()).add(slot));
  }
  for (const slot of sought.size > 0 ? withoutId : []) {
    const row = next.rowAt(slot);
    const candidates = sought.get(firstValue(row));
    let tries = 0;
    for (const candidate of candidates ?? []) {
      if (++tries > 200) break;
      if (!sameRow(old.rowAt(candidate), row)) continue;
      candidates?.delete(candidate);
      pair(slot, candidate);
      break;
    }
  }
  return matches;
}

/** Gives a record the row that was loaded for it. Returns the names of the fields that changed. */
export function refresh(
  record: Model,
  row: object,
  { askedAt, keepEdits }: Pick<Arrival, 'askedAt' | 'keepEdits'>,
): string[] {
  const { $state: state, $values: values } = record;
  if (state.request || state.writtenAt > askedAt) return [];
  if (!keepEdits) values.before.clear();
  if (record.phantom) {
    // The create was applied after all. What has been set since it was sent is an edit of that row.
    const edits = [...values.snapshot()].filter(([name]) => keepEdits && state.editedSinceSent?.has(name));
    record.phantom = false;
    state.settle();
    values.before.clear();
    return [...values.receive(row), ...values.restore(edits)];
  }
  // A field whose write got no answer keeps its value, and the row now tells whether that is an edit.
  for (const name of state.unconfirmed ?? []) if (!values.before.has(name)) values.before.set(name, null);
  state.unconfirmed = undefined;
  const changed = values.receive(row);
  // A removal outlasts a load. Without its failure, autoSync would send it again.
  const isStillRemoved = keepEdits && state.failure?.isRemoval;
  if (!record.dirty && !state.isUnanswered && !isStillRemoved) state.failure = undefined;
  return changed;
}

/** The state in which an old slot that the new rows lack is carried over. */
function fateOf(old: Table, slot: number, arrival: Arrival): number {
  const state = old.stateAt(slot);
  const record = old.records.get(slot);
  if (state === GONE) return GONE;
  if (arrival.keepEdits) {
    if (state === REMOVED) return REMOVED;
    if (record?.phantom || (record?.$state.createdAt ?? 0) > arrival.askedAt) return state;
    if (record && arrival.staysShown(record)) return state;
    if (record?.dirty || record?.$state.request) return HELD;
  }
  const mayExist = state === HELD || (state === LIVE && (arrival.isOtherQuery || arrival.isPartial));
  return mayExist && arrival.isReferred(old.keyAt(slot)) ? HELD : GONE;
}

/** Returns a function to call once the store has switched to `next`, which tells records what changed. */
export function reconcile(old: Table, next: Table, given: Given, arrival: Arrival): () => void {
  for (const [slot, record] of given) next.setRecord(slot, record);
  if (old.size === 0) return () => {};
  const taken = new Uint8Array(old.size);
  const pairing = arrival.pair?.(old, next, arrival);
  const matches = pairing?.matches ?? match(old, next, given, arrival, taken);
  const refreshed: [Model, object, string[]][] = [];
  matches.forEach((oldSlot: number, slot: number) => {
    if (oldSlot < 0) return;
    taken[oldSlot] = 1;
    const state = old.stateAt(oldSlot);
    if (state === GONE || (state === REMOVED && arrival.keepEdits)) next.setState(slot, state);
    const record = old.records.get(oldSlot);
    if (!record) return next.setKey(slot, old.keyAt(oldSlot));
    const row = next.rowAt(slot);
    if (arrival.isFresh?.(slot) ?? true) refreshed.push([record, row, refresh(record, row, arrival)]);
    next.setRecord(slot, record);
  });

  const loaded = next.size;
  const leading: number[] = [];
  let isAtTop = true;
  for (const state of [LIVE, REMOVED, HELD]) {
    for (const oldSlot of pairing?.inUse.filter((slot) => old.stateAt(slot) === state) ??
      old.slotsIn(state)) {
      const fate = taken[oldSlot] ? undefined : fateOf(old, oldSlot, arrival);
      if (fate === GONE && old.records.has(oldSlot)) old.setState(oldSlot, GONE);
      isAtTop &&= fate === LIVE;
      if (fate === undefined || fate === GONE) continue;
      const slot = next.append(old.rowAt(oldSlot), old.keyAt(oldSlot), old.records.get(oldSlot));
      next.setState(slot, fate);
      if (isAtTop) leading.push(slot);
    }
  }
  // New records that were put above the loaded rows stay above them.
  if (loaded > 0 && leading.length > 0) next.move(leading, 0);

  return () => {
    for (const [record, row, changed] of refreshed) {
      if (changed.length > 0) record.$announce(changed);
      for (const link of record.$values.schema.links) link.received?.(record, row, arrival.askedAt);
    }
  };
}
