// A line's key is its record's, or an extra line's own. It lasts while the line moves.
import type { GridEngine } from './engine.js';
import type { Lines } from './feature.js';

const same = (index: number): number => index;

/** A line for each of so many records, and no other. */
export function plainLines(count: number): Lines {
  return { count, indexAt: same, lineOf: same, extraAt: () => undefined, lineOfExtra: () => -1 };
}

/** `undefined` beyond the lines, and for a row that is not loaded. */
export function keyOfLine({ lines, host }: GridEngine, line: number): number | string | undefined {
  const rows = host.store?.rows;
  if (!rows || line < 0 || line >= lines.count) return undefined;
  const slot = rows.view.slotAt(lines.indexAt(line));
  return slot < 0 ? lines.extraAt(line)?.key : rows.table.keyAt(slot);
}

/** -1 if no line has the key. */
export function lineOfKey({ lines, host }: GridEngine, key: number | string): number {
  if (typeof key === 'string') return lines.lineOfExtra(key);
  const index = host.store?.rows.indexOfKey(key) ?? -1;
  return index < 0 ? -1 : lines.lineOf(index);
}
