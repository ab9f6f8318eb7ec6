// What the editors, the clipboard and the fill handle share: who may change a cell, to what, and how.
import { cellsOf } from '../../../core/data/access/edits.js';
import { sameCell, valueOf, type Cell } from '../../../core/data/fields/field.js';
import type { Model } from '../../../core/data/model/model.js';
import { fire } from '../../../core/element/fire.js';
import { report } from '../../../core/events/report.js';
import type { GridColumn, GridContext } from '../kernel/index.js';
import type { EditSource } from '../../../core/element/edit-events.js';
import { editStep, type Change, type Step } from './steps.js';

export interface Edit {
  record: Model;
  /** By field name. */
  values: ReadonlyMap<string, unknown>;
}

/** -1 if the record is not shown. With `opens`, closed groups round it are opened. */
export function lineOfRecord(grid: GridContext, record: Model, opens = false): number {
  const index = grid.host.store?.indexOf(record) ?? -1;
  if (index < 0) return -1;
  return opens ? grid.lineToShow(index) : grid.lines.lineOf(index);
}

/** `recordOf` is called only for a column that decides by the record. */
export function isEditable(
  grid: GridContext,
  column: GridColumn,
  recordOf: () => Model | undefined,
): boolean {
  const { editor, editable = editor } = column.config;
  if (!grid.host.editing || !column.source || column.source.derived || !editable) return false;
  if (editable === editor || typeof editable !== 'function') return true;
  try {
    const record = recordOf();
    return Boolean(record && editable(record));
  } catch (error) {
    report(error);
    return false;
  }
}

/** Asks the page too. */
export function mayEdit(grid: GridContext, column: GridColumn, record: Model, source: EditSource): boolean {
  return (
    isEditable(grid, column, () => record) &&
    fire(grid.host, 'mu-before-edit', { record, field: column.source?.name ?? '', source })
  );
}

/** A column may show a field as another type. The field then gets the value as that type writes it. */
export function storedValue({ shownAs: field, source }: GridColumn, value: unknown): unknown {
  if (value === null || !field?.type.serialize || field.type === source?.type) return value;
  return field.type.serialize(value, field.config);
}

/** Makes the edits with one `datachanged`, as one step of the history: `step`, or else their own. */
export function applyEdits(grid: GridContext, edits: readonly Edit[], source: EditSource, step?: Step): void {
  const changes: Change[] = [];
  grid.host.store?.batch(() => {
    for (const { record, values } of edits) {
      const given = [...values.keys()];
      const old = cellsOf(record, given);
      record.set(Object.fromEntries(values));
      const now = cellsOf(record, given);
      const differs = (_: unknown, at: number): boolean => !sameCell(old[at], now[at]);
      const names = given.filter(differs);
      if (names.length > 0 || step)
        changes.push({ record, names, before: old.filter(differs), after: now.filter(differs) });
    }
  });
  if (changes.length === 0) return;
  grid.tell('changed', step ?? editStep(changes));
  for (const { record, names, before, after } of changes) {
    const named = (cells: Cell[]): Record<string, unknown> =>
      Object.fromEntries(names.map((name, at) => [name, valueOf(cells[at])]));
    fire(grid.host, 'mu-edit', { record, values: named(after), oldValues: named(before), source });
  }
}
