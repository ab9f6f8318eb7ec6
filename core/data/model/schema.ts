import { Field, type Cell, type FieldConfig } from '../fields/field.js';
import { checkFieldOptions } from '../fields/field-options.js';
import { fieldTypes } from '../fields/field-types.js';
import type { ValidatorConfig } from '../fields/validators.js';
import { cellInRow } from './derive.js';
import type { Model, ModelClass } from './model.js';
import type { Persistence } from './persistence.js';

export type FieldSpec = string | FieldConfig;

export interface Nested {
  records: readonly Model[];
  single: boolean;
  /** Whether saved records have joined or left. */
  hasNewMembers: boolean;
  /** To call once a write has carried them. */
  written(): void;
}

/** How an association takes part in the life of a record. */
export interface Link {
  /** The key of a row that holds nested data, which is not one of the record's values. */
  nestedKey: string | undefined;
  /** Whether the nested records may belong to other owners too. */
  sharesRecords?: boolean;
  /** The schema of the rows under `nestedKey`. */
  nestedSchema?(): Schema | undefined;
  /** The record has been made with `new`. */
  made?(record: Model): void;
  /** A row for the record came from a proxy. `askedAt` is when, for a row from a load. */
  received?(record: Model, row: object, askedAt?: number): void;
  changed?(record: Model, names: readonly string[]): void;
  /** The associated records that a nested write carries, if they are loaded. */
  nested?(record: Model): Nested | undefined;
  /** An unsaved record whose id this one needs before it can be written. */
  waitsFor?(record: Model): Model | undefined;
  /** Erases the records that cannot outlive this one. `batch` has those that go in one request with it. */
  beforeErase?(record: Model, batch?: ReadonlySet<Model>): Promise<void>;
  afterErase?(record: Model): Promise<void>;
}

export const toFieldConfig = (spec: FieldSpec): FieldConfig =>
  typeof spec === 'string' ? { name: spec } : spec;

/** Warns of the options that are not understood in fields that a user declares. */
export function checkFields(owner: string, specs: readonly FieldSpec[] = []): void {
  for (const config of specs.map(toFieldConfig)) {
    const type = fieldTypes.need(config.type ?? 'auto');
    checkFieldOptions(`${owner}, field "${config.name ?? ''}"`, config, type, fieldTypes.need(type.base));
  }
}

/** All that the records of one model share. */
export class Schema {
  fields: readonly Field[] = [];
  /** The fields whose values depend on others. */
  computed: readonly Field[] = [];
  /** Goes up when the fields change. */
  version = 0;
  /** False while the fields are inferred from the rows. */
  declaresAll = true;
  idProperty = 'id';
  clientIdProperty: string | undefined;
  /** Given by whoever makes a class for the schema. */
  persistence!: Persistence<ModelClass, Model>;
  readonly validators = new Map<string, readonly ValidatorConfig[]>();
  /** The paths into nested objects that a grid shows as columns. */
  readonly members = new Map<string, Field>();
  /** The schema of the model that this one extends. */
  base: Schema | undefined;
  readonly #ownLinks = new Map<string, Link>();
  #links: readonly Link[] = [];
  #declared = new Map<string, Field>();
  #sourceKeys = new Set<string | undefined>();
  readonly #undeclared = new Map<string, Field>();

  constructor(readonly name: string) {}

  get links(): readonly Link[] {
    return this.base ? [...this.base.links, ...this.#links] : this.#links;
  }

  /** The keys of a row that hold associated records. */
  get nestedKeys(): string[] {
    return this.links.flatMap(({ nestedKey }) => nestedKey ?? []);
  }

  /** Adds a link, in place of one with the same name. */
  setLink(name: string, link: Link): void {
    this.#links = [...this.#ownLinks.set(name, link).values()];
  }

  /** Sets the fields. Of two with one name, the later takes the place of the earlier. */
  setFields(specs: readonly FieldSpec[]): void {
    const configs = new Map(specs.map(toFieldConfig).map((config) => [config.name, config]));
    this.fields = [...configs.values()].map((config, position) => new Field(config, position));
    this.computed = this.fields.filter((field) => field.isComputed);
    this.#declared = new Map(this.fields.map((field) => [field.name, field]));
    this.#sourceKeys = new Set(this.fields.map((field) => field.sourceKey));
    this.version++;
  }

  /** Adds those of the fields that are not declared yet. */
  addFields(specs: readonly FieldSpec[]): void {
    const missing = specs.map(toFieldConfig).filter(({ name }) => !this.declares(name));
    if (missing.length > 0) this.setFields([...this.fields.map((field) => field.config), ...missing]);
  }

  declares(name: string): boolean {
    return this.#declared.has(name);
  }

  /** Whether a key of a row is kept in the record although no field takes it. */
  isExtraKey(key: string): boolean {
    return !this.#sourceKeys.has(key) && !this.declares(key) && !this.links.some((l) => l.nestedKey === key);
  }

  /** The field of that name. An undeclared name or a path acts as an `auto` field. */
  field(name: string): Field {
    let field = this.#declared.get(name) ?? this.members.get(name) ?? this.#undeclared.get(name);
    if (!field) this.#undeclared.set(name, (field = new Field({ name })));
    return field;
  }

  /** A field's cell in a raw row, with no record made. */
  cellIn(row: object, field: Field): Cell {
    return field.isComputed ? cellInRow(this, row, field) : field.cellIn(row);
  }
}
