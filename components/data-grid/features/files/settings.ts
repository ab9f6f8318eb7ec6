// The reader's options that the bar offers, and what each can be.
import type { FileNotes } from '../../../../core/data/formats/file-notes.js';
import type { ReaderConfig } from '../../../../core/data/formats/format-config.js';
import { langOf, localeOf, validLocale, wordsOf } from '../../../../core/element/localize.js';
import type { Words } from '../../../../core/language/words.js';

export type Value = string | number;

export interface Setting {
  option: 'sheet' | 'encoding' | 'delimiter' | 'headerLine' | 'locale';
  label: string;
  /** Nothing, if the reader did not come to need it. */
  value: Value | undefined;
  choices: readonly Value[];
  nameOf(value: Value): string;
  /** What the menu says beside a choice's name. */
  hintOf?(value: Value): string | undefined;
  /** For a value that is not among the choices. `parse` gives nothing for text that is none. */
  other?: { question: string; parse(text: string): Value | undefined };
}

type About = Omit<Setting, 'option' | 'value'>;

function encodings(words: Words): About {
  const known = new Map<Value, [name: string, use?: string]>([
    ['utf-8', ['UTF-8']],
    ['utf-16le', ['UTF-16LE']],
    ['windows-1252', ['Windows-1252', words('Western European')]],
    ['windows-1250', ['Windows-1250', words('Central European')]],
    ['windows-1251', ['Windows-1251', words('Cyrillic')]],
    ['shift_jis', ['Shift-JIS', words('Japanese')]],
    ['gbk', ['GBK', words('Simplified Chinese')]],
    ['big5', ['Big5', words('Traditional Chinese')]],
    ['euc-kr', ['EUC-KR', words('Korean')]],
  ]);
  function parse(text: string): string | undefined {
    try {
      return new TextDecoder(text).encoding;
    } catch {
      return undefined;
    }
  }
  return {
    label: words('Encoding'),
    choices: [...known.keys()],
    nameOf: (value) => known.get(value)?.[0] ?? String(value).toUpperCase().replace('WINDOWS', 'Windows'),
    hintOf: (value) => known.get(value)?.[1],
    other: { question: words('Enter the name of an encoding, such as ISO-8859-7.'), parse },
  };
}

function delimiters(words: Words): About {
  const names = new Map<Value, string>([
    [',', words('Comma')],
    [';', words('Semicolon')],
    ['\t', words('Tab{#delimiter}')],
    ['|', words('Vertical bar')],
    [' ', words('Space{#delimiter}')],
  ]);
  return {
    label: words('Delimiter'),
    choices: [...names.keys()],
    nameOf: (value) => names.get(value) ?? String(value),
    other: {
      question: words('Enter the character that separates the values.'),
      parse: (text) => (/^[^"]+$/.test(text) ? text : undefined),
    },
  };
}

const headerLines = (words: Words): About => ({
  label: words('Header{#table}'),
  choices: [0, 1, 2, 3, 4, 5],
  nameOf: (line) => (line === 0 ? words('No header') : words('Line {line}', { line })),
  other: {
    question: words('Enter the number of the header line. Empty lines do not count.'),
    parse: (text) => (/^\d{1,9}$/.test(text.trim()) ? Number(text) : undefined),
  },
});

/** Between them, these have the usual ways to write a number and a date. */
const LOCALES = ['en-US', 'en-GB', 'de-DE', 'fr-FR', 'pt-BR', 'zh-CN'];

function locales(host: Element, words: Words): About {
  const names = new Intl.DisplayNames(langOf(host) ?? 'en', { type: 'language', style: 'short' });
  const day = new Date(2024, 11, 31);
  return {
    label: words('Locale'),
    choices: [...LOCALES, localeOf(host) ?? []].flat(),
    nameOf: (tag) => (validLocale(tag) && names.of(String(tag))) || String(tag),
    hintOf(value) {
      const tag = validLocale(value);
      return tag && `${(12345.6).toLocaleString(tag)} · ${day.toLocaleDateString(tag)}`;
    },
    other: {
      question: words('Enter a language tag, such as sv-SE.'),
      parse: (text) =>
        (validLocale(text.trim()) && Intl.NumberFormat.supportedLocalesOf(text.trim())[0]) || undefined,
    },
  };
}

/** Those that apply to a file's format. A reading that failed has notes as far as it came. */
export function settingsFor(host: Element, notes: Readonly<FileNotes>, options: ReaderConfig): Setting[] {
  const words = wordsOf(host);
  const { type = '', sheets, warnings } = notes;
  const isInDoubt = notes.locale ?? warnings.some(({ text }) => text.includes('reader.locale'));
  const applying: [Setting['option'], About | false][] = [
    ['sheet', !!sheets?.length && { label: words('Sheet'), choices: sheets, nameOf: String }],
    ['encoding', !!(notes.encoding ?? (!type && options.encoding)) && encodings(words)],
    ['delimiter', type === 'csv' && delimiters(words)],
    ['headerLine', (type === 'csv' || type === 'xlsx') && headerLines(words)],
    ['locale', !!(type === 'csv' || type === 'xml' || isInDoubt) && locales(host, words)],
  ];
  return applying.flatMap(([option, about]) => {
    if (!about) return [];
    const value = notes[option] ?? options[option];
    return { ...about, option, value, choices: [...new Set([...about.choices, value ?? []].flat())] };
  });
}
