// Which way imports run. Type-only and dynamic imports count like any other.

/** From the bottom. A layer imports only those before it, and folders in one list do not import each other. */
const LAYERS = [
  ['core/events/'],
  ['core/base/', 'core/values/'],
  ['core/language/'],
  ['core/net/'],
  ['core/data/fields/'],
  ['core/data/model/'],
  ['core/data/table/'],
  ['core/data/query/'],
  ['core/data/formats/'],
  ['core/data/proxies/'],
  ['core/data/collection/'],
  ['core/data/writes/'],
  ['core/data/store/'],
  ['core/data/tree/', 'core/data/associations/', 'core/data/pivot/'],
  ['core/data/access/', 'core/data/[^/]+$'],
];

const anyOf = (paths) => `^(${paths.join('|')})`;
const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

const layerRules = LAYERS.flatMap((folders, level) =>
  folders.map((folder) =>
    forbid(
      'layers',
      'A layer imports only those below it. Give it an interface of its own, for a higher one to fill.',
      { path: `^${folder}` },
      { path: '^(core|components|demo)/', pathNot: anyOf([folder, ...LAYERS.slice(0, level).flat()]) },
    ),
  ),
);

const WITHOUT_DOM = anyOf(LAYERS.flat());
const GRID = '^components/data-grid/';
const STORE_INTERNALS = [
  '^core/data/(table|collection)/',
  '^core/data/query/(view|paged-view|key-column)\\.ts',
  '^core/data/store/(arrangement|changeover|loader|page-cache|syncer)\\.ts',
  '^core/data/tree/(checks|links|merge|outline|placement|tree-collection|tree-editor|tree-loader)\\.ts',
  '^core/data/model/(values|sync-state)\\.ts',
];

export default {
  forbidden: [
    ...layerRules,
    forbid(
      'folder-without-layer',
      'Give a new folder of core/data its place in LAYERS.',
      { path: '^core/data/', pathNot: WITHOUT_DOM },
      {},
    ),
    forbid('no-dom', 'This part of core needs no DOM.', { path: WITHOUT_DOM }, { path: '(^|/)lit($|/)' }),
    forbid('core-below-components', 'Core knows no element.', { path: '^core/' }, { path: '^components/' }),
    forbid('demo-on-top', 'Nothing imports the demo.', { path: '^(core|components)/' }, { path: '^demo/' }),
    forbid(
      'app-is-optional',
      'No element, and no other part of core, depends on core/app.',
      { path: '^(core|components)/', pathNot: '^core/(app/|index\\.ts)' },
      { path: '^core/app/' },
    ),
    forbid(
      'store-internals',
      'Elements reach a store through core/data/access.',
      { path: '^(components|core/(element|drag|app))/' },
      { path: STORE_INTERNALS, pathNot: '/store-events\\.ts' },
    ),
    forbid(
      'data-circle',
      'Files that run each other in a circle depend on the order in which they load.',
      { path: WITHOUT_DOM },
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'dynamic-import'] } },
    ),
    forbid(
      'data-type-circle',
      'Move what both files need into a third.',
      // In these folders, some files still name each other's types, or load each other on demand.
      { path: WITHOUT_DOM, pathNot: '^core/(net|data/(fields|model|formats|store|tree))/' },
      { circular: true },
    ),
    forbid(
      'grid-kernel',
      'The kernel knows no feature.',
      { path: `${GRID}kernel/` },
      { path: `${GRID}(features|support)/` },
    ),
    forbid(
      'grid-support',
      'What features share knows none of them.',
      { path: `${GRID}support/` },
      { path: `${GRID}features/` },
    ),
    forbid(
      'grid-features',
      'Features meet through hooks.',
      { path: `${GRID}features/([^/]+)/` },
      { path: `${GRID}features/`, pathNot: `${GRID}features/$1/` },
    ),
    forbid(
      'grid-context',
      'Features see the kernel through its index.',
      { path: `${GRID}(features|support)/` },
      { path: `${GRID}kernel/`, pathNot: `${GRID}kernel/index\\.ts` },
    ),
    forbid('grid-circle', 'Move what both files need into a third.', { path: GRID }, { circular: true }),
  ],
  options: {
    tsPreCompilationDeps: true,
    exclude: '^core/language/gathered/',
    doNotFollow: 'node_modules',
    moduleSystems: ['es6'],
    skipAnalysisNotInRules: true,
  },
};
