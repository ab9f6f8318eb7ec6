import '../../dist/components/tree-view/index.js';

export function load({ host, nodes, layout }) {
  const tree = Object.assign(document.createElement('mu-tree-view'), {
    rowHeight: layout.rowHeight,
    data: nodes,
  });
  tree.style.height = '100%';
  host.append(tree);
  return {
    expandAll: () => tree.store.expandAll(),
    filter: (value) => tree.store.filter({ property: 'title', operator: 'like', value }),
    labels: () => tree.shadowRoot.querySelectorAll('[part=label]'),
    scroller: () => tree.shadowRoot.querySelector('[part=scroller]'),
  };
}
