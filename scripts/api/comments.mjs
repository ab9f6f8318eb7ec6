// Reads doc comments.
import { ts } from './program.mjs';

/** The manifest's list for each tag of a class comment. */
export const LISTS = { fires: 'events', slot: 'slots', csspart: 'cssParts', cssprop: 'cssProperties' };

const unwrap = (comment) =>
  (ts.getTextOfJSDocComment(comment) ?? '').replace(/(?<!\n)\n(?!\n) */g, ' ').trim();

export const descriptionOf = (node) => unwrap(node.jsDoc?.at(-1).comment);

/** Each `@tag name - description` of that kind. The default slot's name is empty. */
export function tagsOf(node, kind) {
  return (node.jsDoc?.at(-1).tags ?? [])
    .filter(({ tagName }) => tagName.text === kind)
    .map(({ comment }) => {
      const [, name = '', description] = /^(?:(?!- )(\S+) ?)?(?:- )?(.*)$/s.exec(unwrap(comment));
      return { name, description };
    });
}
