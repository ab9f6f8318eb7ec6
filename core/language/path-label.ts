import type { Words } from './words.js';

/** `firstName` and `first_name` as `First name`. */
export function labelFor(name: string): string {
  const words = name.replace(
    /(\p{Ll})(\p{Lu})(?=\p{Ll})/gu,
    (_, end, start) => `${end} ${start.toLowerCase()}`,
  );
  return words.replace(/[_.]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());
}

/** The steps of `lines[1].quantity` as `Lines, item 2, Quantity`. `start` is a label to put before them. */
export function pathLabel(steps: readonly string[], words: Words, start?: string): string {
  const labels = steps.map((step) =>
    /^\d+$/.test(step) ? words('item {number}', { number: Number(step) + 1 }) : labelFor(step),
  );
  return (start ? [start, ...labels] : labels).join(', ');
}
