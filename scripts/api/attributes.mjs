// A class's attributes. They are asked of the built class, since Lit works them out as it runs.
import { pathToFileURL } from 'node:url';
import { tagsOf } from './comments.mjs';

const load = (module) => import(pathToFileURL(module).href);

/** Observed, but every HTML element has them. */
const GLOBAL = /^(id$|aria-)/;

/** Lists the attributes of the class `name`, and notes them on its `members`. */
export async function attributesOf({ name, module }, members) {
  const { observedAttributes, elementProperties } = (await load(module))[name];
  const { onUnlessFalse } = await load('dist/core/element/property-rules.js');
  const declared = new Map(
    [...elementProperties]
      .filter(([, { attribute }]) => attribute !== false)
      .map(([field, options]) => [options.attribute ?? field.toLowerCase(), { field, ...options }]),
  );
  return [...new Set(observedAttributes)].flatMap((attribute) => {
    const { field = attribute, reflect, converter } = declared.get(attribute) ?? {};
    const member = members.find((each) => each.name === field);
    if (!member || GLOBAL.test(attribute)) return [];
    Object.assign(member, { attribute, reflects: reflect });
    return {
      name: attribute,
      fieldName: field,
      description: member.description,
      type: {
        text:
          converter === onUnlessFalse ? "'true' | 'false'" : attributeType(member, declared.get(attribute)),
      },
      default: member.default,
      inheritedFrom: member.inheritedFrom,
    };
  });
}

/** Those that have no property, from each `@attr {type} name - description` in the class's comment. */
export function bareAttributesOf(declaration) {
  return tagsOf(declaration, 'attr').map(({ name: type, description: rest }) => {
    const [, name, description] = /^(\S+) - (.*)$/s.exec(rest);
    return { name, description, type: { text: type.slice(1, -1) } };
  });
}

/** `boolean` for one that is there or not, `number`, `string`, or a union of the words that it takes. */
function attributeType(member, options) {
  const choices = member.type.text.split(' | ').filter((each) => each !== 'undefined' && each !== 'null');
  if (choices.every((each) => /^'[^']*'$/.test(each))) return choices.join(' | ');
  if (options?.type === Number || choices.join() === 'number') return 'number';
  const isFlag = options ? options.type === Boolean : choices.join() === 'boolean' && member.name !== 'value';
  return isFlag ? 'boolean' : 'string';
}
