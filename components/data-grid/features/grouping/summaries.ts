import { valuesOver, aggregatesOver } from '../../../../core/data/access/totals.js';
import type { Store } from '../../../../core/data/store/store.js';
import { displayText } from '../../../../core/values/display.js';
import { Unreadable } from '../../../../core/data/fields/field.js';
import { localeOf, say } from '../../../../core/element/localize.js';
import { messageOf, report } from '../../../../core/events/report.js';
import type { GridColumn } from '../../kernel/index.js';

const NAMES = { sum: 'Sum', average: 'Average', min: 'Minimum', max: 'Maximum', count: 'Count' };

const reported = new WeakSet<GridColumn>();

export interface Summary {
  text: string;
  /** What kind it is, or why it failed. */
  title?: string;
}

/** A type that holds its numbers as text formats text, so it is given the figure as that. */
function figureText(host: Element, column: GridColumn, figure: number): string {
  const { shownAs: field } = column;
  if (
    !field ||
    field.type.format === displayText ||
    field.type.base === 'int' ||
    field.type.base === 'number'
  )
    return column.textOf(figure);
  const cell = field.toCell(figure);
  return cell instanceof Unreadable ? displayText(figure, { locale: localeOf(host) }) : column.textOf(cell);
}

/** A column's summary of `count` rows of the store from `start`, in the column's own format. */
export function summarize(
  host: Element,
  store: Store,
  column: GridColumn,
  start: number,
  count: number,
): Summary {
  const { summary } = column.config;
  const { source } = column;
  if (!summary || !source) return { text: '' };
  const values = (): unknown[] => valuesOver(store, source, start, count);
  try {
    if (typeof summary === 'function') {
      const result = summary(values());
      return { text: typeof result === 'string' ? result : column.textOf(result ?? null) };
    }
    if (!Object.hasOwn(NAMES, summary)) {
      throw new Error(
        `Column "${column.id}": there is no summary "${summary}". Use one of ${Object.keys(NAMES).join(', ')}.`,
      );
    }
    const title = say(host, NAMES[summary]);
    if (summary === 'count') return { text: displayText(values().length, { locale: localeOf(host) }), title };
    const value = aggregatesOver(store, start, count)[summary](source.name);
    if (summary === 'min' || summary === 'max' || typeof value !== 'number')
      return { text: column.textOf(column.toShown(value)), title };
    if (summary === 'sum') return { text: figureText(host, column, value), title };
    // A type that builds on int, such as a duration, expects whole numbers.
    const isWhole = source.type.base === 'int' && source.type.format !== displayText;
    const rounded = isWhole
      ? Math.round(value)
      : column.config.format || Math.abs(value) < 1
        ? value
        : Number(value.toFixed(2));
    return { text: figureText(host, column, rounded), title };
  } catch (error) {
    if (!reported.has(column)) report(error);
    reported.add(column);
    return { text: '#ERROR', title: messageOf(error) };
  }
}
