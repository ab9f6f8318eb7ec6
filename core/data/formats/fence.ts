const OPENING = /^\s*(`{3,}|~{3,})[\w-]*[ \t]*(?=[\r\n])/;

export const isFenced = (text: string): boolean => OPENING.test(text);

/** Takes off the Markdown fence that text copied from a chat or a README has. Lines keep their numbers. */
export function unfenced(text: string): string {
  const [opening, fence] = OPENING.exec(text) ?? [];
  if (!opening) return text;
  const inside = text.slice(opening.length).trimEnd();
  return opening.replace(/[^\r\n]/g, '') + (inside.endsWith(fence) ? inside.slice(0, -fence.length) : inside);
}
