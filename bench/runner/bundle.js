// Bundles the page and the contenders in memory, as an application would for production.
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const bench = fileURLToPath(new URL('..', import.meta.url));

/** The outputs that load before any dynamic import: the entry, its styles and what it imports statically. */
function eagerOutputs(outputs, entry) {
  const eager = new Set(Object.keys(outputs).filter((path) => outputs[path].entryPoint === entry));
  for (const path of eager) {
    const { imports, cssBundle } = outputs[path];
    if (cssBundle) eager.add(cssBundle);
    for (const used of imports) if (used.kind === 'import-statement') eager.add(used.path);
  }
  return [...eager].map((path) => resolve(bench, path));
}

/** Gives `files`, a map from URL path to contents, and the gzipped size of those that load at once. */
export async function bundle(name, entry, { minify = true } = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: bench,
    entryPoints: { [name]: entry },
    outdir: '.cache',
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    minify,
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    alias: {
      'mullion/core': '../dist/core/index.js',
      'mullion/data-grid': '../dist/components/data-grid/index.js',
      'mullion/pivot-grid': '../dist/components/pivot-grid/index.js',
    },
    logLevel: 'silent',
  });
  const eager = eagerOutputs(metafile.outputs, entry);
  const gzipBytes = outputFiles
    .filter(({ path }) => eager.includes(path))
    .reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0);
  return {
    files: new Map(outputFiles.map(({ path, contents }) => [`/${name}/${basename(path)}`, contents])),
    gzipKB: gzipBytes / 1024,
  };
}
