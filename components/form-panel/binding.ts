import { draftOf } from '../../core/data/access/drafts.js';
import { cellOf, originalOf, schemaOf } from '../../core/data/access/records.js';
import { parseFormatted } from '../../core/values/date-format.js';
import { rawOf, sameCell, type Cell } from '../../core/data/fields/field.js';
import type { Model, ModelClass } from '../../core/data/model/model.js';
import { writeKey, type Row } from '../../core/values/own-keys.js';
import { parsePath, pathReader, writePath } from '../../core/values/path.js';
import { isDisabled } from '../field-set/disabling.js';
import { ControlFinder } from './control-finder.js';
import { submitFormatOf, type Control, type ModelRules } from './control.js';
import { validatorsFor, wantsEmptyText } from './rules.js';

/** Joins a form's controls, whenever they come, to its record, its model and its loaded data. */
export class Binding {
  record: Model | undefined;
  #model: ModelClass | undefined;
  /** Stands in while there is no record. Made once, as the model's defaults may differ each time. */
  #blank: Model | undefined;
  /** The record with the form's edits, for validators that look at other fields. */
  #draft: Model | undefined;
  /** What has been given since the record was, for controls that come later. */
  #loaded: Row | undefined;
  #assigned: Row = {};
  /** Controls that may differ from the record although they are not dirty. */
  readonly #touched = new Set<string>();
  /** What a control went back to before a record, a load or a submit gave it something else. */
  readonly #firstValues = new WeakMap<Control, Cell>();
  /** What a control was last given, which may say more than it can show, such as `''` and not `null`. */
  readonly #givenCells = new WeakMap<Control, Cell>();
  readonly #finder: ControlFinder;

  constructor(host: Element) {
    this.#finder = new ControlFinder(host, (control) => this.#adopt(control));
  }

  get controls(): Control[] {
    return this.#finder.find();
  }

  /** Those that have a name and are not disabled. */
  get active(): Control[] {
    return this.controls.filter((control) => control.name && !isDisabled(control.element));
  }

  get model(): ModelClass | undefined {
    return (this.record?.constructor as ModelClass | undefined) ?? this.#model;
  }

