// Enough of a lexer to colour the demo's own files. The first rule that matches at a place wins.
const STRING = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/;
const BLOCK_COMMENT = /\/\*[^]*?\*\//;

const RULES = {
  html: {
    comment: /<!--[^]*?-->/,
    tag: /(?<=<\/?)[a-z][\w-]*/,
    string: /(?<==)(?:"[^"]*"|'[^']*')/,
    name: /(?<=\s)[a-z][\w-]*(?=(?:"[^"]*"|'[^']*'|[^<>"'])*>)/,
    punctuation: /<\/?|\/?>|=/,
  },
  js: {
    comment: new RegExp(`//.*|${BLOCK_COMMENT.source}`),
    string: new RegExp(`${STRING.source}|\`(?:\\\\.|[^\`\\\\])*\``),
    keyword:
      /(?<![\w$]|[^.]\.)(?:async|await|catch|class|const|else|export|extends|finally|for|from|function|if|import|let|new|of|return|static|super|this|throw|try|typeof)\b/,
    number: /\b(?:\d[\d_.]*|true|false|null|undefined)\b/,
    tag: /\b[A-Za-z_]\w*(?=\()/,
    name: /\b[A-Za-z_]\w*(?=:)/,
  },
  css: {
    comment: BLOCK_COMMENT,
    string: STRING,
    keyword: /@[\w-]+/,
    tag: /[^\s{};/][^{};/]*(?=\{)/,
    name: /[\w-]+(?=:)/,
    number: /#[\da-f]{3,8}\b|(?<![\w-])-?\d[\d.]*[a-z%]*/,
  },
};

/** Cuts a text into `{ kind, text }` pieces which, joined, are that text. Plain ones have no `kind`. */
export function tokenize(text, language) {
  const rules = Object.entries(RULES[language]);
  const pattern = new RegExp(rules.map(([kind, { source }]) => `(?<${kind}>${source})`).join('|'), 'g');
  const tokens = [];
  let end = 0;
  for (const { 0: match, index, groups } of text.matchAll(pattern)) {
    if (index > end) tokens.push({ text: text.slice(end, index) });
    tokens.push({ kind: Object.keys(groups).find((kind) => groups[kind]), text: match });
    end = index + match.length;
  }
  if (end < text.length) tokens.push({ text: text.slice(end) });
  return tokens;
}
