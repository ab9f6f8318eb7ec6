// How one of the package's features adds options and methods to `mu-data-grid` and `mu-column`. It writes them
// as a plain class, which is never more than a list: its members are copied to the element.
import type { PropertyDeclaration } from 'lit';
import type { PropertyRule } from '../../../core/element/property-rules.js';
import type { Renderable } from '../../../core/element/renderable.js';

/** The members that features add to the grid. Each feature extends this with its class of them. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface GridMembers {}

/** The same for `mu-column`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ColumnMembers {}

type Option = PropertyDeclaration & { rule?: PropertyRule };

const optionsOf = new WeakMap<object, Map<string, Option>>();

/** Marks a member as a reactive property, as Lit's `property` does. */
export function option(declaration: Option = {}) {
  return (prototype: object, name: string): void => {
    optionsOf.set(prototype, (optionsOf.get(prototype) ?? new Map()).set(name, declaration));
  };
}

/** Gives an element's class the members. It must not have been defined yet. */
export function addMembers(element: typeof Renderable, Members: new () => object): void {
  const { constructor: _, ...descriptors } = Object.getOwnPropertyDescriptors(Members.prototype as object);
  Object.defineProperties(element.prototype, descriptors);
  for (const [name, { rule, ...declaration }] of optionsOf.get(Members.prototype) ?? []) {
    element.createProperty(name, declaration);
    if (rule) element.rules = { ...element.rules, [name]: rule };
  }
  const defaults = Object.entries(new Members());
  element.addInitializer((instance) => {
    // A value that was set before the element was defined is its own property still, and stays.
    for (const [name, value] of defaults)
      if (!Object.hasOwn(instance, name)) Reflect.set(instance, name, value);
  });
}
