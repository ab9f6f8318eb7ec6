// dist/autoload.js, and in dist/autoload/ the files that it loads and a module for each entry point.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { dependencies } from './dependencies.mjs';
import { OUTPUT, readGraph } from './graph.mjs';
import { minified } from './minify.mjs';
import { autoloadFiles } from './parts.mjs';
import { compiled, pathOf, sourcePaths } from './sources.mjs';

const elementEntries = sourcePaths.filter((path) => /^components\/[^/]+\/index\.ts$/.test(path));

/** Rollup names a file after its last module, and many of those are called `index`. */
const nameOf = ({ name, moduleIds }) =>
  name === 'index' ? pathOf(moduleIds.at(-1)).split('/').at(-2) : name;

/** The file that has a source module, then all that it imports, so that they can be fetched side by side. */
function filesFor(chunks, isWanted) {
  const home = chunks.find(({ moduleIds }) => moduleIds.map(pathOf).some(isWanted));
  const files = new Set([home.fileName]);
  for (const file of files)
    for (const imported of chunks.find(({ fileName }) => fileName === file).imports) files.add(imported);
  return [...files];
}

/** What the loader is told. It describes this in its own types. */
function indexOf(chunks) {
  const files = [];
  const numbersFor = (isWanted) =>
    filesFor(chunks, isWanted).map((file) =>
      files.includes(file) ? files.indexOf(file) : files.push(file) - 1,
    );
  const tags = elementEntries.flatMap((entry) =>
    [...compiled(entry).matchAll(/\bdefine\("(mu-[\w-]+)"/g)].map(([, tag]) => [
      tag,
      numbersFor((path) => path === entry),
    ]),
  );
  const readers = {
    csv: numbersFor((path) => path.endsWith('/csv.ts')),
    json: numbersFor((path) => path.endsWith('/envelope.ts')),
  };
  return { files, tags: Object.fromEntries(tags), readers };
}

export async function writeAutoload() {
  const graph = await readGraph({
    input: {
      index: 'components/index.ts',
      core: 'core/index.ts',
      lit: 'components/lit.ts',
      ...Object.fromEntries(elementEntries.map((path) => [path.split('/')[1], path])),
    },
    plugins: [...dependencies(), minified],
  });
  rmSync('dist/autoload', { recursive: true, force: true });
  let parts;
  const { output } = await graph.write({
    ...OUTPUT,
    dir: 'dist/autoload',
    chunkFileNames: (chunk) => `parts/${nameOf(chunk)}-[hash].js`,
    manualChunks: (id, modules) => (parts ??= autoloadFiles(modules)).get(id),
    onlyExplicitManualChunks: true,
  });
  await build({
    entryPoints: ['components/autoload.ts'],
    outfile: 'dist/autoload.js',
    define: { BUILT: JSON.stringify(indexOf(output.filter(({ type }) => type === 'chunk'))) },
    format: 'esm',
    minify: true,
    sourcemap: true,
    target: 'es2022',
    logLevel: 'warning',
  });
}
