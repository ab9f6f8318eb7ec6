import type { Member } from '../../core/data/pivot/axis.js';
import type { Report } from './report.js';

/** How many of the first rows are looked at, besides the totals. */
const SAMPLE = 20;
const WIDEST = 320;
/** Room for the sort arrow. */
const SORT_MARK = 14;
/** In em, as in the styles. */
const INDENT = 1.25;

let context: CanvasRenderingContext2D | null | undefined;

/** The width in pixels of the labels, then of each column. `sample` has the font and padding of a cell. */
export function widthsOf(report: Report, lines: readonly Member[], sample: Element): number[] {
  const { fontSize, fontFamily, paddingLeft } = getComputedStyle(sample);
  const em = parseFloat(fontSize) || 13;
  const padding = (parseFloat(paddingLeft) || 0) * 2 + 4;
  context ??= document.createElement('canvas').getContext('2d');
  if (context) context.font = `600 ${em}px ${fontFamily}`;
  const measure = (text: string): number =>
    padding + 1.04 * (context?.measureText(text.replace(/\d/g, '0')).width ?? text.length * em);
  const longest = (texts: string[]): string => texts.reduce((a, b) => (b.length > a.length ? b : a), '');

  const { columns, pivot } = report;
  const labels = lines
    .slice(0, SAMPLE * 10)
    .map((line) => measure(report.label(line)) + (report.hasLevels ? (line.level + 1.3) * INDENT * em : 0));
  const rows = [pivot.rows, ...pivot.rows.children.slice(0, SAMPLE)];
  const spans = new Map<string, number>();
  const pathsOf = (headings: string[]): string[] =>
    headings.map((_, at) => headings.slice(0, at + 1).join('\n'));
  for (const path of columns.flatMap(({ headings }) => pathsOf(headings)))
    spans.set(path, (spans.get(path) ?? 0) + 1);

  return [
    Math.max(measure(report.corner) + SORT_MARK, measure(report.totalText), ...labels),
    ...columns.map((column) =>
      Math.max(
        4 * em,
        measure(column.headings.at(-1) ?? '') + SORT_MARK,
        measure(longest(rows.map((row) => report.text(row, column)))),
        ...pathsOf(column.headings).map((path, at) => measure(column.headings[at]) / (spans.get(path) ?? 1)),
      ),
    ),
  ].map((width) => Math.min(WIDEST, Math.ceil(width)));
}
