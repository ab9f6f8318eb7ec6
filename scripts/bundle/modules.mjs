// The modules that a user's bundler, or Node, imports: one for each source file, but for the joined parts.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, posix } from 'node:path';
import { OUTPUT, readGraph } from './graph.mjs';
import { withoutConst } from './minify.mjs';
import { joinedParts } from './parts.mjs';
import { compiled, pathOf, sourcePaths } from './sources.mjs';

/** Rollup would spell out their `export *`, and esbuild's code splitting would then load far too much. */
const BARRELS = ['core/index.ts', 'components/index.ts'];

const nameOf = (path) => path.replace(/\.ts$/, '');

function writeModule(path, code) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${nameOf(path)}.js`, code);
}

/** The manifest names a class by its own module, so that module stays, and exports it from the part. */
function writeSignposts({ fileName, modules, exports }) {
  // Rollup numbers a name that two modules have, and does not tell whose is which.
  const isPlain = (name) => exports.includes(name) && !exports.includes(`${name}$1`);
  for (const [id, { renderedExports }] of Object.entries(modules)) {
    const part = posix.relative(posix.dirname(pathOf(id)), fileName);
    writeModule(pathOf(id), `export { ${renderedExports.filter(isPlain).join(', ')} } from '${part}';\n`);
  }
}

export async function writeModules() {
  const entries = sourcePaths.filter((path) => /\/(index|lit)\.ts$/.test(path) && !BARRELS.includes(path));
  const graph = await readGraph({
    input: Object.fromEntries(entries.map((path) => [nameOf(path), path])),
    external: (id) => /^[@\w]/.test(id) && !isAbsolute(id) && !/^mullion:|\.ts$/.test(id),
    plugins: [withoutConst],
    treeshake: { moduleSideEffects: 'no-external' },
  });
  let parts;
  const { output } = await graph.write({
    ...OUTPUT,
    dir: 'dist',
    chunkFileNames: '[name].js',
    manualChunks(id, modules) {
      const joinedAs = (parts ??= joinedParts(modules)).get(id);
      return joinedAs ? `parts/${joinedAs}` : nameOf(pathOf(id));
    },
    onlyExplicitManualChunks: true,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  for (const path of BARRELS) writeModule(path, compiled(path));
  for (const chunk of output) if (chunk.modules && chunk.fileName.startsWith('parts/')) writeSignposts(chunk);
}
