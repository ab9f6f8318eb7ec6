import type { Schema } from '../model/schema.js';

export const capitalize = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** `app.model.OrderLine` gives `orderLine`. */
export function entityOf(modelName: string): string {
  const name = modelName.slice(modelName.lastIndexOf('.') + 1);
  return name[0].toLowerCase() + name.slice(1);
}

export function plural(name: string): string {
  if (name.endsWith('erson')) return name.replace(/erson$/, 'eople');
  if (name.endsWith('hild')) return `${name}ren`;
  if (/(s|x|z|ch|sh)$/.test(name)) return `${name}es`;
  return `${name.replace(/(?<![aeiou])y$/, 'ie')}s`;
}

/** The field of `child` that refers to the model of that name, if it declares one. */
export function declaredForeignKey(child: Schema, parentName: string): string | undefined {
  const entity = entityOf(parentName);
  const named = [`${entity}Id`, `${entity.toLowerCase()}_id`].find((name) => child.declares(name));
  const referring = child.fields.find(({ config: { reference } }) => {
    const target =
      typeof reference === 'object' ? (reference.type ?? reference.parent ?? reference.child) : reference;
    return target === parentName;
  });
  return named ?? referring?.name;
}

/** With none declared, it is Ext JS's: the whole name in lower case. */
export function foreignKeyTo(child: Schema, parentName: string): string {
  return declaredForeignKey(child, parentName) ?? `${parentName.toLowerCase()}_id`;
}
