import type { Accessors, AssociationsConfig } from './associations/config.js';
import { declareAssociations } from './associations/declare.js';
import { checkOptions, optionNames } from '../base/check-options.js';
import { DataError } from '../base/data-error.js';
import type { FieldTypes } from './fields/field-types.js';
import { readerIdOf } from './formats/reader-id.js';
import { toProxy, type ProxyConfig } from './proxies/proxy.js';
import { checkForCycles } from './model/derive.js';
import { modelWatchers, models } from './model/model-registry.js';
import { validatorsByField, type ModelValidators } from './model/model-validators.js';
import { Model, modelFor, type ModelClass } from './model/model.js';
import { checkFields, type FieldSpec } from './model/schema.js';
import { modelProxies } from './writes/model-proxy.js';
import { persistentSchema } from './writes/persistence.js';

export interface ModelConfig extends AssociationsConfig {
  /** The model whose fields, validators, associations and proxy this one starts from. */
  extend?: ModelClass<Model<object>> | string;
  fields?: readonly FieldSpec[];
  /** Default: that of the proxy's reader, or else `id`. */
  idProperty?: string;
  /** The key under which a create sends a temporary id, and the server echoes it. */
  clientIdProperty?: string;
  /** Validators by the name of their field, or a list of `{ type, field }`, or one of those. */
  validators?: ModelValidators;
  /** The name that Ext JS 4 has for `validators`. */
  validations?: ModelValidators;
  proxy?: ProxyConfig | string;
}

const OPTIONS = optionNames<ModelConfig>({
  extend: true,
  fields: true,
  idProperty: true,
  clientIdProperty: true,
  validators: true,
  validations: true,
  proxy: true,
  associations: true,
  hasMany: true,
  belongsTo: true,
  hasOne: true,
  manyToMany: true,
});

/** Any other function in a config is a method of the records, unless they have such a member already. */
function addMethods(model: ModelClass, config: ModelConfig): string[] {
  const record = new Model();
  const methods = Object.entries(config).filter(
    ([name, value]) => typeof value === 'function' && !OPTIONS.includes(name) && !(name in record),
  );
  for (const [name, value] of methods)
    Object.defineProperty(model.prototype, name, { value, configurable: true, writable: true });
  return methods.map(([name]) => name);
}

function parentOf({ extend }: ModelConfig): ModelClass | undefined {
  if (extend === 'Ext.data.Model') return models.get(extend);
  return typeof extend === 'string' ? models.need(extend) : (extend as ModelClass | undefined);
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
  const parent = parentOf(config);
  const base = parent?.schema;
  const proxy = config.proxy ?? (base && modelProxies.get(base));
  const schema = persistentSchema(name, proxy ? toProxy(proxy) : undefined);
  schema.base = base;
  schema.idProperty = config.idProperty ?? readerIdOf(config.proxy) ?? base?.idProperty ?? 'id';
  schema.clientIdProperty = config.clientIdProperty ?? base?.clientIdProperty;
  checkFields(`Model "${name}"`, config.fields);
  schema.setFields([...(base?.fields.map((field) => field.config) ?? []), ...(config.fields ?? [])]);
  for (const [field, validators] of [
    ...(base?.validators ?? []),
    ...validatorsByField(config.validators, schema),
    ...validatorsByField(config.validations, schema),
  ]) {
    schema.validators.set(field, [...(schema.validators.get(field) ?? []), ...validators]);
  }
  checkForCycles(schema);

  const model = modelFor(schema, parent);
  models.set(name, model);
  declareAssociations(model, config);
  checkOptions(`Model "${name}"`, config, [...OPTIONS, ...addMethods(model, config)]);
  for (const watcher of [...modelWatchers]) watcher();
  return model;
}
