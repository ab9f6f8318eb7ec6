// The readers, and the detector of encodings, that the one-file builds leave out, such as dist/mullion.parquet.js and dist/mullion.global.parquet.js.
// Each holds its own folder and its libraries. The build lends it every other module, so that there is one
// `DataError`, one `limits` and one of each registry.
import { dirname, resolve } from 'node:path';
import { dependencies } from './dependencies.mjs';
import { OUTPUT, readGraph } from './graph.mjs';
import { minified } from './minify.mjs';
import { pathOf, sourcePaths } from './sources.mjs';

/** By the name of its file, a module all of whose exports are awaited. */
const ENTRIES = {
  parquet: 'core/data/formats/parquet/read-parquet.ts',
  arrow: 'core/data/formats/arrow/read-arrow.ts',
  xlsx: 'core/data/formats/xlsx/read-xlsx.ts',
  encodings: 'core/net/replies/legacy/detect.ts',
};
const OWN = /^core\/(data\/formats\/(parquet|arrow|xlsx|columnar)|net\/replies\/legacy)\//;
const STAND_IN = '\0stand-in:';

/** The source file that a relative import in another names. */
const sourceOf = (specifier, importer) =>
  specifier.startsWith('.') && importer?.endsWith('.ts')
    ? pathOf(resolve(dirname(importer), specifier.replace(/\.js$/, '.ts')))
    : undefined;

const borrowing = {
  name: 'borrowing',
  resolveId: {
    order: 'pre',
    handler(specifier, importer) {
      const path = sourceOf(specifier, importer);
      return path && !OWN.test(path) ? { id: path, external: true } : null;
    },
  },
};

/** Writes a reader for both builds. Gives its exports, and the names that it borrows from each module. */
async function writeReader(format) {
  const graph = await readGraph({
    input: ENTRIES[format],
    plugins: [borrowing, ...dependencies()],
    treeshake: { moduleSideEffects: 'no-external' },
  });
  const write = (file, start, moduleFormat) =>
    graph.write({
      ...OUTPUT,
      file,
      format: 'cjs',
      inlineDynamicImports: true,
      dynamicImportInCjs: false,
      banner: `${start} function (require, exports) {`,
      footer: '};',
      plugins: [
        {
          ...minified,
          renderChunk: (code, chunk) => minified.renderChunk(code, chunk, { format: moduleFormat }),
        },
      ],
    });
  const [{ output }] = await Promise.all([
    write(`dist/mullion.${format}.js`, 'export default', 'es'),
    write(`dist/mullion.global.${format}.js`, 'document.currentScript.factory =', 'iife'),
  ]);
  const { exports, importedBindings, dynamicImports } = output[0];
  const wholes = dynamicImports.filter((path) => sourcePaths.includes(path)).map((path) => [path, ['*']]);
  return { exports, borrowed: Object.entries({ ...importedBindings, ...Object.fromEntries(wholes) }) };
}

/** A module with a reader's exports, each of which loads the reader and calls it. */
function standIn(format, { exports, borrowed }) {
  const from = (path) => JSON.stringify(resolve(path));
  const lent = borrowed.map(([path, names], index) => {
    const members = names.map((name) => `${name}: module${index}.${name}`);
    return `'${path}': ${names.includes('*') ? `module${index}` : `{ ${members} }`}`;
  });
  return `
    import { loadBeside, runScript } from ${from('core/data/formats/load-beside.ts')};
    ${borrowed.map(([path], index) => `import * as module${index} from ${from(path)};`).join('\n')}
    const importFactory = async () => (await import('./mullion.${format}.js')).default;
    function load() {
      const shared = { ${lent} };
      return import.meta.isModule
        ? loadBeside('mullion.${format}.js', 'mullion.js', importFactory, shared)
        : loadBeside('mullion.global.${format}.js', 'mullion.global.js', runScript, shared);
    }
    ${exports.map((name) => `export const ${name} = async (...given) => (await load()).${name}(...given);`).join('\n')}`;
}

/** Writes the readers, and gives the plugin that puts a stand-in for each into a build. */
export async function writeReaders() {
  const formats = Object.keys(ENTRIES);
  const readers = new Map(
    await Promise.all(formats.map(async (format) => [format, await writeReader(format)])),
  );
  return {
    name: 'stand-ins',
    resolveDynamicImport(specifier, importer) {
      if (importer.startsWith(STAND_IN)) return { id: specifier, external: true };
      const format = formats.find((name) => ENTRIES[name] === sourceOf(String(specifier), importer));
      return format ? STAND_IN + format : null;
    },
    load(id) {
      const format = id.slice(STAND_IN.length);
      return id.startsWith(STAND_IN) ? standIn(format, readers.get(format)) : null;
    },
    resolveImportMeta: (property, { format }) => (property === 'isModule' ? String(format === 'es') : null),
  };
}
