import { DataError } from '../data-error.js';
import type { Schema } from '../model/schema.js';
import { isObject, readKey, writeKey, type Row } from '../own-keys.js';
import { parsePath } from '../path.js';
import type { ResultSet } from '../proxies/proxy.js';
import { refuseHtml } from './json.js';
import type { ReadContext } from './reader.js';

const NAME = /^[\p{L}_][\p{L}\p{N}_.-]*(?::[\p{L}\p{N}_.-]+)?$/u;

function parse(body: unknown): Document {
  if (typeof DOMParser === 'undefined') throw new DataError('config', 'The xml reader needs a browser.');
  if (body instanceof Document) return body.cloneNode(true) as Document;
  const text = String(body).trim();
  const document = new DOMParser().parseFromString(text, 'application/xml');
  const failure = document.querySelector('parsererror');
  if (failure || document.documentElement.localName === 'html') refuseHtml(text, 'XML');
  if (!failure) return document;
  const reason = (failure.querySelector('div') ?? failure).textContent?.trim().split('\n')[0];
  throw new DataError('parse', `The data is not valid XML: ${reason}.`, { reply: text });
}

/** `/` means a child, as `>` does. A plain name may have a prefix, which CSS would misread. */
function selectAll(scope: Document | Element, selector: string): Element[] {
  if (NAME.test(selector)) {
    const named = scope.getElementsByTagName(selector);
    if (named.length > 0 || selector.includes(':')) return [...named];
  }
  try {
    return [...scope.querySelectorAll(selector.replace(/\/(?![^[]*\])/g, ' > '))];
  } catch (cause) {
    if (NAME.test(selector)) return [];
    throw new DataError('config', `"${selector}" is not a selector that the xml reader knows.`, { cause });
  }
}

/** The text that `name`, `a > b`, `@id` or `a/@id` selects. A child comes before a deeper match. */
function valueAt(scope: Element, selector: string): string | undefined {
  const [, path, attribute] = /^(.*?)\/?(?:@([^\]@]+))?$/s.exec(selector) ?? [];
  const found = path.trim() ? selectAll(scope, path.trim()) : [scope];
  const element = found.find(({ parentNode }) => parentNode === scope) ?? found[0];
  return (attribute ? element?.getAttribute(attribute) : element?.textContent) ?? undefined;
}

/** Attributes are keyed `@name`, as the writer takes them. A repeated element makes a list. */
function toRow(element: Element): Row {
  const row: Row = {};
  for (const { name, value } of element.attributes) row[`@${name}`] = value;
  for (const child of element.children) {
    const value = child.childElementCount > 0 ? toRow(child) : child.textContent;
    const present = readKey(row, child.nodeName);
    if (Array.isArray(present)) present.push(value);
    else writeKey(row, child.nodeName, present === undefined ? value : [present, value]);
  }
  return row;
}

function recordOf(element: Element, schema: Schema): Row {
  const row = toRow(element);
  for (const nestedKey of schema.nestedKeys) {
    // `<posts><post>…</post></posts>` is a list, however many it holds.
    const nested = readKey(row, nestedKey);
    const members = isObject(nested) ? Object.values(nested) : [];
    if (members.length === 1 && isObject(members[0])) writeKey(row, nestedKey, members.flat());
    else if (typeof nested === 'string' && !nested.trim()) writeKey(row, nestedKey, []);
  }
  if (!schema.declaresAll) return row;
  for (const { name, config, derived } of schema.fields) {
    const { mapping = name } = config;
    if (derived || (typeof mapping === 'string' && Object.hasOwn(row, mapping))) continue;
    const isSelector = typeof mapping !== 'function';
    const value = isSelector ? valueAt(element, String(mapping)) : mapping(element);
    const key = typeof mapping === 'string' && parsePath(mapping).length === 1 ? mapping : name;
    if (value !== undefined) writeKey(row, key, value);
  }
  return row;
}

export function readXml(body: unknown, { options, model: { schema }, isList }: ReadContext): ResultSet {
  const document = parse(body);
  const top = document.documentElement;
  const {
    record,
    rootProperty,
    totalProperty = 'total',
    successProperty = 'success',
    messageProperty = 'message',
  } = options;
  if (!record && isList)
    throw new DataError('config', 'The xml reader needs "record", the element of each row.');
  const root = rootProperty ? selectAll(document, rootProperty)[0] : document;
  const matches = new Set(root && record ? selectAll(root, record) : []);
  const isInside = ({ parentElement: parent }: Element): boolean =>
    parent !== null && (matches.has(parent) || isInside(parent));
  const elements = [...matches].filter((element) => !isInside(element));
  const rows = elements.map((element) => recordOf(element, schema));

  // What is left is the envelope, so a record's own <total> or <success> is not taken for the reply's.
  for (const element of elements) element.remove();
  const outcome = (selector: string): string | undefined =>
    selector && !matches.has(top) ? valueAt(top, selector)?.trim() : undefined;
  if (outcome(successProperty) === 'false') {
    throw new DataError('server', outcome(messageProperty) || 'The server refused the request.', {
      reply: body,
    });
  }
  const total = parseInt(outcome(totalProperty) ?? '', 10);
  if (!root && isList && total !== 0) {
    throw new DataError('parse', `The reply has no "${rootProperty}". Set reader.rootProperty.`, {
      reply: body,
    });
  }
  const names = new Set(rows.flatMap(Object.keys));
  const isFlat = rows.length > 0 && rows.every((row) => !Object.values(row).some(isObject));
  return { rows, total: total >= 0 ? total : undefined, textColumns: isFlat ? [...names] : undefined };
}
