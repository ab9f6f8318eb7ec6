// Serves all browser tests from one bundle, since a page takes seconds to fetch hundreds of modules. A module
// in it runs when it is first imported, so a page has only what its own test file asks for.
import { readFile } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import { build } from 'esbuild';

const TESTS = '/__tests.js';
const AXE = '/__axe-core.js';

const addressOf = (path) => `/${relative('.', path).replaceAll(sep, '/')}`;

const adaptTests = {
  name: 'adapt-tests',
  setup(bundler) {
    // Few files ask for axe-core, and it is large.
    bundler.onResolve({ filter: /^axe-core$/ }, () => ({ path: AXE, external: true }));
    // A test finds its fixtures from its own address.
    bundler.onLoad({ filter: /\.test\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      const address = `(location.origin + '${addressOf(path)}')`;
      return { contents: source.replaceAll('import.meta.url', address), loader: 'ts' };
    });
  },
};

/** How esbuild writes the `import()` of a module that is in the bundle. */
const BUNDLED_IMPORT = /Promise\.resolve\(\)(?=\.then\(\(\) => (?:\(|__toESM\()((?:init|require)_\w+)\()/g;

/** What the package loads on demand must arrive late here too. It takes a frame, however busy the machine. */
const LATE_ARRIVAL = `const __arrivals = {};
const __arrivalOf = (name) => (__arrivals[name] ??= new Promise(requestAnimationFrame));`;

/** The text of each file to serve, by its address. */
async function bundle(files) {
  const options = { bundle: true, format: 'esm', target: 'es2022', write: false };
  const loaders = files.map((file) => `'/${file}': () => import('./${file}')`);
  const builds = await Promise.all([
    build({
      ...options,
      stdin: { contents: `export default { ${loaders.join()} };`, resolveDir: '.' },
      outfile: `.${TESTS}`,
      conditions: ['production'],
      // "sideEffects" in package.json is about the package, and would drop a test's bare imports.
      ignoreAnnotations: true,
      sourcemap: true,
      sourcesContent: false,
      banner: { js: LATE_ARRIVAL },
      external: ['/__web-dev-server__web-socket.js'],
      plugins: [adaptTests],
    }),
    build({ ...options, entryPoints: ['axe-core'], outfile: `.${AXE}`, minify: true }),
  ]);
  return new Map([
    ...files.map((file) => [`/${file}`, `import tests from '${TESTS}'; await tests['/${file}']();`]),
    ...builds
      .flatMap(({ outputFiles }) => outputFiles)
      .map(({ path, text }) => [addressOf(path), text.replace(BUNDLED_IMPORT, "__arrivalOf('$1')")]),
  ]);
}

export function bundledTests(files) {
  let texts;
  return {
    name: 'bundled-tests',
    serverStart: async () => void (texts = await bundle(files)),
    resolveMimeType: ({ path }) => (path.endsWith('.test.ts') ? 'js' : undefined),
    serve({ path }) {
      const headers = [TESTS, AXE].includes(path) ? { 'cache-control': 'max-age=3600' } : {};
      return texts.has(path) ? { body: texts.get(path), headers } : undefined;
    },
  };
}
