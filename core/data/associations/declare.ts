// Turns what models declare into associations and accessors, once both of their models exist.
import { DataError } from '../../base/data-error.js';
import type { FieldConfig } from '../fields/field.js';
import { models } from '../model/model-registry.js';
import { Model, type Id, type ModelClass } from '../model/model.js';
import { toFieldConfig, type FieldSpec } from '../model/schema.js';
import type { AssociationsConfig, GetterOptions, ToManyConfig, ToOneConfig } from './config.js';
import { ForeignKey } from './foreign-key.js';
import { childLink, parentLink } from './links.js';
import { ManyToMany } from './many-to-many.js';
import { capitalize, declaredForeignKey, entityOf, foreignKeyTo, plural } from './names.js';
import { associationsOf, referenceOf } from './options.js';
import { ParentReader } from './parent-reader.js';

interface Declaration {
  target: string;
  /** The accessors that the declaring model gets, which until then say what is missing. */
  accessors: string[];
  connect(target: ModelClass): void;
}

/** By the name of the declaring model. */
const declarations = new Map<string, Declaration[]>();
const foreignKeys = new WeakMap<ModelClass, Map<string, [ForeignKey, ParentReader]>>();
const manyToManys = new WeakMap<ModelClass, ManyToMany[]>();

function install(model: ModelClass, name: string, value: (this: Model, ...args: never[]) => unknown): void {
  if (name in new Model()) {
    throw new DataError(
      'config',
      `Model "${model.name}": records have a "${name}" already. Give the association another name.`,
    );
  }
  Object.defineProperty(model.prototype, name, { value, configurable: true, writable: true });
}

type Naming = Pick<ToOneConfig, 'getterName' | 'setterName' | 'associationKey'>;

const toOneAccessors = (name: string, { getterName, setterName }: Naming): string[] => [
  getterName ?? `get${capitalize(name)}`,
  setterName ?? `set${capitalize(name)}`,
];

function foreignKey(
  parent: ModelClass,
  child: ModelClass,
  field: string,
  primaryKey?: string,
): [ForeignKey, ParentReader] {
  const known = foreignKeys.get(child) ?? new Map<string, [ForeignKey, ParentReader]>();
  let entry = known.get(field);
  if (entry?.[0].parent !== parent) {
    const key = new ForeignKey(parent, child, field);
    foreignKeys.set(child, known.set(field, (entry = [key, new ParentReader(key)])));
  }
  if (primaryKey) entry[0].primaryKey = primaryKey;
  return entry;
}

function link(key: ForeignKey, reader: ParentReader): void {
  key.parent.schema.setLink(`${key.child.name}.${key.field}`, parentLink(key));
  key.child.schema.setLink(key.field, childLink(key, reader));
}

function exposeParent([key, reader]: [ForeignKey, ParentReader], role: string, naming: Naming): void {
  const [getter, setter] = toOneAccessors(role, naming);
  key.parentKey = naming.associationKey ?? key.parentKey ?? role;
  install(key.child, getter, function (options?: GetterOptions) {
    return reader.get(this, options);
  });
  install(key.child, setter, function (parent: Model | Id | null) {
    key.setParent(this, parent ?? null);
  });
  link(key, reader);
}

function exposeChildren(
  [key, reader]: [ForeignKey, ParentReader],
  name: string,
  many: ForeignKey['many'] & Naming,
): void {
  key.many = { ...key.many, ...many, associationKey: many.associationKey ?? key.many.associationKey ?? name };
  link(key, reader);
  if (!many.single) {
    return install(key.parent, name, function () {
      return key.childrenOf(this).open();
    });
  }
  const [getter, setter] = toOneAccessors(name, many);
  install(key.parent, getter, async function ({ reload, ...options }: GetterOptions = {}) {
    const related = key.childrenOf(this);
    if (reload) await related.store.load(options);
    else if (related.records.length === 0) await related.ensureLoaded();
    return related.records[0] ?? null;
  });
  install(key.parent, setter, function (child: Model | Id | null) {
    if (child !== null && !(child instanceof key.child)) {
      throw new DataError(
        'config',
        `Model "${key.parent.name}": ${setter}() takes a ${key.child.name} or null.`,
      );
    }
    key.setChild(this, child);
  });
}

function hasMany(model: ModelClass, config: ToManyConfig): Declaration {
  const name = config.name ?? plural(entityOf(config.model));
  return {
    target: config.model,
    accessors: [name],
    connect(child) {
      const field = config.foreignKey ?? foreignKeyTo(child.schema, model.name);
      const many = { onRemove: 'destroy' as const, associationKey: name, ...config };
      exposeChildren(foreignKey(model, child, field, config.primaryKey), name, many);
    },
  };
}

