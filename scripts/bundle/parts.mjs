// Which modules travel together. Left to itself, a bundler makes a file for each set of importers that a
// module has, which comes to dozens of small files for one page.
import { hasEffects, pathOf } from './sources.mjs';

/**
 * A part is the modules whose paths match `roots` and all that they import statically, less what a part above
 * it has taken. So a part imports only from those above it.
 *
 * Each is a file for dist/autoload.js, unless it names the part that it goes `into`. In the package its modules
 * stay apart, unless they are `joinedIn` one module of dist/parts/, which a user's bundler cannot split. Join
 * only what loads on demand, and only parts that are next to each other.
 */
const PARTS = [
  {
    name: 'store',
    roots: [
      /^core\/data\/(store\/store|access\/(arranging|loading))\.ts$/,
      /^core\/element\/(renderable|define|property-rules|fire|recycler|box\.styles|base-tokens\.styles)\.ts$/,
      /\/lit\/decorators\.js$/,
    ],
  },
  { name: 'store-element', roots: [/^components\/store\/index\.ts$/] },
  { name: 'grid', roots: [/^components\/data-grid\/index\.ts$/] },
  {
    name: 'http',
    joinedIn: 'http',
    into: 'store',
    roots: [/\/(http|exchange)\.ts$/, /\/replies\/html\.ts$/],
  },
  { name: 'json', joinedIn: 'http', roots: [/\/envelope\.ts$/] },
  { name: 'dates', joinedIn: 'parsing', into: 'store', roots: [/\/parse-date\.ts$/] },
  { name: 'parsing', joinedIn: 'parsing', roots: [/\/parse-typed\.ts$/] },
  { name: 'ext', joinedIn: 'ext', roots: [/\/ext-(dates|filters)\.ts$/] },
  { name: 'bytes', into: 'store', roots: [/\/read-bytes\.ts$/] },
  { name: 'csv', roots: [/\/csv\.ts$/] },
  { name: 'failures', joinedIn: 'failures', roots: [/^core\/element\/refusal\.ts$/, /\/path-label\.ts$/] },
  { name: 'refusals', joinedIn: 'refusals', roots: [/\/(status-error|record-errors|refused-writes)\.ts$/] },
  { name: 'writes', joinedIn: 'writes', roots: [/\/write-(entry|reply|request)\.ts$/] },
  {
    name: 'control-basics',
    joinedIn: 'control-basics',
    into: 'controls',
    roots: [/\/(tokens|bare-button)\.styles\.ts$/, /\/(flat-tree|focus-order|describe)\.ts$/],
  },
  { name: 'controls', roots: [/^components\/(button|icon)\/index\.ts$/] },
  {
    name: 'field',
    joinedIn: 'field',
    into: 'fields',
    roots: [/^components\/field\/(input-field|field-for)\.ts$/, /\/text-field\/text-field\.ts$/],
  },
  { name: 'fields', roots: [/^components\/(text-field|textarea-field|number-field|checkbox)\/index\.ts$/] },
  {
    name: 'interaction',
    joinedIn: 'interaction',
    roots: [/^components\/data-grid\/support\/(?!popup)/, /\/column-gestures\/interaction\.ts$/],
  },
  { name: 'editing', joinedIn: 'editing', roots: [/^components\/data-grid\/features\/editing\//] },
  { name: 'overlay', roots: [/^core\/element\/overlay(\.styles)?\.ts$/] },
  { name: 'drag', roots: [/^core\/drag\/(records|record-list)\.ts$/] },
];

/** Adds the module and what it imports statically to `found`, but goes into none that is `taken`. */
function collect(id, graph, taken, found) {
  const { importedIds, isExternal } = graph.getModuleInfo(id);
  if (isExternal || taken.has(id) || found.has(id)) return;
  found.add(id);
  for (const imported of importedIds) collect(imported, graph, taken, found);
}

function closure(roots, graph, taken) {
  const found = new Set();
  for (const id of roots) collect(id, graph, taken, found);
  return found;
}

/** Calls `place` for each part in turn, with the modules that are left for it. */
function divide(graph, parts, place) {
  const ids = [...graph.getModuleIds()];
  const taken = new Set();
  for (const part of parts) {
    const matches = ids.filter((id) => part.roots.some((root) => root.test(pathOf(id))));
    const members = closure(matches, graph, taken);
    place(part, members, taken);
    for (const id of members) taken.add(id);
  }
}

/** For dist/autoload/: the name of each module's file. `graph` is Rollup's view of the modules. */
export function autoloadFiles(graph) {
  const files = PARTS.filter(({ into }) => !into).map(({ name }) => ({
    name,
    roots: PARTS.filter((part) => name === (part.into ?? part.name)).flatMap(({ roots }) => roots),
  }));
  const names = new Map();
  divide(graph, files, ({ name }, members) => members.forEach((id) => names.set(id, name)));
  return names;
}

/** For the package: the name of the joined part, for each module that is in one. */
export function joinedParts(graph) {
  const names = new Map();
  divide(graph, PARTS, ({ joinedIn }, members, taken) => {
    if (!joinedIn) return;
    // A bundler drops a joined module that is imported only for its effects, so definitions stay outside.
    const apart = closure([...members].filter(hasEffects), graph, taken);
    for (const id of members) if (!apart.has(id)) names.set(id, joinedIn);
  });
  return names;
}
