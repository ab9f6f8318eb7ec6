import { messageOf, report } from '../events/report.js';
import { translations, wordsIn, type Values, type Words } from '../language/words.js';
import { closestDeep } from './tree.js';

const checked = new Map<unknown, string | undefined>();
const loads = new Map<string | undefined, Promise<unknown>>();

/** The tag if `Intl` accepts it. */
export function validLocale(tag: unknown): string | undefined {
  if (!checked.has(tag)) {
    try {
      checked.set(tag, Intl.getCanonicalLocales(tag as string)[0]);
    } catch {
      checked.set(tag, undefined);
    }
  }
  return checked.get(tag);
}

/** The nearest `lang`, which chooses the texts. */
export function langOf(element: Element): string | undefined {
  const tag = closestDeep(element, (each) => each.hasAttribute('lang'))?.getAttribute('lang');
  return tag ? validLocale(tag) : undefined;
}

/** An element's `locale`, or else the nearest `lang`. `undefined` stands for the browser's. */
export function localeOf(element: Element & { locale?: string }): string | undefined {
  return element.locale ? validLocale(element.locale) : langOf(element);
}

/** Starts to load the texts of a language, once. If that fails, the English ones stay. */
export function needTexts(lang: string | undefined): Promise<unknown> | undefined {
  if (lang && !/^en\b/.test(lang) && !loads.has(lang))
    loads.set(
      lang,
      import('../language/catalog.js').then((catalog) => catalog.loadLanguage(lang)).catch(report),
    );
  return loads.get(lang);
}

export function wordsOf(element: Element): Words {
  return wordsIn(langOf(element), localeOf(element));
}

/** Every built-in text goes through here. `{name}` is filled from `values`, numbers in the element's locale. */
export function say(element: Element, text: string, values?: Values): string {
  return wordsOf(element)(text, values);
}

/** Why a load or a save failed: in the element's language if the cause is an everyday one. */
export function sayFailure(element: Element, error: unknown): string {
  return translations.explain?.(langOf(element), error) ?? messageOf(error);
}