function toOne(model: ModelClass, config: ToOneConfig, mayBeOnOtherSide: boolean): Declaration {
  const name = config.name ?? entityOf(config.model);
  return {
    target: config.model,
    accessors: toOneAccessors(name, config),
    connect(other) {
      // As in Ext JS, the key is on the declaring model, unless only the other one declares it.
      const declared = (owner: ModelClass, target: ModelClass): string | undefined =>
        config.foreignKey
          ? [config.foreignKey].find((field) => owner.schema.declares(field))
          : declaredForeignKey(owner.schema, target.name);
      const theirs = mayBeOnOtherSide && !declared(model, other) ? declared(other, model) : undefined;
      if (theirs) {
        return exposeChildren(foreignKey(model, other, theirs, config.primaryKey), name, {
          ...config,
          single: true,
        });
      }
      const field = config.foreignKey ?? foreignKeyTo(model.schema, other.name);
      exposeParent(foreignKey(other, model, field, config.primaryKey), name, config);
    },
  };
}

function reference(model: ModelClass, field: FieldConfig): Declaration {
  const config = referenceOf(`Model "${model.name}"`, field);
  const target = config.type ?? config.parent ?? config.child;
  if (!target)
    throw new DataError('config', `Model "${model.name}": the reference of "${field.name}" names no model.`);
  const role = config.role ?? /^(.+)(Id|_id)$/.exec(field.name)?.[1] ?? entityOf(target);
  const single = config.unique ?? field.unique;
  const inverse = typeof config.inverse === 'string' ? { role: config.inverse } : config.inverse;
  const own = single ? entityOf(model.name) : plural(entityOf(model.name));
  const inverseName = inverse?.role ?? (role === entityOf(target) ? own : role + capitalize(own));
  return {
    target,
    accessors: toOneAccessors(role, config),
    connect(parent) {
      const entry = foreignKey(parent, model, field.name);
      Object.assign(entry[0], {
        parentOwnsChildren: Boolean(config.parent),
        childOwnsParent: Boolean(config.child),
      });
      exposeParent(entry, role, config);
      exposeChildren(entry, inverseName, {
        associationKey: inverse?.associationKey,
        ...(single && { single }),
      });
    },
  };
}

function manyToMany(model: ModelClass, config: ToManyConfig): Declaration {
  const name = config.name ?? plural(entityOf(config.model));
  function side(owner: ModelClass, target: ModelClass, accessor: string, own?: ToManyConfig): ManyToMany {
    const sides = manyToManys.get(owner) ?? [];
    let found = sides.find(
      (each) =>
        each.target === target && (!own || each.config.model === undefined || each.config.name === accessor),
    );
    if (found && !own) return found;
    if (!found) manyToManys.set(owner, [...sides, (found = new ManyToMany(owner, target))]);
    const direction = found;
    direction.config = { associationKey: accessor, ...own, name: accessor };
    owner.schema.setLink(accessor, direction.link());
    install(owner, accessor, function () {
      return direction.storeOf(this).open();
    });
    return direction;
  }
  return {
    target: config.model,
    accessors: [name],
    connect(target) {
      const near = side(model, target, name, config);
      if (target === model) return;
      const far = side(target, model, plural(entityOf(model.name)));
      [near.opposite, far.opposite] = [far, near];
    },
  };
}

export function declareAssociations(
  model: ModelClass,
  config: AssociationsConfig & { fields?: readonly FieldSpec[] },
): void {
  const owner = `Model "${model.name}"`;
  const own = [
    ...(config.fields ?? [])
      .map(toFieldConfig)
      .flatMap((field) => (field.reference ? reference(model, field) : [])),
    ...associationsOf(owner, config, 'hasMany').map((item) => hasMany(model, item)),
    ...associationsOf(owner, config, 'belongsTo').map((item) => toOne(model, item, false)),
    ...associationsOf(owner, config, 'hasOne').map((item) => toOne(model, item, true)),
    ...associationsOf(owner, config, 'manyToMany').map((item) => manyToMany(model, item)),
  ];
  for (const { target, accessors } of own) {
    for (const accessor of accessors) install(model, accessor, () => models.need(target));
  }
  declarations.set(model.name, own);
  for (const [declarer, list] of declarations) {
    for (const { target, connect } of list) {
      const other = models.get(target);
      if (other && (declarer === model.name || other === model)) connect(other);
    }
  }
}
