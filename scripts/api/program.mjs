// The source as the TypeScript compiler sees it.
import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, sep } from 'node:path';

// An import would have Node scan all 9 MB of it for exports first.
export const ts = createRequire(import.meta.url)('typescript');

/** Each entry point's source file, by the name that it is imported under. */
export const entryPoints = new Map([
  ['mullion', 'components/index.ts'],
  ['mullion/core', 'core/index.ts'],
  ...readdirSync('components')
    .sort()
    .map((name) => [`mullion/${name}`, `components/${name}/index.ts`])
    .filter(([, path]) => existsSync(path)),
]);

const parsed = new Map();

/** `edits` maps a path to a function that changes its text, for the compiler only. */
export function readProgram(edits = {}) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  // Otherwise the order in a union depends on what the checker happened to see first.
  options.stableTypeOrdering = true;
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (name, settings) => {
    const original = ts.sys.readFile(name);
    const text = edits[relativePath(name)]?.(original) ?? original;
    // The libraries' comments are a good part of what there is to parse, and are not needed.
    const jsDocParsingMode = ts.JSDocParsingMode[name.endsWith('.d.ts') ? 'ParseNone' : 'ParseAll'];
    if (parsed.get(name)?.text !== text)
      parsed.set(name, ts.createSourceFile(name, text, { ...settings, jsDocParsingMode }));
    return parsed.get(name);
  };
  const program = ts.createProgram(fileNames, options, host);
  return { program, checker: program.getTypeChecker(), files: program.getSourceFiles().filter(isOurs) };
}

const relativePath = (name) => relative('.', name).replaceAll(sep, '/');

export const pathOf = (node) => relativePath(node.getSourceFile().fileName);

export const isOurs = (node) => !node.getSourceFile().isDeclarationFile;

export const hasModifier = (node, flag) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags[flag]) !== 0;

/** Whether the shipped declarations leave it out, or keep it from users and subclasses alike. */
export const isHidden = (node) =>
  ts.isInternalDeclaration(node, node.getSourceFile()) ||
  hasModifier(node, 'Private') ||
  (node.name !== undefined && ts.isPrivateIdentifier(node.name));

export const resolveAlias = (checker, symbol) =>
  symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** What an entry point exports, as `[name, symbol]`. */
export function exportsOf({ program, checker }, path) {
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .map((symbol) => [symbol.name, resolveAlias(checker, symbol)])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** `node` and all below it. */
export function descendants(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendants(child, found));
  return found;
}
