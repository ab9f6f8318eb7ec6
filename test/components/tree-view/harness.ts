import { fixture } from '@open-wc/testing';
import '../../../components/data-grid/index.js';
import '../../../components/tree-view/index.js';
import { defineProxy } from '../../../core/data/proxies/proxy.js';
import { Store } from '../../../core/data/store/store.js';
import { TreeStore } from '../../../core/data/tree/tree-store.js';
import { focused } from '../../support/user.js';

const leaf = (text) => ({ id: text, text, leaf: true });
export const pantry = () => [
  { id: 'Fruit', text: 'Fruit', expanded: true, children: [leaf('Apple'), leaf('Pear')] },
  { id: 'Grain', text: 'Grain', children: [leaf('Oats'), leaf('Rye')] },
  leaf('Salt'),
];

/** A store's whole tree as text, such as `Fruit(Apple Pear) Salt`. */
export function shapeOf({ root, children = root.children }) {
  return children
    .map((node) => node.get('text') + (node.children.length > 0 ? `(${shapeOf(node)})` : ''))
    .join(' ');
}

/** A tree view or a tree grid, read as it is drawn. */
export async function mount(attributes = '', config = { data: pantry() }, tag = 'mu-tree-view') {
  const tree = await fixture(`<${tag} ${attributes}></${tag}>`);
  // A node under a drag would otherwise open whenever the machine stalls.
  if (!tree.hasAttribute('expand-delay')) tree.setAttribute('expand-delay', '600000');
  Object.assign(tree.style, { height: '230px', width: '300px', float: 'left' });
  const store = config instanceof Store ? config : new TreeStore(config);
  if (tag !== 'mu-tree-view') tree.columns = ['text', 'id'].map((field) => ({ field, width: 140 }));
  tree.store = store;
  await tree.updateComplete;
  const textOf = (row) => row.querySelector('[part=label], [part~=cell]').textContent;
  const rows = () => [...tree.shadowRoot.querySelectorAll('[part~=row]')];
  const row = (text) => rows().find((each) => textOf(each).endsWith(text));
  return {
    tree,
    store,
    rows,
    row,
    part: (text, name) => row(text).querySelector(`[part~=${name}]`),
    shown: async () => (await tree.updateComplete, rows().map(textOf).join(' ')),
    cursor: () => textOf(focused().closest('[part~=row]')),
    /** A point that far down a row. */
    at(text, share = 0.5) {
      const { left, top, height } = row(text).getBoundingClientRect();
      return [left + 110, top + height * share];
    },
  };
}

/** A store whose proxy answers from `branches`, and fails for a node that it lacks. */
export function lazyConfig(branches) {
  defineProxy('branches', () => ({
    read: async ({ params }) => ({
      rows: branches[params.node] ?? (await Promise.reject(new Error('Away'))),
    }),
  }));
  return { proxy: 'branches', data: [{ id: 'Far', text: 'Far' }] };
}
