import { wordsIn } from '../../language/words.js';
import { DataError } from '../../base/data-error.js';
import { valueOf, type Cell, type Field } from '../fields/field.js';
import { isObject, writeKey, type Row } from '../../values/own-keys.js';
import { reserveKeys } from './keys.js';
import type { Id, RequestOptions } from './persistence.js';
import { Schema } from './schema.js';
import { SyncState } from './sync-state.js';
import { validateRecord, type Validation } from './validation.js';
import { Values } from './values.js';

export type { Id };
export type UpdateOperation = 'edit' | 'commit' | 'reject';

/** What `set` takes for a field: its value, or raw text for the field to convert. */
export type Input<Value> = Value | string | null;
export type Inputs<Data> = { [Name in keyof Data]?: Input<Data[Name]> };

/** A store that holds a record. */
export interface RecordOwner {
  /** Values changed. Called at once, also in the middle of an edit. */
  touched(record: Model, names: readonly string[]): void;
  /** A change is complete and may be announced. */
  updated(record: Model, names: readonly string[], operation: UpdateOperation): void;
  created(record: Model): void;
  /** The server has taken an update, in which those fields changed. */
  saved(names: readonly string[]): void;
  erased(record: Model): void;
  hasTwin(record: Model, field: Field): boolean;
}

export interface ModelClass<Instance extends Model<object> = Model> {
  new (data?: Inputs<Instance['data']>): Instance;
  readonly name: string;
  readonly idProperty: string;
  /** Reads one record through the model's proxy. */
  load(id: Id, options?: RequestOptions): Promise<Instance>;
  /** @internal */
  readonly schema: Schema;
  /** @internal */
  fromRow(row: object, key?: number): Instance;
}

declare module '../fields/validators.js' {
  interface Validated {
    record: Model;
  }
}

/** The key for the record being made from a loaded row. A subclass's constructor need not pass it on. */
let loadedKey: number | undefined;

/** A record. `defineModel` makes its subclasses. */
export class Model<Data extends object = Row> {
  /** @internal */
  static schema = new Schema('Model');

  static get idProperty(): string {
    return this.schema.idProperty;
  }

  static load(id: Id, options?: RequestOptions): Promise<Model> {
    return this.schema.persistence.load(this, id, options);
  }

  /** @internal */
  static fromRow(row: object, key = reserveKeys(1)): Model {
    loadedKey = key;
    return new this(row as Row);
  }

  /** The record's identity on this page. It never changes, unlike `id`. */
  readonly key: number;
  /** Whether the record is new: not yet created through a proxy, or committed. */
  phantom: boolean;
  /** @internal */
  readonly $values: Values;
  /** @internal Goes up with every change, so that a view knows when to draw the record again. */
  $revision = 0;
  /** @internal */
  $owners: readonly RecordOwner[] = [];
  /** @internal Called after every change, whether or not the record is in a store. */
  $watchers: Set<() => void> | undefined;
  #state: SyncState | undefined;
  /** Inside `beginEdit`: what each field changed so far held, and whether that was an edit itself. */
  #draft: Map<string, { cell: Cell; wasEdited: boolean }> | undefined;
  #draftDepth = 0;

  constructor(data: Inputs<Data> = {}) {
    const { schema } = this.constructor as ModelClass;
    const key = loadedKey;
    loadedKey = undefined;
    if (!isObject(data)) throw new TypeError(`Model "${schema.name}": a record is made from an object.`);
    this.key = key ?? reserveKeys(1);
    this.$values = new Values(schema, data);
    if (key === undefined) this.$values.fillDefaults();
    this.phantom = key === undefined && this.id === null;
    if (key === undefined) for (const link of schema.links) link.made?.(this as Model);
  }

  /** Keeps reactive frameworks from wrapping the instance in a Proxy, which private fields refuse. */
  get [Symbol.toStringTag](): string {
    return 'Model';
  }

