// Serves each test file as one bundle, since a page takes seconds to fetch hundreds of modules.
import { relative, sep } from 'node:path';
import { build } from 'esbuild';

const AXE = '/__axe-core.js';

/** Most files can ask for axe-core, which is as large as all else together, so it is kept apart. */
const sharedAxe = {
  name: 'shared-axe',
  setup: (bundler) => bundler.onResolve({ filter: /^axe-core$/ }, () => ({ path: AXE, external: true })),
};

/** How esbuild writes the `import()` of a module that is in the bundle. */
const BUNDLED_IMPORT = /Promise\.resolve\(\)(?=\.then\(\(\) => (?:\(|__toESM\()((?:init|require)_\w+)\()/g;

/** What the package loads on demand must arrive late here too. It takes a frame, however busy the machine. */
const LATE_ARRIVAL = `const __arrivals = {};
const __arrivalOf = (name) => (__arrivals[name] ??= new Promise(requestAnimationFrame));`;

async function bundle(files) {
  const options = { bundle: true, format: 'esm', target: 'es2022', write: false };
  const tests = await build({
    ...options,
    entryPoints: files,
    outdir: '.',
    outbase: '.',
    // A bundle keeps the address of its test, so that `import.meta.url` leads to the fixtures.
    entryNames: '[dir]/[name].ts',
    conditions: ['production'],
    // "sideEffects" in package.json is about the package, and would drop a test's bare imports.
    ignoreAnnotations: true,
    sourcemap: true,
    sourcesContent: false,
    banner: { js: LATE_ARRIVAL },
    external: ['/__web-dev-server__web-socket.js'],
    plugins: [sharedAxe],
  });
  const axe = await build({ ...options, entryPoints: ['axe-core'], minify: true, outfile: `.${AXE}` });
  return [...tests.outputFiles, ...axe.outputFiles];
}

export function bundledTests(files) {
  const outputs = new Map();
  return {
    name: 'bundled-tests',
    async serverStart() {
      for (const output of await bundle(files))
        outputs.set(`/${relative('.', output.path).replaceAll(sep, '/')}`, output);
    },
    resolveMimeType: ({ path }) => (path.endsWith('.test.ts') ? 'js' : undefined),
    serve({ path }) {
      if (!path.endsWith('.test.ts')) return outputs.get(path)?.text;
      return outputs.get(`${path}.js`)?.text.replace(BUNDLED_IMPORT, "__arrivalOf('$1')");
    },
  };
}
