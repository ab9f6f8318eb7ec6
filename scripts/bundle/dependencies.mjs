// For the builds that hold their dependencies: finds them, and leaves out what we never call.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { nodeResolve } from '@rollup/plugin-node-resolve';

const require = createRequire(import.meta.url);

function replace(code, pattern, replacement) {
  if (pattern.test(code)) return code.replace(pattern, replacement);
  throw new Error(`A dependency has changed, and no longer has ${pattern}. Mend dependencies.mjs.`);
}

/** The engine has the Unicode tables that JSON5 spells out, and we write only JSON. */
function trimJson5(code) {
  code = replace(code, /^var ID_Start = .*/m, String.raw`var ID_Start = /[\p{L}\p{Nl}]/u;`);
  code = replace(
    code,
    /^var ID_Continue = .*/m,
    String.raw`var ID_Continue = /[\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]/u;`,
  );
  return replace(code, /^export default lib;/m, 'export default { parse };');
}

/**
 * SortableJS starts to listen to every click and touch as it loads, and needs a DOM. In one file it would load
 * with the page, so it waits for its first instance.
 */
function deferSortable(code) {
  // It only recognises a drag, so its plugins for scrolling and for spilling never run.
  code = replace(code, /^var autoScrolls = [^]*?(?=^var lastSwapEl)/m, '');
  code = replace(
    code,
    /^Sortable\.mount\(new AutoScrollPlugin\(\)\);\s*Sortable\.mount\(Remove, Revert\);/m,
    '',
  );
  const body = replace(code, /^export default Sortable;\s*^export \{.*/m, 'return Sortable;');
  return `function load() {${body}}
    const plugins = [];
    let Loaded;
    export default class {
      static mount(plugin) { plugins.push(plugin); }
      constructor(element, options) {
        Loaded ??= load();
        for (const plugin of plugins.splice(0)) Loaded.mount(plugin);
        return new Loaded(element, options);
      }
    }`;
}

const TRIMMED = [
  { name: 'sortablejs', path: require.resolve('sortablejs/modular/sortable.esm.js'), trim: deferSortable },
  { name: 'json5', path: require.resolve('json5/dist/index.mjs'), trim: trimJson5 },
];

export const dependencies = () => [
  {
    name: 'trimmed-dependencies',
    resolveId: (specifier) => TRIMMED.find(({ name }) => name === specifier)?.path,
    load: (id) => TRIMMED.find(({ path }) => path === id)?.trim(readFileSync(id, 'utf8')),
  },
  nodeResolve({ browser: true, exportConditions: ['production'] }),
];
