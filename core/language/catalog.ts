import { causeOf, inWords } from './failures.js';
import type { LanguageTexts, Translation } from './texts.js';
import { fill, translations, type Values } from './words.js';

type Catalog = Map<string, Map<string, Translation>>;

const SHIPPED = new Map<string, () => Promise<{ texts: LanguageTexts }>>([
  ['de-Latn', () => import('./de.js')],
  ['zh-Hans', () => import('./zh-hans.js')],
]);
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

// Kept apart, so that a shipped language that arrives later does not undo the page's own texts.
const own: Catalog = new Map();
const shipped: Catalog = new Map();
const chains = new Map<string, string[]>();

/** The tag and ever shorter ones, down to its language and script: `zh-TW` gives `zh-Hant-TW`, `zh-Hant`. */
function chainOf(lang: string): string[] {
  let chain = chains.get(lang);
  if (chain) return chain;
  let locale: Intl.Locale;
  try {
    locale = new Intl.Locale(lang);
  } catch (cause) {
    throw new RangeError(`"${lang}" is not a language tag. Use one such as "fr" or "pt-BR".`, { cause });
  }
  const base = [locale.language, locale.maximize().script].filter(Boolean).join('-');
  const rest = String(locale)
    .split('-')
    .slice(locale.script ? 2 : 1);
  chain = [...rest.map((_, at) => [base, ...rest.slice(0, rest.length - at)].join('-')), base];
  chains.set(lang, chain);
  return chain;
}

const placeholdersIn = (text: string): string[] => text.match(/(?<=\{)\w+(?=\})/g) ?? [];

/** The number that chooses a plural form: `{count}`, or else the last one in the English text. */
function amountIn(text: string, values: Values): number {
  const amounts = placeholdersIn(text).map((name) => Number(values[name]));
  return Number(values.count ?? amounts.filter(Number.isFinite).at(-1));
}

function find(lang: string | undefined, text: string, values: Values): string | undefined {
  for (const tag of [...chainOf(lang ?? 'en'), 'en-Latn']) {
    const found = own.get(tag)?.get(text) ?? shipped.get(tag)?.get(text);
    if (typeof found === 'string') return found;
    if (!found) continue;
    const rules = new Intl.PluralRules(tag === 'en-Latn' ? 'en' : lang);
    return found[rules.select(amountIn(text, values))] ?? found.other;
  }
  return undefined;
}

/** Gives nothing if no part of the failure has a translation. */
function explain(lang: string | undefined, error: unknown): string | undefined {
  const cause = causeOf(error);
  let isTranslated = false;
  const told = inWords(cause, (text, values = {}) => {
    const found = find(lang, text, values);
    if (found) isTranslated = true;
    return fill(found ?? text, values, lang);
  });
  return isTranslated ? [told, cause.said].filter(Boolean).join(' ') : undefined;
}

function add(catalog: Catalog, tag: string, texts: LanguageTexts): void {
  catalog.set(tag, new Map([...(catalog.get(tag) ?? []), ...Object.entries(texts)]));
  Object.assign(translations, { find, explain, edition: translations.edition + 1 });
  for (const watcher of translations.watchers) watcher();
}

function faultIn(text: string, translation: Translation): string | undefined {
  const forms = typeof translation === 'string' ? { other: translation } : { ...translation };
  const isSound = ([name, form]: [string, unknown]): boolean =>
    CATEGORIES.includes(name) && typeof form === 'string';
  if (!('other' in forms) || !Object.entries(forms).every(isSound))
    return 'must be text, or plural forms such as { one, few, other }, which must include other';
  const known = placeholdersIn(text);
  const unknown = placeholdersIn(Object.values(forms).join()).find((name) => !known.includes(name));
  return unknown && `has {${unknown}}, which the English text does not have`;
}

/** Adds a language, or replaces some texts of one. Elements on show change at once. */
export function defineLanguage(lang: string, texts: LanguageTexts): void {
  const [tag] = chainOf(lang);
  if (typeof texts !== 'object' || !texts || Array.isArray(texts))
    throw new TypeError(`Language "${lang}": give an object of translations by their English text.`);
  for (const [text, translation] of Object.entries(texts)) {
    const fault = faultIn(text, translation);
    if (fault) throw new TypeError(`Language "${lang}": the translation of "${text}" ${fault}.`);
  }
  add(own, tag, texts);
}

/**
 * Loads the shipped texts for a language, as elements do by themselves. Resolves to those texts, which
 * for a language that is not shipped are none.
 */
export async function loadLanguage(lang: string): Promise<LanguageTexts> {
  const tag = chainOf(lang).at(-1) as string;
  const module = await SHIPPED.get(tag)?.();
  if (module && !shipped.has(tag)) add(shipped, tag, module.texts);
  return { ...module?.texts };
}
