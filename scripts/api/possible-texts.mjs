// Works out every text that an expression can have, such as `tool tool-${name}`.
import { descendants, pathOf, resolveAlias, ts } from './program.mjs';

const callsByFile = new WeakMap();

function callsIn(file) {
  if (!callsByFile.has(file)) callsByFile.set(file, descendants(file).filter(ts.isCallExpression));
  return callsByFile.get(file);
}

const join = (heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail));

/** A parameter is followed to the calls in `files`. Throws for an expression that it cannot follow. */
export function possibleTexts(checker, files, expression) {
  function declarationOf(node) {
    const symbol = resolveAlias(checker, checker.getSymbolAtLocation(node));
    // A member that is reached through `Pick` has only the second.
    return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  }

  function argumentsFor(parameter) {
    const { parent } = parameter;
    const callee = ts.isArrowFunction(parent) ? parent.parent : parent;
    if (!callee.name) return undefined;
    return files
      .flatMap(callsIn)
      .filter(({ expression }) => (expression.name ?? expression).text === callee.name.text)
      .filter(({ expression }) => declarationOf(expression) === callee)
      .flatMap((call) => call.arguments[parent.parameters.indexOf(parameter)] ?? parameter.initializer ?? []);
  }

  /** The expressions that give a variable its value. */
  function sourcesOf(name) {
    const declaration = declarationOf(name);
    if (ts.isParameter(declaration)) return argumentsFor(declaration);
    if (!ts.isVariableDeclaration(declaration) || !(declaration.parent.flags & ts.NodeFlags.Const))
      return undefined;
    const loop = declaration.parent.parent;
    if (!ts.isForOfStatement(loop)) return [declaration.initializer];
    return (ts.isIdentifier(loop.expression) ? sourcesOf(loop.expression)?.[0] : loop.expression)?.elements;
  }

  function texts(node) {
    if (ts.isStringLiteralLike(node)) return [node.text];
    if (ts.isParenthesizedExpression(node)) return texts(node.expression);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(texts);
    if (ts.isTemplateExpression(node))
      return node.templateSpans.reduce(
        (heads, { expression, literal }) => join(join(heads, texts(expression)), [literal.text]),
        [node.head.text],
      );
    if (ts.isBinaryExpression(node)) {
      const operator = node.operatorToken.getText();
      if (operator === '+') return join(texts(node.left), texts(node.right));
      return (['=', '&&'].includes(operator) ? [node.right] : [node.left, node.right]).flatMap(texts);
    }
    // What is put into a property of this name is read where it is put.
    if (ts.isPropertyAccessExpression(node) && node.name.text === 'part') return [''];
    const body = ts.isCallExpression(node) && declarationOf(node.expression)?.initializer?.body;
    if (body && !ts.isBlock(body)) return texts(body);
    if (['nothing', 'undefined'].includes(node.getText())) return [];
    const sources = ts.isIdentifier(node) ? sourcesOf(node) : undefined;
    if (sources) return sources.flatMap(texts);
    const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
    const choices = type.isUnion() ? type.types : [type];
    if (choices.every((each) => each.isStringLiteral())) return choices.map(({ value }) => value);
    throw new Error(
      `${pathOf(node)}: cannot tell which names \`${node.getText()}\` gives. Write them out, or type it as a union.`,
    );
  }

  return texts(expression);
}
