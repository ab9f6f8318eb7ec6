import { closestDeep, parentOf } from '../element/tree.js';
import { matches, parseSelector, type Selector } from './selector.js';
import { checkedView, elementsUnder, type View } from './view.js';

type TagOf<Text extends string> = Text extends `${string},${string}`
  ? never
  : Text extends `${string} ${infer Last}`
    ? TagOf<Last>
    : Text extends `${infer Head}${'#' | '.' | '[' | ':'}${string}`
      ? TagOf<Head>
      : Text & keyof HTMLElementTagNameMap;

/** The class of what a selector finds, if its last part names a known tag. */
export type Found<Text extends string> = [TagOf<Text>] extends [never]
  ? HTMLElement
  : HTMLElementTagNameMap[TagOf<Text>];

/** The nearest ancestor that matches, through shadow roots. The element itself does not count. */
export function up<Text extends string>(from: Element | ShadowRoot, selector: Text): Found<Text> | null {
  const parsed = parseSelector(selector);
  const { host } = checkedView(from, 'up()') as ShadowRoot;
  const start = from instanceof ShadowRoot ? host : parentOf(from);
  return closestDeep(start, (element) => matches(element, parsed)) as Found<Text> | null;
}

/** The first descendant that matches, through open shadow roots. One in a nearer tree comes first. */
export function down<Text extends string>(from: View, selector: Text): Found<Text> | null {
  const parsed = parseSelector(selector);
  for (const element of elementsUnder(checkedView(from, 'down()'))) {
    if (matches(element, parsed)) return element as Found<Text>;
  }
  return null;
}

/** Every descendant that matches, in the order in which `down` looks. */
export function query<Text extends string>(from: View, selector: Text): Found<Text>[] {
  const parsed = parseSelector(selector);
  const elements = [...elementsUnder(checkedView(from, 'query()'))];
  return elements.filter((element) => matches(element, parsed)) as Found<Text>[];
}

/** What a controller's selector matches: the view and its own tree, and shadow roots only by way of `>>>`. */
export function* matchesIn(view: View, selector: Selector): Generator<Element> {
  if (view instanceof Element && matches(view, selector, view)) yield view;
  const isDeep = selector.some((steps) => steps.length > 1);
  for (const element of isDeep ? elementsUnder(view) : view.querySelectorAll(selector.join())) {
    if (matches(element, selector, view)) yield element;
  }
}
