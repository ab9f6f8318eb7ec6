// Finds the built-in texts by reading the source.
import { readFileSync, readdirSync } from 'node:fs';
import ts from 'typescript';

/** Where the text is among the arguments of the functions that translate. */
const TEXT_ARGUMENT = { say: 1, 'this.say': 0, 'drag.say': 0, words: 0, phrase: 0, checkLimit: 2 };

const isText = (text) => /\p{L}/u.test(text.replace(/\{\w+\}/g, ''));
/** Tells a text from a key or an option beside it in a table. */
const isProse = (text) => /^\p{Lu}|\p{L} | \p{L}/u.test(text);

function nodesIn(root, test) {
  const found = [];
  (function visit(node) {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  })(root);
  return found;
}

const proseIn = (node) =>
  nodesIn(node, ts.isStringLiteralLike)
    .map(({ text }) => text)
    .filter(isProse);

/** The nearest variable or parameter of that name. */
function declarationOf(name) {
  for (let scope = name.parent; scope; scope = scope.parent) {
    const variables = scope.statements?.flatMap((each) => each.declarationList?.declarations ?? []);
    const found = (scope.parameters ?? variables)?.find((each) => each.name.getText() === name.text);
    if (found) return found;
  }
}

/** What the calls in the file pass for a parameter. */
function argumentsFor(parameter) {
  const owner = parameter.parent;
  const name = `${ts.isMethodDeclaration(owner) ? 'this.' : ''}${(owner.name ?? owner.parent.name)?.getText()}`;
  const isCall = (node) => ts.isCallExpression(node) && node.expression.getText() === name;
  return nodesIn(parameter.getSourceFile(), isCall).flatMap(
    (call) => call.arguments[owner.parameters.indexOf(parameter)] ?? [],
  );
}

/** The texts that an expression can be. What cannot be followed within its file comes as a node. */
function follow(node, isTable = false) {
  const all = (nodes) => nodes.flatMap((each) => follow(each, isTable));
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isCallExpression(node) && node.expression.getText() === 'phrase') return all([node.arguments[0]]);
  if (ts.isParenthesizedExpression(node)) return all([node.expression]);
  if (ts.isConditionalExpression(node)) return all([node.whenTrue, node.whenFalse]);
  if (ts.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.operatorToken.getText()))
    return all([node.left, node.right]);
  if (ts.isElementAccessExpression(node)) return follow(node.expression, true);
  if (ts.isCallExpression(node) && node.expression.name?.text === 'get')
    return follow(node.expression.expression, true);
  if (ts.isIdentifier(node)) {
    const declaration = declarationOf(node);
    const sources =
      declaration && ts.isParameter(declaration) ? argumentsFor(declaration) : [declaration?.initializer];
    return sources[0] ? all(sources) : [node];
  }
  return isTable && proseIn(node).length > 0 ? proseIn(node) : [node];
}

/** `untraced` lists the expressions that are translated, but whose texts come from elsewhere. */
export function sourceTexts() {
  const [texts, untraced] = [new Set(), new Set()];
  const byFile = new Map();
  const paths = ['core', 'components'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`.replaceAll('\\', '/')),
  );
  for (const path of paths.filter((each) => each.endsWith('.ts'))) {
    const code = readFileSync(path, 'utf8');
    if (!/\b(say|words|phrase|checkLimit)\(|BuiltIn|rangeMessages/.test(code)) continue;
    const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true);
    const said = nodesIn(file, ts.isCallExpression).flatMap((call) => {
      const name = call.expression.getText();
      return Object.hasOwn(TEXT_ARGUMENT, name) ? follow(call.arguments[TEXT_ARGUMENT[name]]) : [];
    });
    const marked = nodesIn(
      file,
      (node) =>
        (ts.isSatisfiesExpression(node) && /\bBuiltIn\b/.test(node.type.getText())) ||
        (ts.isGetAccessor(node) && node.name.getText() === 'rangeMessages'),
    );
    for (const found of [...said, ...marked.flatMap(proseIn)]) {
      if (typeof found !== 'string') untraced.add(`${path.split('/').at(-1)}: ${found.getText()}`);
      else if (isText(found)) texts.add(found);
    }
    byFile.set(
      path,
      [...said, ...marked.flatMap(proseIn)].filter((found) => texts.has(found)),
    );
  }
  return { texts: [...texts].sort(), untraced: [...untraced].sort(), byFile };
}
