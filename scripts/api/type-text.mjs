// Types as text for people.
import { descendants, isOurs, pathOf, resolveAlias, ts } from './program.mjs';

const printer = ts.createPrinter({ removeComments: true });

/** A node's source on one line, without comments. */
export const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s+/g, ' ')
    .replaceAll('; }', ' }');

export const printType = (checker, type) =>
  checker
    .typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation |
        ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType |
        ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
    )
    .replaceAll('; }', ' }');

/** The module of dist/ that a declaration ends up in. */
export const moduleOf = (node) => `dist/${pathOf(node).replace(/\.ts$/, '.js')}`;

export const parameterName = ({ name }) => (ts.isIdentifier(name) ? name.text : 'options');

/** The declarations of the types and base classes that `node` names. */
export const namedIn = (checker, node) =>
  descendants(node)
    .flatMap((each) => {
      if (!ts.isExpressionWithTypeArguments(each)) return each.typeName ?? each.exprName ?? [];
      return descendants(each.expression).filter(ts.isIdentifier);
    })
    .flatMap((name) => resolveAlias(checker, checker.getSymbolAtLocation(name))?.declarations?.[0] ?? []);

/** As it is written, unless that says little: nothing, `Config['name']`, or a base class's type parameter. */
export function typeText(checker, node, type) {
  const isVague =
    !node ||
    descendants(node).some(ts.isIndexedAccessTypeNode) ||
    namedIn(checker, node).some(
      (declaration) => ts.isTypeParameterDeclaration(declaration) && ts.isClassLike(declaration.parent),
    );
  return isVague ? printType(checker, type) : print(node);
}

/** Where the package's own types that `node` names are declared. */
export function referencesIn(checker, node) {
  return [...new Set(namedIn(checker, node))]
    .filter((declaration) => isOurs(declaration) && !ts.isTypeParameterDeclaration(declaration))
    .map((declaration) => ({ name: declaration.name.text, module: moduleOf(declaration) }));
}
