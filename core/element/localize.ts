import { closestDeep } from './tree.js';

const checked = new Map<unknown, string | undefined>();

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
