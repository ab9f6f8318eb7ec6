// The text of a `data-bind` attribute: `value: {user.name}; disabled: {!user}; heading: Edit {user.name}`.

export interface Reference {
  path: string;
  isNegated: boolean;
}

export interface Declaration {
  target: string;
  /** Text and references, in order. */
  parts: (string | Reference)[];
}

const NAME = String.raw`[\p{L}\p{M}\p{N}_$-]+`;
const REFERENCE = String.raw`^\s*(!?)\s*(${NAME}(?:\.${NAME}|\[(?:\d+|"[^"]*"|'[^']*')\])*)\s*$`;
/** An escape, a reference, or one character. */
const TOKEN = /\\(.)|\{((?:"[^"]*"|'[^']*'|[^{}"'])*)\}|./gs;

function toReference(inside: string): Reference {
  const [, not, path] = new RegExp(REFERENCE, 'u').exec(inside) ?? [];
  if (path) return { path, isNegated: not === '!' };
  throw new SyntaxError(
    `{${inside}} is not a path such as {user.name} or {!user}. For anything more, use a formula.`,
  );
}

function toDeclaration(source: string, tokens: RegExpExecArray[]): Declaration {
  const [head, target] = /^\s*([a-z][\w-]*)\s*:\s*/i.exec(source) ?? [];
  if (!head)
    throw new SyntaxError(`"${source.trim()}" does not start with a property, as "value: {name}" does.`);
  const rest = tokens.slice(head.length);
  while (/^\s$/.test(rest.at(-1)?.[0] ?? '')) rest.pop();
  const parts: Declaration['parts'] = [];
  for (const [token, escaped, inside] of rest) {
    if (token === '{' || token === '}')
      throw new SyntaxError(`"${source.trim()}" has a stray "${token}". As text, write \\${token}.`);
    if (inside !== undefined) parts.push(toReference(inside));
    else parts.push((typeof parts.at(-1) === 'string' ? (parts.pop() as string) : '') + (escaped ?? token));
  }
  if (parts.every((part) => typeof part === 'string'))
    throw new SyntaxError(
      `"${source.trim()}" names no value. Put its path in braces, as in "${target}: {name}".`,
    );
  return { target, parts };
}

export function parseBindings(text: string): Declaration[] {
  const groups: RegExpExecArray[][] = [[]];
  for (const token of text.matchAll(TOKEN)) {
    if (token[0] === ';') groups.push([]);
    else groups.at(-1)!.push(token);
  }
  return groups.flatMap((tokens) => {
    const source = tokens.map(([token]) => token).join('');
    return source.trim() ? toDeclaration(source, tokens) : [];
  });
}
