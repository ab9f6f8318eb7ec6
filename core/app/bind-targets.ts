// What a binding writes to on an element, and how it hears of the user's changes.
import { formatDate, parseFormatted } from '../values/date-format.js';
import { displayText, plainText } from '../values/display.js';
import { listOf, type Row } from '../values/own-keys.js';
import { localeOf } from '../element/localize.js';

export interface Target {
  write(value: unknown): void;
  /** For a target that the user can change. */
  edits?: {
    events: readonly string[];
    /** `undefined` while the element has no value to give. */
    read(): unknown;
  };
}

type NativeField = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const FIELD_EVENTS = ['input', 'change'];
const STATE_EVENTS = new Map([
  ['checked', FIELD_EVENTS],
  ['open', ['mu-open', 'mu-close', 'toggle', 'close']],
  ['collapsed', ['mu-toggle']],
]);
const DATE_FORMATS: Partial<Record<string, string>> = { date: 'Y-m-d', 'datetime-local': 'Y-m-d\\TH:i' };

const isAttribute = (name: string): boolean => name.includes('-');

/** Whether the element has to be upgraded before the target exists. */
export function awaitsDefinition(element: Element, name: string): boolean {
  return !isAttribute(name) && !(name in element) && !element.matches(':defined');
}

function attributeTarget(element: Element, name: string): Target {
  return {
    write(value) {
      const isState = typeof value === 'boolean' && !name.startsWith('aria-');
      if (value === null || value === undefined || (isState && !value)) element.removeAttribute(name);
      else element.setAttribute(name, isState ? '' : plainText(value));
    },
  };
}

function nativeValueTarget(field: NativeField): Target {
  const input = field as HTMLInputElement;
  const { options, selectedOptions } = field as HTMLSelectElement;
  const read = (): unknown => {
    const { type, value } = field;
    if (type === 'checkbox') return input.checked;
    if (type === 'radio') return input.checked ? value : undefined;
    if (type === 'select-multiple') return Array.from(selectedOptions, (option) => option.value);
    if (type === 'file') return input.multiple ? [...input.files!] : (input.files![0] ?? null);
    if (field.validity.badInput) return undefined;
    if (type === 'number' || type === 'range') return value ? Number(value) : null;
    // The browser adds seconds only to a time that has some.
    if (type === 'datetime-local') return value ? new Date(value) : null;
    return type === 'date' ? parseFormatted(value, DATE_FORMATS.date!) : value;
  };
  const write = (value: unknown): void => {
    const { type } = field;
    const texts = listOf(value).map(plainText);
    if (type === 'checkbox') input.checked = Boolean(value);
    else if (type === 'radio') input.checked = texts[0] === field.value;
    else if (type === 'select-multiple')
      for (const option of options) option.selected = texts.includes(option.value);
    else if (value instanceof Date && DATE_FORMATS[type]) field.value = formatDate(value, DATE_FORMATS[type]);
    else if (type !== 'file' || texts.length === 0) field.value = plainText(value);
  };
  return { write, edits: { events: FIELD_EVENTS, read } };
}

function propertyTarget(element: Element, name: string): Target {
  const members = element as unknown as Row;
  const isUrl = /^(href|src|action|formAction)$/.test(name) || (name === 'data' && element.matches('object'));
  const write = (value: unknown): void => {
    const type = typeof members[name];
    const isMissing = value === null || value === undefined;
    // The browser drops these characters from a URL.
    // eslint-disable-next-line no-control-regex
    if (isUrl && /^javascript:/i.test(String(value).replace(/[\x00-\x20]/g, '')))
      throw new TypeError(`${name} is not set to a javascript: URL.`);
    if (type === 'boolean') members[name] = Boolean(value);
    else if (name === 'textContent') members[name] = displayText(value, { locale: localeOf(element) });
    else if (isMissing) members[name] = type === 'string' ? '' : null;
    else members[name] = value;
  };
  const events = STATE_EVENTS.get(name);
  return { write, edits: events && { events, read: () => members[name] } };
}

export function targetOf(element: Element, name: string): Target {
  const members = element as unknown as Row;
  const isHandler = /^on[a-z]+$/.test(name) && name in HTMLElement.prototype;
  if (/^((inner|outer)HTML|srcdoc|protocol)$/.test(name) || isHandler || element.matches('script, style'))
    throw new TypeError(`${name} cannot be bound here, as data would become markup or code.`);
  if (isAttribute(name)) return attributeTarget(element, name);
  if (!(name in element) || name in Object.prototype)
    throw new TypeError(
      `The element has no property "${name}". Names are as in JavaScript, such as textContent.`,
    );
  if (name === 'value' && element.matches('input, select, textarea'))
    return nativeValueTarget(element as NativeField);
  if (name === 'value' && element.localName.includes('-')) {
    return {
      write: (value) => (members.value = value ?? null),
      edits: { events: FIELD_EVENTS, read: () => (members.unreadable ? undefined : members.value) },
    };
  }
  if (name !== 'selection') return propertyTarget(element, name);
  const read = (): unknown =>
    members.selectionMode === 'multi' ? members.selection : (listOf(members.selection)[0] ?? null);
  return { write: (value) => (members.selection = value), edits: { events: ['mu-selection-change'], read } };
}
