// What editors need to complete tags and attributes in HTML.
import { choicesOf, elementsIn } from './declarations.mjs';

/** https://github.com/microsoft/vscode-custom-data */
export function vsCodeData(manifest) {
  const tags = elementsIn(manifest).map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: { kind: 'markdown', value: description },
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      description: { kind: 'markdown', value: attribute.description },
      // "v" is VS Code's name for an attribute that takes no value.
      valueSet: attribute.type.text === 'boolean' ? 'v' : undefined,
      values: choicesOf(attribute).map((name) => ({ name })),
    })),
  }));
  return { version: 1.1, tags };
}

const entry = ({ name, description }) => ({ name, description });

/** https://github.com/JetBrains/web-types */
export function webTypes(manifest, { name, version }) {
  const elements = elementsIn(manifest).map((element) => ({
    name: element.tagName,
    description: element.description,
    attributes: element.attributes.map((attribute) => ({
      ...entry(attribute),
      value: attribute.type.text === 'boolean' ? { kind: 'no-value' } : { type: attribute.type.text },
    })),
    slots: element.slots.map(entry),
    js: {
      properties: element.members
        .filter(({ kind, readonly }) => kind === 'field' && !readonly)
        .map((member) => ({ ...entry(member), type: member.type.text })),
      events: element.events.map(entry),
    },
    css: { parts: element.cssParts.map(entry), properties: element.cssProperties.map(entry) },
  }));
  return {
    name,
    version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: { html: { elements } },
  };
}
