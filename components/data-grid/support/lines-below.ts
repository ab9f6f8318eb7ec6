import type { ExtraLine, Lines } from '../kernel/index.js';
import { lastAtMost } from '../../../core/values/sorted-search.js';

/** The lines with one more below the record at each index of the store, if that record is shown. */
export function withLinesBelow(inner: Lines, wanted: { index: number; extra: ExtraLine }[]): Lines {
  const added = wanted
    .map(({ index, extra }) => ({ below: index < 0 ? -1 : inner.lineOf(index), extra }))
    .filter(({ below }) => below >= 0)
    .sort((a, b) => a.below - b.below);
  const lineOfAdded = (at: number): number => added[at].below + at + 1;
  const outer = (line: number): number =>
    line < 0 ? -1 : line + 1 + lastAtMost(added.length, (at) => added[at].below, line - 1);
  const locate = (line: number): ExtraLine | number => {
    const at = lastAtMost(added.length, lineOfAdded, line);
    return at >= 0 && lineOfAdded(at) === line ? added[at].extra : line - at - 1;
  };
  return {
    count: inner.count + added.length,
    lineOf: (index) => outer(inner.lineOf(index)),
    indexAt(line) {
      const found = locate(line);
      return typeof found === 'number' ? inner.indexAt(found) : -1;
    },
    extraAt(line) {
      const found = locate(line);
      return typeof found === 'number' ? inner.extraAt(found) : found;
    },
    lineOfExtra(key) {
      const at = added.findIndex(({ extra }) => extra.key === key);
      return at < 0 ? outer(inner.lineOfExtra(key)) : lineOfAdded(at);
    },
  };
}