  set model(model: ModelClass | undefined) {
    this.#model = model;
    this.#draft = this.#blank = undefined;
    for (const control of this.controls) control.obey(this.#rulesFor(control.name));
  }

  get values(): Row {
    const values: Row = {};
    for (const { name, value } of this.controls) if (name) writeKey(values, name, value);
    return values;
  }

  set values(values: Row) {
    const { controls } = this;
    this.#assigned = { ...this.#assigned, ...values };
    for (const control of controls) this.#assign(control, values);
  }

  loadRecord(record: Model | undefined): void {
    const { controls } = this;
    this.record = record;
    this.#draft = this.#loaded = undefined;
    this.#assigned = {};
    this.#touched.clear();
    for (const control of controls) {
      control.obey(this.#rulesFor(control.name));
      // What belonged to the last record, such as a password typed twice, must not pass to this one.
      control.original = undefined;
      this.#givenCells.delete(control);
      if (this.#showRecord(control)) continue;
      if (this.#firstValues.has(control)) control.resetTo(this.#firstValues.get(control));
      else control.reset();
      this.#firstValues.delete(control);
    }
  }

  /** Takes a server's data as the values that `reset` goes back to. */
  loadData(data: Row, dateFormat?: string): void {
    const { controls } = this;
    this.#loaded = { ...this.#loaded, ...data };
    for (const control of controls) this.#showData(control, data, dateFormat);
  }

  /** Makes the present values the ones that `reset` goes back to. */
  settle(): void {
    for (const control of this.controls.filter(({ dirty }) => dirty)) {
      this.#touched.add(control.name);
      if (!control.unreadable) this.#rebase(control, control.value);
    }
  }

  reset(): void {
    this.#assigned = {};
    for (const control of this.controls) control.reset();
  }

  updateRecord(record: Model): void {
    const controls = record === this.record ? this.#edited : this.active;
    if (record === this.record) for (const { name } of controls) this.#touched.add(name);
    record.set(this.#changesFor(record, controls));
    for (const { recordField } of controls) recordField?.updateRecord(record);
  }

  /** Has validators and calculated fields see the values as they are now. */
  recalculate(): void {
    const { record, controls } = this;
    const draft = this.#newDraft();
    draft?.set(this.#changesFor(draft, record ? this.#edited : this.active));
    const old = this.#draft;
    const isSame =
      old &&
      draft &&
      schemaOf(draft).fields.every(
        (field) =>
          // One that is calculated from the clock would never be the same.
          field.derived || sameCell(cellOf(old, field), cellOf(draft, field)),
      );
    if (isSame || old === draft) return;
    this.#draft = draft;
    for (const control of controls) {
      control.judgeWith(draft);
      if (draft && control.modelField?.derived) control.resetTo(cellOf(draft, control.modelField));
    }
  }

  #newDraft(): Model | undefined {
    const base = this.record ?? (this.#blank ??= this.model?.fromRow({}));
    return base && draftOf(base);
  }

  get #edited(): Control[] {
    return this.active.filter(({ dirty, name }) => dirty || this.#touched.has(name));
  }

  #changesFor(record: Model, controls: readonly Control[]): Row {
    const changes: Row = {};
    for (const control of controls) {
      const { name, unreadable, recordField } = control;
      if (unreadable || recordField || !holds(record, name)) continue;
      const isAsGiven = record.key === this.record?.key && !control.dirty && this.#givenCells.has(control);
      let value = isAsGiven ? rawOf(this.#givenCells.get(control)) : control.value;
      if (value === null && !isAsGiven && wantsEmptyText(schemaOf(record), name)) value = '';
      const [root] = parsePath(name);
      if (hasKey(record, name)) writeKey(changes, name, value);
      else {
        if (!Object.hasOwn(changes, root)) writeKey(changes, root, record.get(root));
        writePath(changes, name, value);
      }
    }
    return changes;
  }

  #adopt(control: Control): void {
    control.obey(this.#rulesFor(control.name));
    if (this.record) this.#showRecord(control);
    if (this.#loaded) this.#showData(control, this.#loaded);
    this.#assign(control, this.#assigned);
  }

  #assign(control: Control, values: Row): void {
    const value = control.name ? pathReader(control.name)(values) : undefined;
    if (value !== undefined) control.value = value;
  }

  /** Returns whether the control is one that a record fills. */
  #showRecord(control: Control): boolean {
    const { record } = this;
    const { name, recordField } = control;
    if (recordField) recordField.loadRecord(record);
    else if (!record) this.#rebase(control, null);
    else if (holds(record, name)) {
      const field = schemaOf(record).field(name);
      this.#rebase(control, cellOf(record, field), record.phantom ? undefined : originalOf(record, field));
    } else return false;
    return true;
  }

  #showData(control: Control, data: Row, dateFormat?: string): void {
    const { name, modelField: field, element } = control;
    const raw = field ? field.read(data) : name ? pathReader(name)(data) : undefined;
    if (raw === undefined || field?.derived) return;
    const isDate = field?.type.base === 'date' || element.matches('mu-date-field, [type=date]');
    const format = submitFormatOf(control) ?? (field?.config.dateFormat ? undefined : dateFormat);
    const date = isDate && format && typeof raw === 'string' ? parseFormatted(raw, format) : undefined;
    const cell: Cell = date ?? (field ? field.toCell(raw) : raw);
    this.#touched.add(name);
    this.#rebase(control, cell, raw);
  }

  #rebase(control: Control, cell: Cell, original?: unknown): void {
    if (!control.recordField && !this.#firstValues.has(control)) {
      if (control.dirty) control.reset();
      this.#firstValues.set(control, control.value);
    }
    control.resetTo(cell);
    this.#givenCells.set(control, cell);
    // These are from code, and JSON would write them wrongly or not at all.
    control.original = original instanceof Date || typeof original === 'bigint' ? undefined : original;
  }

  #rulesFor(name: string): ModelRules {
    const schema = this.model?.schema;
    const field = schema?.declares(name) ? schema.field(name) : undefined;
    const validators = validatorsFor(schema, name, () => this.record);
    return { field, validators, draft: this.#draft ?? this.#newDraft() };
  }
}

function hasKey(record: Model, name: string): boolean {
  return schemaOf(record).declares(name) || Object.hasOwn(record.data, name);
}

/** Whether a name is one of the record's values, or a path into one. */
function holds(record: Model, name: string): boolean {
  const [root, ...rest] = parsePath(name);
  if (hasKey(record, name)) return true;
  return rest.length > 0 && hasKey(record, root);
}
