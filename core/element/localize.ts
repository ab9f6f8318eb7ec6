import { closestDeep } from './tree.js';

/** The tag if `Intl` accepts it. */
export function validLocale(tag: unknown): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag as string)[0];
  } catch {
    return undefined;
  }
}

/** An element's `locale`, or else the nearest `lang`. `undefined` stands for the browser's. */
export function localeOf(element: Element & { locale?: string }): string | undefined {
  const tag =
    element.locale || closestDeep(element, (each) => each.hasAttribute('lang'))?.getAttribute('lang');
  return tag ? validLocale(tag) : undefined;
}

/** Every built-in text goes through here. `{name}` is filled from `values`, numbers in the element's locale. */
export function say(element: Element, text: string, values: Record<string, string | number> = {}): string {
  return text.replace(/\{(\w+)\}/g, (_, name: string) => values[name].toLocaleString(localeOf(element)));
}
