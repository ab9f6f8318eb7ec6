import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const leaveDynamicImports = {
  name: 'leave-dynamic-imports',
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    ),
};

/** In bytes, minified and gzipped, of a module that imports from the built package. */
export async function eagerSize(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: [leaveDynamicImports],
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
