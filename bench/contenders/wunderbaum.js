import { Wunderbaum } from 'wunderbaum';
import '../node_modules/wunderbaum/dist/wunderbaum.css';

export function load({ host, nodes, layout }) {
  const element = host.appendChild(document.createElement('div'));
  element.style.setProperty('--wb-row-outer-height', `${layout.rowHeight}px`);
  const tree = new Wunderbaum({
    element,
    source: nodes,
    rowHeightPx: layout.rowHeight,
    debugLevel: 0,
    // Wunderbaum throttles its drawing. Each step has it draw at once, so that no timer is counted.
    init: () => tree.updatePendingModifications(),
  });
  return {
    expandAll: () => tree.expandAll().then(() => tree.updatePendingModifications()),
    filter(text) {
      tree.filterNodes(text, { mode: 'hide', autoExpand: true, highlight: false });
      tree.updatePendingModifications();
    },
    labels: () => element.querySelectorAll('.wb-node-list .wb-title'),
    scroller: () => element,
  };
}
