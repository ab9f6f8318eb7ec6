import type { PropertyDeclaration } from 'lit';
import { validLocale } from './localize.js';

/** What a property accepts. Anything else gives one warning and the fallback. */
export interface PropertyRule {
  accepts(value: unknown): boolean;
  /** Completes "Use …". */
  expected: string;
  fallback: unknown;
}

/** The first choice is the default. */
export function oneOf(...choices: readonly (string | undefined)[]): PropertyRule {
  const expected = `one of ${choices.filter(Boolean).join(', ')}`;
  return { accepts: (value) => choices.includes(value as string), expected, fallback: choices[0] };
}

export function numberFrom(least: number, fallback?: number): PropertyRule {
  return {
    accepts: (value) => Number.isFinite(value) && (value as number) >= least,
    expected: `a number from ${least}`,
    fallback,
  };
}

export const localeRule: PropertyRule = {
  accepts: (value) => value === '' || validLocale(value) !== undefined,
  expected: 'a language tag such as en-GB',
  fallback: undefined,
};

export function warn(element: Element, message: string): void {
  console.warn(`<${element.localName}${element.id ? ` id="${element.id}"` : ''}>: ${message}`);
}

/** Reads `name="false"` as false, for an option that is on unless it is turned off. */
export const onUnlessFalse = { fromAttribute: (value: string | null): boolean => value !== 'false' };

/** What `text` would give as the property's attribute. React and Vue assign `flex="1"` to the property. */
export function readAsAttribute(text: string, { type, converter }: PropertyDeclaration): unknown {
  if (type === Boolean || converter === onUnlessFalse) return text !== 'false';
  return type === Number && text && !isNaN(+text) ? +text : text;
}
