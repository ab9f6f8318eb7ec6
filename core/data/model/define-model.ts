import type { Accessors, AssociationsConfig } from '../associations/config.js';
import { declareAssociations } from '../associations/declare.js';
import { DataError } from '../data-error.js';
import type { FieldTypes } from '../fields/field-types.js';
import type { ValidatorConfig } from '../fields/validators.js';
import { listOf } from '../own-keys.js';
import { toProxy, type ProxyConfig } from '../proxies/proxy.js';
import { checkForCycles } from './derive.js';
import { modelWatchers, models } from './model-registry.js';
import { modelFor, type Model, type ModelClass } from './model.js';
import { Schema, type FieldSpec } from './schema.js';

export interface ModelConfig extends AssociationsConfig {
  /** The model whose fields, validators, associations and proxy this one starts from. */
  extend?: ModelClass<Model<object>> | string;
  fields?: readonly FieldSpec[];
  /** Default: `id`. */
  idProperty?: string;
  /** The key under which a create sends a temporary id, and the server echoes it. */
  clientIdProperty?: string;
  validators?: Record<string, ValidatorConfig | readonly ValidatorConfig[]>;
  proxy?: ProxyConfig | string;
}

type ValueOf<Spec> = Spec extends { calculate: (...args: never[]) => infer Value }
  ? Value
  : Spec extends { convert: (...args: never[]) => infer Value }
    ? Exclude<Value, undefined>
    : Spec extends { type: infer Type extends keyof FieldTypes }
      ? FieldTypes[Type]
      : unknown;

type NameOf<Spec> = Spec extends string
  ? Spec
  : Spec extends { name: infer Name extends string }
    ? Name
    : never;
type OwnData<Config> = Config extends { fields: readonly (infer Spec)[] }
  ? { [Each in Spec as NameOf<Each>]: ValueOf<Each> | null }
  : unknown;
type ParentOf<Config> = Config extends { extend: new () => infer Parent extends Model<object> }
  ? Parent
  : undefined;
type Inherited<Config> = Config extends { extend: string }
  ? Record<string, unknown>
  : ParentOf<Config> extends Model<infer Data>
    ? Omit<Data, keyof OwnData<Config>>
    : Config extends { fields: unknown }
      ? unknown
      : Record<string, unknown>;
type DataOf<Config> = {
  [Name in keyof (Inherited<Config> & OwnData<Config>)]: (Inherited<Config> & OwnData<Config>)[Name];
};
type InheritedMembers<Config> =
  ParentOf<Config> extends Model<object> ? Omit<ParentOf<Config>, keyof Model> : unknown;

/** Defines a model, and returns the class of its records. A later model of the same name takes its place. */
export function defineModel<const Config extends ModelConfig>(
  name: string,
  config?: Config,
): ModelClass<Model<DataOf<Config>> & InheritedMembers<Config> & Accessors<Config>>;
export function defineModel(name: string, config: ModelConfig = {}): unknown {
  if (typeof name !== 'string' || !name)
    throw new DataError('config', 'defineModel() takes a name, then a config.');
  const parent = (typeof config.extend === 'string' ? models.need(config.extend) : config.extend) as
    ModelClass | undefined;
  const base = parent?.schema;
  const schema = new Schema(name);
  schema.base = base;
  schema.idProperty = config.idProperty ?? base?.idProperty ?? 'id';
  schema.clientIdProperty = config.clientIdProperty ?? base?.clientIdProperty;
  const proxy = config.proxy ?? base?.proxy;
  schema.proxy = proxy ? toProxy(proxy) : undefined;
  schema.setFields([...(base?.fields.map((field) => field.config) ?? []), ...(config.fields ?? [])]);
  for (const [field, validators] of [
    ...(base?.validators ?? []),
    ...Object.entries(config.validators ?? {}),
  ]) {
    schema.validators.set(field, [...(schema.validators.get(field) ?? []), ...listOf(validators)]);
  }
  checkForCycles(schema);

  const model = modelFor(schema, parent);
  models.set(name, model);
  declareAssociations(model, config);
  for (const watcher of [...modelWatchers]) watcher();
  return model;
}
