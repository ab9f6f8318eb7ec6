import { DataError, REFUSED } from '../../base/data-error.js';
import { phrase, type Phrase } from '../../base/phrase.js';
import { inChunks, paced } from '../../base/steps.js';
import { inferInSteps, keysOf } from '../fields/infer.js';
import { checkLimit, limits } from '../../base/limits.js';
import type { Schema } from '../model/schema.js';
import { isObject, readKey, writeKey, type Row } from '../../values/own-keys.js';
import { parsePath } from '../../values/path.js';
import { fillByName } from './field-names.js';
import { refuseHtml } from '../../net/replies/html.js';
import { transformed } from './read-reply.js';
import type { ReadContext } from './reader.js';
import type { ResultSet } from './result-set.js';
import { readColumns } from './text-columns.js';

/** In bytes. */
const NODE_SIZE = 100;
const NAME = /^[\p{L}_][\p{L}\p{N}_.-]*(?::[\p{L}\p{N}_.-]+)?$/u;

function checkDepth(document: Document): void {
  let level = [...document.children];
  for (let depth = 1; level.length > 0 && limits.depth < Infinity; depth++) {
    checkLimit('depth', depth, 'The data');
    level = level.flatMap((element) => (element.firstElementChild ? [...element.children] : []));
  }
}

/** Each browser has its own words for a fault, and Firefox puts the place on a line of its own. */
function faultIn(failure: Element, linesAbove: number): Phrase {
  const report = (failure.querySelector('div') ?? failure).textContent?.trim() ?? '';
  const cause = report.split('\n')[0].replace(/^(?:error on line [^:]*|XML Parsing Error): |\.$/g, '');
  const line = /\bline (?:number )?(\d+)/i.exec(report)?.[1];
  if (!line) return phrase('The data is not valid XML: {cause}.', { cause });
  return phrase('The data is not valid XML: {cause} on line {line}.', {
    cause,
    line: String(Number(line) + linesAbove),
  });
}

/** A document takes far more memory than its text, most of it for each tag and attribute. */
function checkMemory(text: string): void {
  let size = text.length * 4;
  for (const mark of '<=') for (let at = 0; (at = text.indexOf(mark, at) + 1) > 0;) size += NODE_SIZE;
  checkLimit('memory', size, 'In memory, the data');
}

function parse(body: unknown): Document {
  if (typeof DOMParser === 'undefined') throw new DataError('config', 'The xml reader needs a browser.');
  if (body instanceof Document) return body.cloneNode(true) as Document;
  const text = String(body).trim();
  checkMemory(text);
  const document = new DOMParser().parseFromString(text, 'application/xml');
  const failure = document.querySelector('parsererror');
  if (failure || document.documentElement.localName === 'html') refuseHtml(text, 'XML');
  checkDepth(document);
  if (!failure) return document;
  const linesAbove = /^\s*/.exec(String(body))?.[0].match(/\r\n?|\n/g)?.length ?? 0;
  throw new DataError('parse', faultIn(failure, linesAbove), {
    reply: text,
  });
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
    throw new DataError(
      'config',
      phrase('"{selector}" is not a selector that the xml reader knows.', { selector }),
      { cause },
    );
  }
}

/** The text that `name`, `a > b`, `@id` or `a/@id` selects. A child comes before a deeper match. */
function valueAt(scope: Element, selector: string): string | undefined {
  const [, path, attribute] = /^(.*?)\/?(?:@([^\]@]+))?$/s.exec(selector) ?? [];
  const found = path.trim() ? selectAll(scope, path.trim()) : [scope];
  const element = found.find(({ parentNode }) => parentNode === scope) ?? found[0];
  return (attribute ? element?.getAttribute(attribute) : element?.textContent) ?? undefined;
}

const isDeclaration = ({ name }: Attr): boolean => /^xmlns(:|$)/.test(name);

