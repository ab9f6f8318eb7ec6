// Headers that do not name their columns one for one.
import type { Body } from './body.js';
import { filledIn, type Cells } from './cells.js';
import { isUsualName } from './labels.js';

const COUNTER =
  /id$|^(?:#|n[or]?\.?|num(?:ber)?|index|rank|row|line|key|pos(?:ition)?|day|week|month|step)$/i;

/**
 * Joins a header to the line above it, if that tells its repeated names apart or fills its blanks:
 *
 *     Region,2023,,2024,
 *     ,Men,Women,Men,Women    →    Region, 2023 Men, 2023 Women, 2024 Men, 2024 Women
 */
export function withGroups(header: Cells, above: Cells, body: Body): string[] | undefined {
  const isDistinct = (names: Cells): boolean =>
    new Set(names.filter((name, index) => name && body.values[index]?.length)).size >= body.used;
  const isTitle = filledIn(above) <= (above[0] ? 2 : 0) && above.findLastIndex(Boolean) < 2;
  if (isTitle || above.findLastIndex(Boolean) >= header.length || isDistinct(header)) return undefined;
  let group = '';
  const names = header.map((name, index) => {
    const own = above[index] ?? '';
    const joined = name ? `${own || group} ${name}`.trim() : own;
    if (own) group = name && index > 0 ? own : '';
    return joined;
  });
  return isDistinct(names.with(0, names[0] || ' ')) ? names : undefined;
}

/** R writes the names or numbers of the rows in a first column, and leaves that out of the header. */
export function hasRowNames(header: Cells, rows: readonly Cells[], body: Body): boolean {
  if (rows.length < 2 || !header.every(Boolean) || !body.values[header.length]?.length) return false;
  if (rows.some(({ length }) => length !== header.length + 1)) return false;
  if (rows.every(([name], index) => name === `${index + 1}`)) return !COUNTER.test(header[0]);
  const isNamed = body.kinds[0] === 'text' && new Set(rows.map(([name]) => name)).size === rows.length;
  return isNamed && body.figures === header.length && header.length > 1 && !isUsualName(header[0]);
}
