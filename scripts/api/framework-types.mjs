// The declarations of `mullion/react` and `mullion/vue`.
import { elementsIn } from './declarations.mjs';

const from = (module) => `'./${module.replace('dist/', '')}'`;
const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
const line = (name, type, description) =>
  `${description ? `  /** ${description.replace(/\s+/g, ' ')} */\n` : ''}  '${name}'?: ${type};`;

/** `Element['name']` is the type that is read, so a wider one that is written has to be spelled out. */
function writeType(element, { name, type, readType }) {
  if (!readType) return `${element}['${name}']`;
  return type.references.reduce(
    (text, each) => text.replace(new RegExp(`\\b${each.name}\\b`, 'g'), `import(${from(each.module)}).$&`),
    type.text,
  );
}

/** Both frameworks assign an attribute's text to the property of that name, and elements convert it. */
function textType({ attributes }, { name }) {
  const text = attributes.find(({ fieldName }) => fieldName === name)?.type.text;
  return text === 'number' ? ' | `${number}`' : text === "'true' | 'false'" ? ` | ${text}` : '';
}

/** An interface for each element: what can be assigned to it, and `extra(element)`. */
function interfaces(manifest, extra) {
  const elements = elementsIn(manifest);
  const imports = new Set(
    elements.map(({ family }) => `import type {} from './components/${family}/index.js';`),
  );
  const bodies = elements.map((element) => {
    const type = `HTMLElementTagNameMap['${element.tagName}']`;
    const properties = element.members
      .filter(({ kind, readonly }) => kind === 'field' && !readonly)
      .map((member) =>
        line(
          member.name,
          `${writeType(type, member)}${textType(element, member)} | undefined`,
          member.description,
        ),
      );
    return [`interface ${element.name}Props {`, ...properties, ...extra(element, type), '}'].join('\n');
  });
  return [...imports, ...bodies].join('\n');
}

const tagLines = (manifest, wrapper) =>
  elementsIn(manifest)
    .map(({ tagName, name, description }) =>
      line(tagName, `${wrapper}<HTMLElementTagNameMap['${tagName}'], ${name}Props>`, description).replace(
        "'?:",
        "':",
      ),
    )
    .join('\n');

const handler = (name, target) =>
  `((event: ${name.startsWith('mu-') ? `HTMLElementEventMap['${name}']` : 'Event'} & { currentTarget: ${target} }) => void) | undefined`;

/** Events bubble, so an element takes a listener for any of them. Its own are listed for their descriptions. */
const anyEvent = (key) => `type AnyEvent<Target> = {
  [Name in keyof HTMLElementEventMap & \`mu-\${string}\` as ${key}]?:
    | ((event: HTMLElementEventMap[Name] & { currentTarget: Target }) => void)
    | undefined;
};`;

const writtenAs = ({ text }) => (text === 'number' ? 'number | `${number}`' : text);

export function reactTypes(manifest) {
  const extra = ({ attributes, events }, target) => [
    ...attributes
      .filter(({ name, fieldName }) => name !== fieldName)
      .map(({ name, type, description }) => line(name, `${writtenAs(type)} | undefined`, description)),
    ...events.map(({ name, description }) => line(`on${name}`, handler(name, target), description)),
  ];
  return `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${interfaces(manifest, extra)}
${anyEvent('`on${Name}`')}
type Tag<Target, Props> = Props &
  Omit<DetailedHTMLProps<HTMLAttributes<Target>, Target> & AnyEvent<Target>, keyof Props>;

declare module 'react' {
namespace JSX {
interface IntrinsicElements {
${tagLines(manifest, 'Tag')}
}
}
}
`;
}

export function vueTypes(manifest) {
  const extra = ({ attributes, events }, target) => [
    // With no property to take it, Vue writes `false` as the attribute's text, which turns it on.
    ...attributes
      .filter(({ fieldName }) => !fieldName)
      .map(({ name, type, description }) =>
        line(
          camelCase(name),
          `${type.text === 'boolean' ? 'true' : writtenAs(type)} | undefined`,
          description,
        ),
      ),
    ...events.map(({ name, description }) =>
      line(camelCase(`on-${name}`), handler(name, target), description),
    ),
  ];
  return `import type { HTMLAttributes, PublicProps } from 'vue';
${interfaces(manifest, extra)}
type Pascal<Name> = Name extends \`\${infer First}-\${infer Rest}\`
  ? \`\${Capitalize<First>}\${Pascal<Rest>}\`
  : Capitalize<Name & string>;
${anyEvent('`on${Pascal<Name>}`')}
type Tag<Target, Props> = new () => Target & {
  $props: Props & Omit<HTMLAttributes & AnyEvent<Target>, keyof Props> & PublicProps;
};

type Tagged = { readonly [Symbol.toStringTag]: string } & ({ destroy(): void } | { phantom: boolean } | { on: unknown });
// Vue makes no proxy of an object with a tag of its own, such as a store or a record, so its type stays whole.
declare module '@vue/reactivity' {
interface RefUnwrapBailTypes {
  mullion: Tagged;
}
}

declare module 'vue' {
interface GlobalComponents {
${tagLines(manifest, 'Tag')}
}
}
`;
}
