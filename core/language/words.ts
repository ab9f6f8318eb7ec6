import { displayText } from '../values/display.js';

export type Values = Readonly<Record<string, string | number>>;

/** Turns an English text into the reader's language, and fills each `{name}` from `values`. */
export type Words = (text: string, values?: Values) => string;

/** Put `satisfies BuiltIn` after texts that reach `say` from another file, so that the tests find them. */
export type BuiltIn = unknown;

/** The link to the catalog, which an English page never loads. */
export const translations: {
  find?: (lang: string | undefined, text: string, values: Values) => string | undefined;
  explain?: (lang: string | undefined, error: unknown) => string | undefined;
  /** Goes up, and the watchers are called, whenever there are new texts. */
  edition: number;
  watchers: Set<() => void>;
} = { edition: 0, watchers: new Set() };

/** A `{#note}` tells two meanings of one English text apart, and is never shown. */
export const fill = (text: string, values: Values, locale: string | undefined): string =>
  text.replace(/\{(#?\w+)\}/g, (whole, name: string) =>
    name[0] === '#' ? '' : Object.hasOwn(values, name) ? displayText(values[name], { locale }) : whole,
  );

export function wordsIn(lang: string | undefined, locale: string | undefined): Words {
  return (text, values = {}) => fill(translations.find?.(lang, text, values) ?? text, values, locale);
}

export const english: Words = /* @__PURE__ */ wordsIn('en', 'en');
