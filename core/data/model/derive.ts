// Calculated fields. A calculation pulls what it reads, which gives the order and shows its dependencies.
import { report } from '../../events/report.js';
import { DataError } from '../data-error.js';
import { valueOf, type Cell, type Field } from '../fields/field.js';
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

function calculate(schema: Schema, field: Field, row: object, pull: (field: Field) => Cell): Cell {
  if (trail.includes(field)) throw new CycleError(schema, trail, field);
  let metMissing = false;
  const data = new Proxy(
    {},
    {
      get(_, name) {
        if (typeof name !== 'string') return undefined;
        field.depends.add(name);
        const value = valueOf(pull(schema.field(name)));
        metMissing ||= value === null;
        return value;
      },
    },
  );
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
  const pull = (next: Field): Cell => (next.derived ? calculate(schema, next, row, pull) : next.cellIn(row));
  return withOwnTrail(() => pull(field));
}

/** The new cells of the derived fields that the changed ones (default: all) may affect. */
export function rederive(
  schema: Schema,
  row: object,
  cellOf: (field: Field) => Cell,
  changed?: readonly string[],
): Map<Field, Cell> {
  const affected = new Set(changed ?? schema.derived.map(({ name }) => name));
  for (const name of affected) {
    for (const field of schema.derived) if (field.depends.has(name)) affected.add(field.name);
  }
  const results = new Map<Field, Cell>();
  const pull = (field: Field): Cell => {
    if (!field.derived || !affected.has(field.name)) return cellOf(field);
    if (!results.has(field)) results.set(field, calculate(schema, field, row, pull));
    return results.get(field);
  };
  withOwnTrail(() => schema.derived.forEach(pull));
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
  for (const field of schema.derived) visit(field, []);
}
