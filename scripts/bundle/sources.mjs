// The source as JavaScript, for Rollup.
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import '../gather-texts.mjs';

/** What esbuild writes at the top of each file that has a decorator. */
const DECORATOR_HELPER = /^var __defProp = [^]*?^var __decorateClass = [^]*?^\};/m;
const HELPER_ID = resolve('core/decorate.ts');

/** A module's path in the checkout, such as `core/index.ts`. */
export const pathOf = (id) => relative('.', id).replaceAll(sep, '/');

export const sourcePaths = ['core', 'components'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => pathOf(join(folder, file)))
    .sort(),
);

const globToRegExp = (glob) =>
  new RegExp(
    `^${glob.replaceAll('.', '\\.').replace(/\*\*\/?|\*/g, (stars) => (stars === '*' ? '[^/]*' : '.*'))}$`,
  );
const effectful = JSON.parse(readFileSync('package.json', 'utf8')).sideEffects.map(globToRegExp);

/** Whether package.json says that importing the module does something, such as defining an element. */
export const hasEffects = (id) => effectful.some((pattern) => pattern.test(`./${pathOf(id)}`));

const { outputFiles } = await build({
  entryPoints: sourcePaths,
  outdir: '.',
  outbase: '.',
  write: false,
  format: 'esm',
  target: 'es2022',
  sourcemap: 'external',
  logLevel: 'warning',
});
const outputs = new Map(outputFiles.map(({ path, text }) => [path, text]));

/** The JavaScript of a source file. */
export const compiled = (path) => outputs.get(resolve(path).replace(/\.ts$/, '.js'));

const helper = [...outputs.values()].map((code) => DECORATOR_HELPER.exec(code)?.[0]).find(Boolean);
if (!helper) throw new Error('esbuild writes its helper for decorators in a new way. Mend DECORATOR_HELPER.');

/** Lines keep their numbers, so the source map stays true. */
const withSharedHelper = (code) =>
  code.replace(
    DECORATOR_HELPER,
    (copy) => `import { __decorateClass } from 'mullion:decorate';${copy.replace(/[^\n]/g, '')}`,
  );

export const sources = {
  name: 'sources',
  resolveId(specifier, importer) {
    if (specifier === 'mullion:decorate') return { id: HELPER_ID, moduleSideEffects: false };
    if (importer && !(specifier.startsWith('.') && importer.endsWith('.ts'))) return null;
    const id = resolve(importer ? dirname(importer) : '.', specifier.replace(/\.js$/, '.ts'));
    return { id, moduleSideEffects: hasEffects(id) };
  },
  load(id) {
    if (id === HELPER_ID) return `${helper}\nexport { __decorateClass };`;
    const code = id.endsWith('.ts') ? compiled(id) : undefined;
    if (code === undefined) return null;
    return { code: withSharedHelper(code), map: outputs.get(id.replace(/\.ts$/, '.js.map')) };
  },
};
