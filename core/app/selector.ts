import type { View } from './view.js';

/** Alternatives. Each is a list of CSS selectors, with a shadow boundary between one and the next. */
export type Selector = string[][];

/** Splits at the commas and `>>>` that are outside of strings, brackets and escapes. */
export function splitSelector(text: string): Selector {
  const selector: Selector = [[]];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of text.matchAll(/\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|>>>|[,()[\]]/gs)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    else if (depth === 0 && (token === ',' || token === '>>>')) {
      selector.at(-1)!.push(text.slice(start, index));
      start = index + token.length;
      if (token === ',') selector.push([]);
    }
  }
  selector.at(-1)!.push(text.slice(start));
  return selector;
}

export function parseSelector(text: string): Selector {
  if (typeof text !== 'string') throw new TypeError(`A selector is text, not ${String(text)}.`);
  const selector = splitSelector(text);
  const nowhere = document.createDocumentFragment();
  try {
    for (const step of selector.flat()) nowhere.querySelector(step);
  } catch (cause) {
    throw new SyntaxError(`"${text}" is not a valid selector. Use CSS, with >>> to go into a shadow root.`, {
      cause,
    });
  }
  return selector;
}

function matchesSteps(element: Element, steps: readonly string[], view?: View): boolean {
  if (!element.matches(steps.at(-1)!)) return false;
  if (steps.length === 1) return view?.contains(element) ?? true;
  const outer = steps.slice(0, -1);
  for (let root = element.getRootNode(); root instanceof ShadowRoot; root = root.host.getRootNode()) {
    if (matchesSteps(root.host, outer, view)) return true;
  }
  return false;
}

/** With a `view`, the selector must start in that view's own tree. */
export function matches(element: Element, selector: Selector, view?: View): boolean {
  return selector.some((steps) => matchesSteps(element, steps, view));
}
