import { DataError } from '../../base/data-error.js';
import { plainText } from '../../values/display.js';
import { isObject, readKey, writeKey, type Row } from '../../values/own-keys.js';
import type { WriterConfig, Written } from './writer.js';

const NAME = /^[\p{L}_][\p{L}\p{N}_.:-]*$/u;
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function checked(name: string): string {
  if (NAME.test(name)) return name;
  throw new DataError(
    'config',
    `"${name}" cannot be the name of an XML element or attribute. Give the field a mapping.`,
  );
}

/** A parser turns a carriage return into a line feed, and in an attribute any white space into a space. */
function escape(name: string, value: unknown, special: RegExp): string {
  const text = plainText(value);
  if (FORBIDDEN.test(text))
    throw new DataError('validation', `"${name}" has a character that XML cannot carry.`);
  return text.replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

/** Nests the keys that are selectors, such as `address > city` and `owner/@id`. */
function nested(row: Row): Row {
  const tree: Row = {};
  const entries = Object.entries(row).map(
    ([key, value]) => [key.split(/\s*[>/]\s*|(?<=\w)(?=@)/), value] as const,
  );
  // The whole of an element goes first, and the parts that fields map go over it.
  for (const [steps, value] of entries.sort(([a], [b]) => a.length - b.length)) {
    let holder = tree;
    for (const step of steps.slice(0, -1)) {
      const present = readKey(holder, step);
      const copy = isObject(present) ? { ...present } : { '#text': present };
      writeKey(holder, step, copy);
      holder = copy;
    }
    writeKey(holder, steps[steps.length - 1], value);
  }
  return tree;
}

function element(name: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => element(name, item)).join('');
  const members = isObject(value) && !(value instanceof Date) ? nested(value) : { '#text': value };
  let attributes = '';
  let content = '';
  for (const [key, member] of Object.entries(members)) {
    if (key === '#text') content += escape(name, member, /[&<>\r]/g);
    else if (!key.startsWith('@')) content += element(key, member);
    else if (member !== null)
      attributes += ` ${checked(key.slice(1))}="${escape(key, member, /[&<>"\t\n\r]/g)}"`;
  }
  return `<${checked(name)}${attributes}>${content}</${name}>`;
}

export function writeXml(rows: readonly Row[], options: WriterConfig): Written {
  const { documentRoot = 'xmlData', record = 'record', header = '' } = options;
  // Several records cannot do without an outer element.
  const root = documentRoot || (rows.length === 1 ? '' : 'xmlData');
  const records = element(record, rows);
  return {
    body: header + (root ? `<${checked(root)}>${records}</${root}>` : records),
    contentType: 'text/xml',
  };
}
