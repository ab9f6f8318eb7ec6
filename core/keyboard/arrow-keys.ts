import { isRtl } from '../element/tree.js';

/** The item of a row or column that an arrow, Home or End leads to. The ends wrap round. */
export function itemForKey<Item>(
  key: string,
  items: readonly Item[],
  current: Item | undefined,
  layout: { within: Element; vertical?: boolean },
): Item | undefined {
  const across = isRtl(layout.within) ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  const [back, forward] = layout.vertical ? ['ArrowUp', 'ArrowDown'] : across;
  const index = items.indexOf(current as Item);
  if (key === 'Home') return items[0];
  if (key === 'End') return items.at(-1);
  if (key === forward) return items[(index + 1) % items.length];
  return key === back ? items.at(Math.max(index, 0) - 1) : undefined;
}
