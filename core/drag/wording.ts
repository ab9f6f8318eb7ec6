const LONGEST = 60;

/** What an element is called, without falling back on its content. */
export function titleOf(element: Element): string {
  const { label, heading } = element as { label?: unknown; heading?: unknown };
  const names = [label, heading, ...['aria-label', 'heading'].map((name) => element.getAttribute(name))];
  return names.find((name): name is string => typeof name === 'string' && name !== '') ?? '';
}

export function shorten(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return line.length > LONGEST ? `${line.slice(0, LONGEST - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

/** A few words for an element: its title, or else the start of its text. */
export function nameOf(element: unknown): string {
  return element instanceof HTMLElement ? shorten(titleOf(element) || element.innerText) : '';
}
