// Calculated fields. A calculation pulls what it reads, which gives the order and shows its dependencies.
import { report } from '../../events/report.js';
import { DataError } from '../../base/data-error.js';
import { isNothing, valueOf, type Cell, type Field } from '../fields/field.js';
import type { Row } from '../../values/own-keys.js';
import type { Schema } from './schema.js';

class CycleError extends DataError {
  constructor(schema: Schema, trail: readonly Field[], field: Field) {
    const names = [...trail.slice(trail.indexOf(field)), field].map(({ name }) => name).join(' → ');
    super('config', `Model "${schema.name}": calculated fields depend on each other: ${names}.`);
  }
}

/** The fields being calculated now, outermost first. */
let trail: Field[] = [];
let reporting = true;

type Pull = (field: Field) => Cell;

/** The record as a field's function sees it: its values by name, and by `get` as on a record of Ext JS. */
function viewOf(schema: Schema, row: object, read: (name: string) => unknown): Row {
  const view: Row = new Proxy(
    {},
    {
      get(plain, name) {
        if (typeof name !== 'string') return undefined;
        if (schema.declares(name) || Object.hasOwn(row, name)) return read(name);
        if (name in plain) return (plain as Row)[name];
        if (name === 'get') return read;
        if (name === 'getId') return () => read(schema.idProperty);
        return name === 'data' ? view : read(name);
      },
    },
  );
  return view;
}

function calculate(schema: Schema, field: Field, row: object, pull: Pull): Cell {
  if (field.readsRecord) return convertInRecord(schema, field, field.orDefault(field.read(row)), row, pull);
  if (trail.includes(field)) throw new CycleError(schema, trail, field);
  let metMissing = false;
  const data = viewOf(schema, row, (name) => {
    field.depends.add(name);
    const value = valueOf(pull(schema.field(name)));
    metMissing ||= value === null;
    return value;
  });
  trail.push(field);
  try {
    const { config } = field;
    return field.toCell(config.calculate ? config.calculate(data) : config.convert?.(field.read(row), data));
  } catch (error) {
    if (error instanceof CycleError) throw error;
    // `data.name[0]` with no name is a missing result, not a fault.
    if (!metMissing && reporting) report(error);
    return null;
  } finally {
    trail.pop();
  }
}

/** Converts a raw value for a field that `readsRecord`. */
export function convertInRecord(schema: Schema, field: Field, raw: unknown, row: object, pull: Pull): Cell {
  // Such a field may ask for itself, or for one that asks for it, and then gets what came.
  if (trail.includes(field)) return raw ?? null;
  let hasRead = false;
  const data = viewOf(schema, row, (name) => {
    hasRead = true;
    field.depends.add(name);
    return name === field.name ? (raw ?? null) : valueOf(pull(schema.field(name)));
  });
  trail.push(field);
  try {
    if (!field.isMissing(raw)) return field.toCell(raw, data);
    // With no value of its own, it has one only if it makes one of other fields.
    const value = field.config.convert?.(raw, data);
    return hasRead && !isNothing(value) ? value : null;
  } catch {
    return null;
  } finally {
    trail.pop();
  }
}

/** A calculation may read another record, whose fields are no part of its own cycle. */
function withOwnTrail<Result>(work: () => Result): Result {
  const outer = trail;
  trail = [];
  try {
    return work();
  } finally {
    trail = outer;
  }
}

export function cellInRow(schema: Schema, row: object, field: Field): Cell {
  const pull = (next: Field): Cell =>
    next.isComputed ? calculate(schema, next, row, pull) : next.cellIn(row);
  return withOwnTrail(() => pull(field));
}

/**
 * The new cells of the computed fields that the changed ones (default: all) may affect. `inputs` has the raw
 * values that were set on fields which read their record, in place of the row's.
 */
export function rederive(
  schema: Schema,
  row: object,
  cellOf: (field: Field) => Cell,
  changed?: readonly string[],
  inputs?: ReadonlyMap<Field, unknown>,
): Map<Field, Cell> {
  const affected = new Set(changed ?? schema.computed.map(({ name }) => name));
  for (const name of affected) {
    for (const field of schema.computed) if (field.depends.has(name)) affected.add(field.name);
  }
  const results = new Map<Field, Cell>();
  const pull = (field: Field): Cell => {
    const wasJustSet = field.readsRecord && changed?.includes(field.name) && !inputs?.has(field);
    if (!field.isComputed || !affected.has(field.name) || wasJustSet) return cellOf(field);
    if (!results.has(field)) {
      const cell = inputs?.has(field)
        ? convertInRecord(schema, field, inputs.get(field), row, pull)
        : calculate(schema, field, row, pull);
      results.set(field, cell);
    }
    return results.get(field);
  };
  withOwnTrail(() => schema.computed.forEach(pull));
  return results;
}

/** Throws for a cycle that `depends` declares, or that a trial on an empty row runs into. */
export function checkForCycles(schema: Schema): void {
  reporting = false;
  try {
    rederive(schema, {}, (field) => field.cellIn({}));
  } finally {
    reporting = true;
  }
  const cleared = new Set<Field>();
  const visit = (field: Field, path: Field[]): void => {
    if (path.includes(field)) throw new CycleError(schema, path, field);
    if (cleared.has(field) || !field.derived) return;
    for (const name of field.depends) visit(schema.field(name), [...path, field]);
    cleared.add(field);
  };
  for (const field of schema.computed) visit(field, []);
}
