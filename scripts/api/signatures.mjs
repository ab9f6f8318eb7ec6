// A declaration as lines of `name: signature`, one for itself and one for each member.
import { CALLBACK, additionsTo } from './members.mjs';
import { hasModifier, isHidden, isOurs, ts } from './program.mjs';
import { namedIn, parameterName, print, printType } from './type-text.mjs';

const MODIFIERS = ['Protected', 'Static', 'Abstract', 'Readonly'];

/** An override that users do not call, which the class may drop without changing what it offers. */
const isHook = (node) =>
  hasModifier(node, 'Override') &&
  (hasModifier(node, 'Protected') || hasModifier(node, 'Static') || CALLBACK.test(node.name.getText()));

/** Also returns the package's own declarations that the lines name, since users depend on those too. */
export function signaturesOf(checker, declaration) {
  const named = new Set();
  const written = (node) => {
    for (const each of namedIn(checker, node))
      if (isOurs(each) && !ts.isTypeParameterDeclaration(each)) named.add(each);
    return print(node);
  };
  const typeOf = (node) =>
    node.type ? written(node.type) : printType(checker, checker.getTypeAtLocation(node));
  const generics = ({ typeParameters }) =>
    typeParameters ? `<${typeParameters.map(written).join(', ')}>` : '';

  function callable(node) {
    const parameters = node.parameters.map(
      (each) =>
        `${each.dotDotDotToken ? '...' : ''}${parameterName(each)}${checker.isOptionalParameter(each) ? '?' : ''}: ${typeOf(each)}`,
    );
    return `${generics(node)}(${parameters.join(', ')})${node.type ? ` => ${written(node.type)}` : ''}`;
  }

  function member(node) {
    const modifiers = MODIFIERS.filter((each) => hasModifier(node, each)).map(
      (each) => `${each.toLowerCase()} `,
    );
    const name = node.name?.getText() ?? (ts.isConstructorDeclaration(node) ? 'constructor' : '()');
    const start = `.${name}${node.questionToken ? '?' : ''}: ${modifiers.join('')}`;
    if (ts.isGetAccessor(node)) return `${start}get ${typeOf(node)}`;
    if (ts.isSetAccessor(node)) return `${start}set ${typeOf(node.parameters[0])}`;
    return start + (ts.isFunctionLike(node) ? callable(node) : typeOf(node));
  }

  /** What an interface has from the package's own interfaces, so that moving a member to a base is no loss. */
  function inherited(node) {
    if (!ts.isInterfaceDeclaration(node)) return [];
    const own = new Set(node.members.map((each) => each.name?.getText()));
    return (node.heritageClauses?.[0].types ?? [])
      .flatMap((base) => checker.getTypeAtLocation(base).symbol?.declarations ?? [])
      .filter((base) => ts.isInterfaceDeclaration(base) && isOurs(base))
      .flatMap((base) => [...base.members, ...inherited(base)])
      .filter((each) => !own.has(each.name?.getText()));
  }

  function members(node) {
    const fromParameters = node.members
      .find(ts.isConstructorDeclaration)
      ?.parameters.filter((each) => each.modifiers);
    const added = ts.isClassDeclaration(node)
      ? additionsTo(checker, node).flatMap((each) => each.members)
      : [];
    return [...node.members, ...inherited(node), ...added, ...(fromParameters ?? [])]
      .filter((each) => !ts.isClassStaticBlockDeclaration(each) && !isHidden(each) && !isImplementation(each))
      .filter((each) => !isHook(each))
      .map(member);
  }

  const isImplementation = (node) => ts.isFunctionLike(node) && checker.isImplementationOfOverload(node);

  function lines(node) {
    if (ts.isFunctionDeclaration(node)) return isImplementation(node) ? [] : [`: function ${callable(node)}`];
    if (ts.isTypeAliasDeclaration(node)) return [`: type${generics(node)} = ${written(node.type)}`];
    if (ts.isVariableDeclaration(node)) {
      const properties = !node.type && node.initializer.properties;
      if (!properties) return [`: const ${typeOf(node)}`];
      return [': const', ...properties.filter((each) => !isHidden(each)).map(member)];
    }
    // An interface of a class's name only brings in the additions, which are listed as the class's members.
    if (ts.isInterfaceDeclaration(node) && checker.getSymbolAtLocation(node.name).valueDeclaration) return [];
    const bases = (node.heritageClauses ?? []).map((clause) => ` ${written(clause).trim()}`).join('');
    return [
      `: ${ts.isClassDeclaration(node) ? 'class' : 'interface'}${generics(node)}${bases}`,
      ...members(node),
    ];
  }

  return { lines: lines(declaration).map((line) => declaration.name.text + line), named };
}
