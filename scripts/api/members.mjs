// A class's public properties and methods, inherited ones included, in the manifest's form.
import { descriptionOf } from './comments.mjs';
import { hasModifier, isHidden, isOurs, ts } from './program.mjs';
import { moduleOf, parameterName, print, referencesIn, typeText } from './type-text.mjs';

/** The browser and Lit call these. */
export const CALLBACK = /Callback$|^requestUpdate$/;

/** The classes whose members features add to an element, through an interface of the element's own name. */
export function additionsTo(checker, declaration) {
  const basesOf = (type) => checker.getBaseTypes(type) ?? [];
  return basesOf(checker.getTypeAtLocation(declaration))
    .filter(isListOfMembers)
    .flatMap(basesOf)
    .map((type) => type.symbol.valueDeclaration);
}

const isListOfMembers = (type) => !type.isIntersection() && !type.symbol.valueDeclaration;

/** A class and its additions, then its mixins and base classes, as far as they are the package's own. */
export function lineageOf(checker, declaration) {
  const bases = checker
    .getBaseTypes(checker.getTypeAtLocation(declaration))
    .filter((type) => !isListOfMembers(type))
    .flatMap((type) => (type.isIntersection() ? type.types.toReversed() : type))
    .map((type) => type.symbol.valueDeclaration)
    .filter(isOurs);
  return [
    declaration,
    ...additionsTo(checker, declaration),
    ...bases.flatMap((base) => lineageOf(checker, base)),
  ];
}

/** Whether what `owner` declares counts as the class's own. */
export const isOwn = (checker, declaration, owner) =>
  owner === declaration || additionsTo(checker, declaration).includes(owner);

export const referenceTo = (declaration) => ({ name: declaration.name.text, module: moduleOf(declaration) });

function describeMethod(checker, [node], symbol) {
  const signature = checker.getTypeOfSymbol(symbol).getCallSignatures()[0];
  const parameters = node.parameters.map((parameter, index) => {
    const type = checker.getTypeOfSymbol(signature.parameters[index]);
    return {
      name: parameterName(parameter),
      type: { text: typeText(checker, parameter.type, type) },
      optional: checker.isOptionalParameter(parameter) || undefined,
      rest: parameter.dotDotDotToken && true,
    };
  });
  const text = typeText(checker, node.type, signature.getReturnType());
  return { kind: 'method', parameters, return: { type: { text } } };
}

/** `type` is what can be assigned. Where reading gives something narrower, `readType` says what. */
function describeField(checker, nodes, symbol) {
  const [node] = nodes;
  const getter = nodes.find(ts.isGetAccessor);
  const written = nodes.find(ts.isSetAccessor)?.parameters[0].type;
  const read = typeText(checker, (getter ?? node).type, checker.getTypeOfSymbol(symbol));
  const differs = written && getter && print(written).replace(' | undefined', '') !== print(getter.type);
  const isSimple = node.initializer && /^(['\d-]|true$|false$|\[\]$)/.test(node.initializer.getText());
  return {
    kind: 'field',
    type: differs ? { text: print(written), references: referencesIn(checker, written) } : { text: read },
    readType: differs ? { text: read } : undefined,
    default: isSimple ? node.initializer.getText() : undefined,
    readonly: (getter ? !written : hasModifier(node, 'Readonly')) || undefined,
  };
}

/** The type of an instance that is given no type arguments. */
function instanceType(checker, declaration) {
  const { parent, name } = declaration;
  const tagMap = checker.getDeclaredTypeOfSymbol(
    checker.resolveName('HTMLElementTagNameMap', parent, ts.SymbolFlags.Type),
  );
  const own = checker.getTypeAtLocation(name);
  const types = tagMap.getProperties().filter(({ name }) => name.startsWith('mu-'));
  return types.map((tag) => checker.getTypeOfSymbol(tag)).find(({ symbol }) => symbol === own.symbol) ?? own;
}

export function membersOf(checker, declaration) {
  const type = instanceType(checker, declaration);
  const visible = lineageOf(checker, declaration)
    .flatMap(({ members }) => members)
    .filter((node) => node.name && !isHidden(node) && !hasModifier(node, 'Static'));
  const names = new Set(visible.map(({ name }) => name.getText()));
  return [...names].flatMap((name) => {
    const all = visible.filter((node) => node.name.getText() === name);
    const owner = all[0].parent;
    const nodes = all.filter(({ parent }) => parent === owner);
    if (CALLBACK.test(name) || hasModifier(nodes[0], 'Protected')) return [];
    const describe = ts.isMethodDeclaration(nodes[0]) ? describeMethod : describeField;
    return {
      name,
      description: all.map(descriptionOf).find(Boolean) ?? '',
      ...describe(checker, nodes, type.getProperty(name)),
      inheritedFrom: isOwn(checker, declaration, owner) ? undefined : referenceTo(owner),
    };
  });
}

/** An event's type, from `HTMLElementEventMap`. */
export function eventType(checker, name) {
  const map = checker.resolveName('HTMLElementEventMap', undefined, ts.SymbolFlags.Type);
  const symbol = checker.getDeclaredTypeOfSymbol(map).getProperty(name);
  if (!symbol) throw new Error(`A comment has "@fires ${name}", but HTMLElementEventMap has no such event.`);
  return isOurs(symbol.valueDeclaration) ? print(symbol.valueDeclaration.type) : 'Event';
}
