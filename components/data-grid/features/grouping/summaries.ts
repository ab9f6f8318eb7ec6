import { CHUNK, type Steps } from '../../../../core/base/steps.js';
import { SlicedResults, hasManyRows } from '../../../../core/data/access/sliced-results.js';
import { aggregateOver, valuesOver, type Run } from '../../../../core/data/access/totals.js';
import type { Store } from '../../../../core/data/store/store.js';
import { displayText } from '../../../../core/values/display.js';
import { Unreadable, type Field } from '../../../../core/data/fields/field.js';
import { localeOf, say } from '../../../../core/element/localize.js';
import { messageOf, report } from '../../../../core/events/report.js';
import type { GridColumn, GridContext } from '../../kernel/index.js';

const NAMES = { sum: 'Sum', average: 'Average', min: 'Minimum', max: 'Maximum', count: 'Count' };

const reported = new WeakSet<GridColumn>();

export interface Summary {
  text: string;
  /** What kind it is, or why it failed. */
  title?: string;
  /** Whether it is still being worked out. The text is then the last one, or an ellipsis. */
  isPending?: boolean;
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

function* figureOf(store: Store, column: GridColumn, run: Run): Steps<unknown> {
  const summary = column.config.summary!;
  const source = column.source as Field;
  if (typeof summary === 'function') return summary(yield* valuesOver(store, source, run));
  if (Object.hasOwn(NAMES, summary)) return yield* aggregateOver(store, source, summary, run);
  throw new Error(
    `Column "${column.id}": there is no summary "${summary}". Use one of ${Object.keys(NAMES).join(', ')}.`,
  );
}

/** A figure in the column's own format. */
function describe(host: Element, column: GridColumn, value: unknown): Summary {
  const summary = column.config.summary!;
  const { type } = column.source as Field;
  if (typeof summary === 'function')
    return { text: typeof value === 'string' ? value : column.textOf(value ?? null) };
  const title = say(host, NAMES[summary]);
  if (summary === 'count') return { text: displayText(value, { locale: localeOf(host) }), title };
  if (summary === 'min' || summary === 'max' || typeof value !== 'number')
    return { text: column.textOf(column.toShown(value)), title };
  if (summary === 'sum') return { text: figureText(host, column, value), title };
  // A type that builds on int, such as a duration, expects whole numbers.
  const isWhole = type.base === 'int' && type.format !== displayText;
  const rounded = isWhole
    ? Math.round(value)
    : column.config.format || Math.abs(value) < 1
      ? value
      : Number(value.toFixed(2));
  return { text: figureText(host, column, rounded), title };
}

/** The summaries of a grid's columns, over runs of its rows. */
export class Summaries {
  readonly #grid: GridContext;
  readonly #figures: SlicedResults<unknown>;

  constructor(grid: GridContext, signal: AbortSignal) {
    this.#grid = grid;
    this.#figures = new SlicedResults(() => grid.repaint());
    signal.addEventListener('abort', () => this.#figures.clear());
  }

  get working(): Promise<void> | undefined {
    return this.#figures.working;
  }

  /** `key` names the run, and lasts while its rows change. */
  of(key: string, column: GridColumn, run: Run, atOnce: boolean): Summary {
    const { host, columns, source, viewport } = this.#grid;
    const { store } = host;
    const { summary } = column.config;
    if (!store || !summary || !column.source) return { text: '' };
    // A function may read more than its values, so it is asked again whenever the grid hears of anything.
    const hasFunction = columns.visible.some(({ config }) => typeof config.summary === 'function');
    this.#figures.dependOn(hasFunction || !hasManyRows(store) ? [source?.version, columns.visible] : []);
    const name = JSON.stringify([key, column.id, column.source.name, summary]);
    const wasWorking = this.working;
    const start = (): Steps<unknown> => figureOf(store, column, run);
    const outcome = this.#figures.get(store, name, start, atOnce || run.count <= CHUNK);
    // The next paint shows that the grid is busy.
    if (this.working && !wasWorking) viewport.schedule();
    if (!outcome) return { text: '…', isPending: true };
    const isPending = !outcome.isCurrent;
    try {
      return { ...describe(host, column, outcome.read()), isPending };
    } catch (error) {
      if (!reported.has(column)) report(error);
      reported.add(column);
      return { text: '#ERROR', title: messageOf(error), isPending };
    }
  }
}
