import { attachNodeList } from './drop-nodes.js';
import type { TreeEngine } from './engine.js';

export function attachDragging(engine: TreeEngine): () => void {
  const { host } = engine;
  const { rows, selection, press } = engine.list;
  return attachNodeList({
    host,
    rules: () => host,
    area: host,
    rows() {
      rows.flush();
      const drawn = engine.drawnRows().map((view) => ({ element: view.element, index: press.placeOf(view) }));
      return drawn.filter(({ index }) => index >= 0);
    },
    textOf: ({ key }) => engine.textOf(key),
    isSelected: ({ key }) => selection.has(key),
    reveal(index) {
      rows.reveal(index);
      rows.flush();
    },
    focusAt: (index) => engine.goTo(index),
  });
}
