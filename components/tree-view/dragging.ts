import { attachNodeList } from './drop-nodes.js';
import type { TreeEngine } from './engine.js';

export function attachDragging(engine: TreeEngine): () => void {
  const { host, rows } = engine;
  return attachNodeList({
    host,
    rules: () => host,
    area: host,
    rows() {
      rows.flush();
      return engine.views;
    },
    textOf: (node) => engine.textAt(engine.tree!.slotOf(node)),
    isSelected: ({ key }) => engine.selection.has(key),
    reveal(index) {
      rows.reveal(index);
      rows.flush();
    },
    focusAt: (index) => engine.goTo(index),
  });
}
