// The ways in which a model's config gives associations, brought to one and checked.
import { checkOptions, optionNames, warnOnce } from '../../base/check-options.js';
import { DataError } from '../../base/data-error.js';
import type { FieldConfig, ReferenceConfig } from '../fields/field-config.js';
import { listOf } from '../../values/own-keys.js';
import type { AssociationsConfig, ToManyConfig, ToOneConfig } from './config.js';

type Kind = Exclude<keyof AssociationsConfig, 'associations'>;
type Association = ToManyConfig & ToOneConfig;

const SHARED = {
  model: true,
  name: true,
  role: true,
  foreignKey: true,
  primaryKey: true,
  associationKey: true,
} as const;
const TO_ONE = optionNames<ToOneConfig>({ ...SHARED, getterName: true, setterName: true });
const TO_MANY = optionNames<ToManyConfig>({
  ...SHARED,
  autoLoad: true,
  filterProperty: true,
  onRemove: true,
  storeConfig: true,
});
const OPTIONS: Record<Kind, string[]> = {
  hasMany: TO_MANY,
  belongsTo: TO_ONE,
  hasOne: TO_ONE,
  manyToMany: TO_MANY,
};
const KINDS = Object.keys(OPTIONS) as Kind[];

const REFERENCE = optionNames<ReferenceConfig>({
  type: true,
  parent: true,
  child: true,
  role: true,
  inverse: true,
  associationKey: true,
  unique: true,
  getterName: true,
  setterName: true,
});
const INVERSE = optionNames<Exclude<ReferenceConfig['inverse'], string | undefined>>({
  role: true,
  associationKey: true,
});

const kindNamed = (type: unknown): Kind | undefined =>
  KINDS.find((kind) => kind.toLowerCase() === String(type).toLowerCase());

function complete(
  owner: string,
  kind: Kind,
  given: string | Partial<Association & { type: string }>,
): Association {
  const { type, ...config } = typeof given === 'string' ? { model: given, type: undefined } : given;
  // From version 5, Ext JS may name the other model as the `type`.
  const model = config.model ?? (kindNamed(type) ? undefined : type);
  checkOptions(`${owner}, ${kind} "${model ?? ''}"`, config, OPTIONS[kind]);
  if (typeof model !== 'string')
    throw new DataError('config', `${owner}: an association needs the name of a model.`);
  const { name, role } = config as Association;
  return { ...config, model, name: name ?? role };
}

/** A model's associations of one kind. */
export function associationsOf(owner: string, config: AssociationsConfig, kind: Kind): Association[] {
  const typed = listOf(config.associations).filter(({ type }) => {
    if (!kindNamed(type))
      warnOnce(`${owner}: the association type "${type}" is not understood. Use one of ${KINDS.join(', ')}.`);
    return kindNamed(type) === kind;
  });
  return [...listOf<string | Association>(config[kind]), ...typed].map((given) =>
    complete(owner, kind, given),
  );
}

export function referenceOf(owner: string, { name, reference }: FieldConfig): ReferenceConfig {
  const config = typeof reference === 'string' ? { type: reference } : { ...reference };
  checkOptions(`${owner}, reference "${name}"`, config, REFERENCE);
  if (typeof config.inverse === 'object')
    checkOptions(`${owner}, inverse of "${name}"`, { ...config.inverse }, INVERSE);
  return config;
}