/** With no `record`: the outermost elements that repeat and hold values, or else the one that holds them. */
function guessRecords(top: Element): Element[] {
  const holdsValues = (element: Element): boolean =>
    element.childElementCount > 0 || ![...element.attributes].every(isDeclaration);
  let only: Element[] = [];
  for (let level = [...top.children].filter(holdsValues); level.length > 0;) {
    const counts = new Map<string, number>();
    for (const { localName } of level) counts.set(localName, (counts.get(localName) ?? 0) + 1);
    const [commonest] = [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
    const largest = level.filter(({ localName }) => localName === commonest);
    if (largest.length > 1) return largest;
    if (only.length === 0 || [...only[0].children].every(holdsValues)) only = level.slice(-1);
    level = level.flatMap((element) => [...element.children]).filter(holdsValues);
  }
  return only;
}

/** Keeps what the writer has no form for: the text of a record, and the attributes of its values. */
function addLeaves(row: Row, element: Element): Row {
  if (element.childElementCount === 0 && element.textContent?.trim())
    writeKey(row, element.nodeName, element.textContent);
  for (const child of element.children) {
    if (child.childElementCount > 0) continue;
    for (const attribute of child.attributes) {
      if (!isDeclaration(attribute) && attribute.localName !== 'nil')
        row[`${child.nodeName}@${attribute.name}`] ??= attribute.value;
    }
  }
  return row;
}

/** Attributes are keyed `@name`, as the writer takes them. A repeated element makes a list. */
function toRow(element: Element): Row {
  const row: Row = {};
  for (const attribute of element.attributes)
    if (!isDeclaration(attribute)) row[`@${attribute.name}`] = attribute.value;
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

export async function readXml(body: unknown, context: ReadContext): Promise<ResultSet> {
  const {
    options,
    model: { schema },
    isList,
  } = context;
  const parsed = parse(body);
  const reshaped = transformed(parsed, options);
  const document = reshaped === parsed ? parsed : parse(reshaped);
  const top = document.documentElement;
  const {
    record,
    rootProperty,
    totalProperty = 'total',
    successProperty = 'success',
    messageProperty = 'message',
  } = options;
  const root = rootProperty ? selectAll(document, rootProperty)[0] : document;
  const guessed = root && !record && isList ? guessRecords(root instanceof Element ? root : top) : [];
  const matches = new Set(root && record ? selectAll(root, record) : guessed);
  const isInside = ({ parentElement: parent }: Element): boolean =>
    parent !== null && (matches.has(parent) || isInside(parent));
  const elements = [...matches].filter((element) => !isInside(element));
  const rows: Row[] = [];
  const keys = new Set<string>();
  const reading = inChunks(0, elements.length, (start, end) => {
    for (const element of elements.slice(start, end))
      rows.push(record ? recordOf(element, schema) : addLeaves(recordOf(element, schema), element));
    for (const key of keysOf(rows.slice(start))) keys.add(key);
  });
  await paced(reading, context, [0, 0.4]);

  // What is left is the envelope, so a record's own <total> or <success> is not taken for the reply's.
  for (const element of elements) element.remove();
  const outcome = (selector: string): string | undefined =>
    selector && !matches.has(top) ? valueAt(top, selector)?.trim() : undefined;
  if (outcome(successProperty) === 'false') {
    const reason = outcome(messageProperty) || undefined;
    throw new DataError('server', reason ?? REFUSED, { reply: body, reason });
  }
  const total = parseInt(outcome(totalProperty) ?? '', 10);
  if (!root && isList && total !== 0) {
    throw new DataError(
      'parse',
      phrase('The reply has no "{root}". Set reader.rootProperty.', { root: `${rootProperty}` }),
      {
        reply: body,
      },
    );
  }
  if (!record && isList && rows.length === 0 && total !== 0)
    throw new DataError(
      'config',
      phrase('The xml reader found no rows. It needs "record", the element of each row.'),
    );
  const filled = await paced(fillByName(rows, [...keys], schema), context, [0.4, 0.5]);
  const names = filled.filter((name) => !schema.nestedKeys.includes(name));
  checkLimit('columns', names.length, 'The data');
  let inferred =
    rows.length > 0 ? await paced(readColumns(rows, names, context, 'xml'), context, [0.5, 1]) : undefined;
  if (inferred && !schema.declaresAll) {
    // Typing sees only a sample of the nested elements, and a column must not be missed.
    const untyped = inferred.filter(({ type }) => !type).map(({ name }) => name);
    const nested = await paced(inferInSteps(rows, untyped), { signal: context.signal });
    const byName = new Map(nested.map((field) => [field.name, field]));
    inferred = inferred.map((field) => byName.get(field.name) ?? field);
  }
  return { rows, total: total >= 0 ? total : undefined, inferred };
}
