// A <template> with {field} placeholders. Values only ever become the text of a node or an attribute.

const PLACEHOLDER = /\{([\p{L}_$][\p{L}\p{N}_$.[\]-]*)\}/gu;
const URL_ATTRIBUTE = /^(action|data|formaction|href|poster|src)$/;
/** Where text is code, or decides what code is loaded. */
const CODE_ELEMENT = /^(animate|base|embed|link|meta|object|set|style)$/;
const CODE_ATTRIBUTE = /^(srcdoc|style)$/;

/** Gives the text for a field. An attribute is for machines, and gets the value with no locale's format. */
export type Lookup = (field: string, place: 'text' | 'attribute') => string;

export interface Stamp {
  readonly nodes: readonly Node[];
  fill(lookup: Lookup): void;
}

interface Hole {
  /** The node's place in a walk of the template. */
  at: number;
  pattern: string;
  attribute?: Attr;
}

const hasPlaceholder = (text: string): boolean => text.search(PLACEHOLDER) >= 0;

function nodesIn(root: Node): Node[] {
  return [...root.childNodes].flatMap((child) => [child, ...nodesIn(child)]);
}

function runsScript(element: Element, { localName }: Attr, value: string): boolean {
  if (!URL_ATTRIBUTE.test(localName)) return false;
  // As a URL parser does, this passes over leading controls and spaces, and tabs and line ends anywhere.
  const url = value.replace(/^[\0- ]+|[\t\n\r]/g, '');
  if (/^(blob|data):/i.test(url)) return !/^(audio|image|img|source|video)$/.test(element.localName);
  return /^(javascript|vbscript):/i.test(url);
}

function refusalOf(element: Element, attribute: Attr): string | undefined {
  const { name, value } = attribute;
  const isHandler = /^on/i.test(name) && (name in element || !element.localName.includes('-'));
  if (isHandler) return `${name} is an event handler. Listen for mu-item-click instead.`;
  if (runsScript(element, attribute, value)) return `${name} holds a script URL.`;
  const isCode = CODE_ATTRIBUTE.test(name) || CODE_ELEMENT.test(element.localName);
  if (isCode && hasPlaceholder(value)) return `${name} of <${element.localName}> cannot take a field.`;
  return undefined;
}

/** Returns the maker of copies of the template. What is refused is left out, and `refuse` hears why. */
export function compilePlaceholders(
  template: HTMLTemplateElement,
  refuse: (reason: string) => void,
): () => Stamp {
  // This copy is still inert, so an image does not ask for "{photo}".
  const content = template.content.cloneNode(true) as DocumentFragment;
  for (const element of content.querySelectorAll('script, style')) {
    if (element.localName === 'style' && !hasPlaceholder(element.textContent)) continue;
    refuse(element.localName === 'style' ? '<style> cannot take a field.' : '<script> is not allowed.');
    element.remove();
  }

  const holes: Hole[] = [];
  nodesIn(content).forEach((node, at) => {
    if (node instanceof Text && hasPlaceholder(node.data)) holes.push({ at, pattern: node.data });
    if (!(node instanceof Element)) return;
    for (const attribute of [...node.attributes]) {
      const refusal = refusalOf(node, attribute);
      if (refusal) refuse(refusal);
      else if (hasPlaceholder(attribute.value)) holes.push({ at, pattern: attribute.value, attribute });
      else continue;
      node.removeAttributeNode(attribute);
    }
  });

  return () => {
    const copy = document.importNode(content, true);
    const nodes = nodesIn(copy);
    return {
      nodes: [...copy.childNodes],
      fill(lookup) {
        for (const { at, pattern, attribute } of holes) {
          const text = pattern.replace(PLACEHOLDER, (_, field) =>
            lookup(field, attribute ? 'attribute' : 'text'),
          );
          if (attribute) fillAttribute(nodes[at] as Element, attribute, text);
          else if (nodes[at].nodeValue !== text) nodes[at].nodeValue = text;
        }
      },
    };
  };
}

function fillAttribute(element: Element, attribute: Attr, text: string): void {
  const { name, namespaceURI } = attribute;
  if (text === '' && name !== 'alt') element.removeAttribute(name);
  else if (runsScript(element, attribute, text)) element.removeAttribute(name);
  else if (element.getAttribute(name) === text) return;
  else if (namespaceURI) element.setAttributeNS(namespaceURI, name, text);
  else element.setAttribute(name, text);
}