  /** @internal Made when first asked for, as most records are never written. */
  get $state(): SyncState {
    return (this.#state ??= new SyncState());
  }

  /** The value of the model's `idProperty`; `null` until the record has one. */
  get id(): Id | null {
    return this.#read(this.$values.schema.idProperty) as Id | null;
  }

  /** The present values. Change them with `set`. */
  get data(): Readonly<Data> {
    return this.$values.data as Data;
  }

  get dirty(): boolean {
    return this.$values.before.size > 0 || this.#state?.unconfirmed !== undefined;
  }

  /** The committed value of each field that has been changed. */
  get modified(): Partial<Data> {
    const modified = {};
    for (const [name, cell] of this.$values.before) writeKey(modified, name, valueOf(cell));
    return modified;
  }

  /** Why the record's last write failed, until it is edited, rejected or written. */
  get error(): DataError | null {
    return this.#state?.failure?.error ?? null;
  }

  get<Name extends keyof Data & string>(name: Name): Data[Name] {
    return this.#read(name) as Data[Name];
  }

  set<Name extends keyof Data & string>(name: Name, value: Input<Data[Name]>): void;
  set(values: Inputs<Data>): void;
  set(nameOrValues: string | object, value?: unknown): void {
    const { $values: values } = this;
    const changed: string[] = [];
    if (typeof nameOrValues === 'string') {
      const field = values.schema.field(nameOrValues);
      if (field.derived) {
        throw new DataError(
          'config',
          `Model "${values.schema.name}": "${field.name}" is calculated and cannot be set.`,
        );
      }
      const cell = values.toCell(field, value);
      if (this.#draft) this.#noteInDraft(field);
      values.track(field, cell, changed);
    } else {
      const cells: [Field, Cell][] = [];
      for (const name of Object.keys(nameOrValues)) {
        const field = values.schema.field(name);
        // Calculated fields among many values are passed over, so that `set(other.data)` works.
        if (!field.derived) cells.push([field, values.toCell(field, (nameOrValues as Row)[name])]);
      }
      for (const [field, cell] of cells) {
        this.#noteInDraft(field);
        values.track(field, cell, changed);
      }
    }
    if (changed.length === 0) return;
    if (values.schema.computed.length > 0) values.follow(changed);
    this.#state?.edited(changed, this.phantom);
    this.$announce(changed, this.#draft ? undefined : 'edit');
  }

  /** Holds back `update` events until `endEdit`, and lets `cancelEdit` undo what is set meanwhile. */
  beginEdit(): void {
    this.#draft ??= new Map();
    this.#draftDepth++;
  }

  endEdit(): void {
    if (!this.#draft || --this.#draftDepth > 0) return;
    const changed = this.$values.differingFrom([...this.#draft].map(([name, { cell }]) => [name, cell]));
    this.#closeDraft();
    if (changed.length > 0) for (const owner of this.$owners) owner.updated(this as Model, changed, 'edit');
  }

  cancelEdit(): void {
    const { before } = this.$values;
    const cells = Array.from(this.#draft ?? [], ([name, { cell, wasEdited }]): [string, Cell] => [
      name,
      // A reload may have moved the committed value since the edit began.
      !wasEdited && before.has(name) ? before.get(name) : cell,
    ]);
    this.#closeDraft();
    this.$announce(this.$values.restore(cells));
  }

  /** Takes the present values as the committed ones. The record is no longer new. */
  commit(): void {
    const names = [...this.$values.before.keys()];
    if (!this.dirty && !this.phantom) return;
    this.#closeDraft();
    this.$values.before.clear();
    this.$state.settle();
    this.phantom = false;
    this.$announce(names, 'commit');
  }

  /** Goes back to the committed values. */
  reject(): void {
    if (!this.dirty) return;
    this.#closeDraft();
    const names = this.$values.restore(this.$values.before);
    this.$values.before.clear();
    if (!this.phantom) this.$state.settle();
    this.$announce(names, 'reject');
  }

  /** A new record with the same values and no id, or with the id given. It is in no store. */
  copy(id: Id | null = null): this {
    const { schema } = this.$values;
    const copy = new (this.constructor as ModelClass)();
    const cells = this.$values.snapshot();
    for (const [name, cell] of cells) if (Array.isArray(cell)) cells.set(name, [...cell]);
    if (id !== null || cells.has(schema.idProperty)) {
      cells.set(schema.idProperty, schema.field(schema.idProperty).toCell(id));
    }
    copy.$values.takeInputs(this.$values);
    copy.$values.restore(cells);
    copy.$values.before.clear();
    copy.phantom = true;
    return copy as Model<object> as this;
  }

  /** The messages are in English, or in `lang` if that has been loaded or defined. */
  validate(lang = 'en'): Validation {
    return validateRecord(this as Model, wordsIn(lang, lang));
  }

  /** Creates or updates the record through its store's proxy, or else its model's. */
  async save(options?: RequestOptions): Promise<this> {
    await this.$values.schema.persistence.save(this as Model, options);
    return this;
  }

  /** Destroys the record through the proxy, then takes it out of its stores. */
  erase(options?: RequestOptions): Promise<void> {
    return this.$values.schema.persistence.erase(this as Model, options);
  }

  toJSON(): Data {
    return this.data;
  }

  /** @internal Tells stores and associations of a change. With no `operation`, no event follows. */
  $announce(names: readonly string[], operation?: UpdateOperation): void {
    const record = this as Model;
    this.$revision++;
    this.$watchers?.forEach((watcher) => watcher());
    for (const owner of this.$owners) owner.touched(record, names);
    for (const link of this.$values.schema.links) link.changed?.(record, names);
    if (operation) for (const owner of this.$owners) owner.updated(record, names, operation);
  }

  #noteInDraft(field: Field): void {
    const { $values: values } = this;
    if (this.#draft && !this.#draft.has(field.name))
      this.#draft.set(field.name, { cell: values.cell(field), wasEdited: values.before.has(field.name) });
  }

  #read(name: string): unknown {
    return valueOf(this.$values.cell(this.$values.schema.field(name)));
  }

  #closeDraft(): void {
    this.#draft = undefined;
    this.#draftDepth = 0;
  }
}

/** @internal A subclass of `parent` for the schema. */
export function modelFor(schema: Schema, parent: ModelClass = Model): ModelClass {
  const model = class extends (parent as typeof Model) {
    static override schema = schema;
  };
  return Object.defineProperty(model, 'name', { value: schema.name });
}
