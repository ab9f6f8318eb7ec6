import type { RequestOptions } from '../proxies/proxy.js';
import type { Id, Model } from '../model/model.js';
import type { StoreConfig } from '../store/store-config.js';
import type { Store } from '../store/store.js';

export interface AssociationConfig {
  /** The name of the other model. It may be defined later. */
  model: string;
  /** Names the accessors. Default: the other model's name, in the plural for many. */
  name?: string;
  /** The field that refers. Default: `userId` if the model declares it, otherwise `user_id`. */
  foreignKey?: string;
  /** The field that it refers to. Default: the `idProperty`. */
  primaryKey?: string;
  /** The key that holds the other side in nested data. Default: `name`. */
  associationKey?: string;
  /** The same as `name`. */
  role?: string;
}

export interface ToOneConfig extends AssociationConfig {
  /** Takes the place of `get<Name>`. */
  getterName?: string;
  /** Takes the place of `set<Name>`. */
  setterName?: string;
}

export interface ToManyConfig extends AssociationConfig {
  /** Whether the store loads when it is first asked for, if it has no nested data. Default: true. */
  autoLoad?: boolean;
  /** Filter the load by this property, with the value of the owner's field of the same name. */
  filterProperty?: string;
  /** What a sync does with a record removed from the store. Default for `hasMany`: `destroy`. */
  onRemove?: 'destroy' | 'unlink';
  storeConfig?: Omit<StoreConfig, 'model' | 'fields' | 'data'>;
}

type Declared<Config> = string | Config | readonly (string | Config)[];

/** An association that says which kind it is. */
export type TypedAssociation =
  (ToManyConfig & { type: 'hasMany' | 'manyToMany' }) | (ToOneConfig & { type: 'belongsTo' | 'hasOne' });

export interface AssociationsConfig {
  /** Associations of any kind, each with its `type`. */
  associations?: TypedAssociation | readonly TypedAssociation[];
  hasMany?: Declared<ToManyConfig>;
  belongsTo?: Declared<ToOneConfig>;
  hasOne?: Declared<ToOneConfig>;
  manyToMany?: Declared<ToManyConfig>;
}

export interface GetterOptions extends RequestOptions {
  /** Load the record even if it is known. */
  reload?: boolean;
}

/** The records of models by name. Add yours, and the accessors of associations give records of those types. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Models {}

// What follows gives generated accessors their types, by the rules of names.ts.

type Plural<Name extends string> = Name extends `${infer Stem}${'erson'}`
  ? `${Stem}eople`
  : Name extends `${string}hild`
    ? `${Name}ren`
    : Name extends `${string}${'s' | 'x' | 'z' | 'ch' | 'sh'}`
      ? `${Name}es`
      : Name extends `${string}${'a' | 'e' | 'i' | 'o' | 'u'}y`
        ? `${Name}s`
        : Name extends `${infer Stem}y`
          ? `${Stem}ies`
          : `${Name}s`;
type Entity<Name> = Name extends `${string}.${infer Rest}`
  ? Entity<Rest>
  : Name extends string
    ? Uncapitalize<Name>
    : never;
type Each<Config, Key extends string> =
  Config extends Record<Key, infer Value> ? (Value extends readonly (infer Item)[] ? Item : Value) : never;
type ModelIn<Item> = Entity<Item extends { model: infer Name } ? Name : Item>;
type OfKind<Config, Kind extends string> =
  (Kind extends string ? Each<Config, Kind> : never) | Extract<Each<Config, 'associations'>, { type: Kind }>;
type ManyName<Item> = Item extends { name: infer Name extends string } | { role: infer Name extends string }
  ? Name
  : Plural<ModelIn<Item>>;
type OneName<Item> = Item extends { name: infer Name extends string } | { role: infer Name extends string }
  ? Name
  : ModelIn<Item>;
type Role<Field> = Field extends { reference: { role: infer Name extends string } }
  ? Name
  : Field extends { name: infer Name; reference: infer Target }
    ? Name extends `${infer Stem}${'Id' | '_id'}`
      ? Stem
      : Entity<Referred<Target>>
    : never;
type Referred<Target> = Target extends { type: infer Name } | { parent: infer Name } | { child: infer Name }
  ? Name
  : Target;
type RecordNamed<Name> = Name extends keyof Models ? Extract<Models[Name], Model<object>> : Model;
type RecordOf<Item> = RecordNamed<
  Item extends { reference: infer Target }
    ? Referred<Target>
    : Item extends { model: infer Name }
      ? Name
      : Item
>;
type ToOne<Config> =
  OfKind<Config, 'belongsTo' | 'hasOne'> | Extract<Each<Config, 'fields'>, { reference: unknown }>;
type ToOneName<Item> = Capitalize<Item extends { reference: unknown } ? Role<Item> : OneName<Item>>;
type AccessorName<Item, Verb extends 'get' | 'set'> = Item extends
  | Record<`${Verb}terName`, infer Name extends string>
  | { reference: Record<`${Verb}terName`, infer Name extends string> }
  ? Name
  : `${Verb}${ToOneName<Item>}`;

export type Accessors<Config> = {
  [Item in OfKind<Config, 'hasMany' | 'manyToMany'> as ManyName<Item>]: () => Store<RecordOf<Item>>;
} & {
  [Item in ToOne<Config> as AccessorName<Item, 'get'>]: (
    options?: GetterOptions,
  ) => Promise<RecordOf<Item> | null>;
} & Record<AccessorName<ToOne<Config>, 'set'>, (other: Model<object> | Id | null) => void>;
