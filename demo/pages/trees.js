import { buffered, Store, TreeStore } from '/dist/mullion.js';

const find = (id) => document.getElementById(id);
const fields = [
  'id',
  'name',
  { name: 'size', type: 'int' },
  // Classes have a size, and packages do not.
  { name: 'leaf', mapping: (row) => row.leaf ?? Boolean(row.size) },
];

const library = new TreeStore({
  fields,
  parentIdProperty: 'parent',
  proxy: { url: '/data/flare.json' },
  lazy: false,
});
const build = new TreeStore({
  fields,
  data: ['Core', 'Extras'].map((name) => ({ id: name, name, children: [] })),
});
find('library').store = find('sizes').store = library;
find('build').store = build;
find('aside').store = new Store({ fields });

function summarize() {
  const bytes = build.checked.reduce((sum, node) => sum + (node.get('size') ?? 0), 0);
  find('summary').value =
    `${library.total} in the library, ${bytes.toLocaleString()} bytes checked in your build`;
}

function applySearch() {
  const value = find('search').text.trim();
  return value ? library.filter({ property: 'name', operator: 'like', value }) : library.clearFilter();
}

for (const store of [library, build]) store.on('datachanged', summarize);
find('search').addEventListener('input', buffered(applySearch, 100));
find('expand').addEventListener('click', () => library.expandAll());
find('collapse').addEventListener('click', () => library.collapseAll());

// The path of ids to flare, analytics and cluster.
await library.expandPath([1, 2, 3]);
