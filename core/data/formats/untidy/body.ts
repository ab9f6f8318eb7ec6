// The shape of a table's records, against which the lines above and below them are judged.
import { clashes, count, filledIn, isFigure, kindOf, median, type Cells, type Kind } from './cells.js';

/** How many lines in a row are compared to find where the records are. */
const WINDOW = 12;
/** So many records in a row are the table, even if a denser one follows. */
const LONG_RUN = 30;

export class Body {
  readonly rows: readonly Cells[];
  /** By column, what most of its values are. */
  readonly kinds: Kind[] = [];
  /** By column, the values that are not empty. */
  readonly values: string[][] = [];
  /** How many cells a record usually has, and how many of them hold anything. */
  readonly length: number;
  readonly filled: number;
  /** How many columns hold anything, and how many hold numbers or dates. */
  readonly used: number;
  readonly figures: number;

  constructor(rows: readonly Cells[]) {
    this.rows = rows;
    for (const cells of rows) {
      for (const [index, cell] of cells.entries()) {
        this.values[index] ??= [];
        if (cell) this.values[index].push(cell);
      }
    }
    for (const values of this.values) {
      const kinds = values.map(kindOf);
      const [numbers, dates, texts] = ['number', 'date', 'text'].map((kind) =>
        count(kinds, (each) => each === kind),
      );
      if (numbers + dates > texts) this.kinds.push(dates * 3 > numbers ? 'date' : 'number');
      else this.kinds.push(texts > 0 ? 'text' : 'none');
    }
    this.length = median(rows.map(({ length }) => length));
    this.filled = median(rows.map(filledIn));
    this.used = count(this.values, ({ length }) => length);
    this.figures = count(this.kinds, isFigure);
  }

  /** The columns of numbers or dates in which a line has something else. */
  clashesIn(cells: Cells): number[] {
    return cells.flatMap((cell, index) => (clashes(kindOf(cell), this.kinds[index]) ? [index] : []));
  }

  /** The columns of numbers or dates in which a line has one. */
  matchesIn(cells: Cells): number[] {
    return cells.flatMap((cell, index) => {
      const kind = isFigure(this.kinds[index]) ? kindOf(cell) : 'none';
      return isFigure(kind) && !clashes(kind, this.kinds[index]) ? [index] : [];
    });
  }
}

/** How much two lines look like records of one table. Any two lines have text in the first column. */
function likeness(above: readonly Kind[], below: readonly Kind[]): number {
  let sum = 0;
  for (const [index, kind] of below.entries()) {
    if (kind === 'none' || (above[index] ?? 'none') === 'none') continue;
    if (isFigure(kind)) sum += kind === above[index] ? 4 : 2;
    else if (index > 0) sum += 1;
  }
  return above.length === below.length ? sum : sum / 3;
}

/** Takes the records from where the lines are most alike, since titles and notes may outnumber them. */
export function findBody(lines: readonly Cells[]): Body {
  const scores = [0];
  let above = lines[0].map(kindOf);
  let [sum, best, end, run] = [0, 0, 0, 0];
  for (let at = 1; at < lines.length && run < LONG_RUN; at++) {
    const kinds = lines[at].map(kindOf);
    scores.push(likeness(above, kinds));
    // Squares put a few wide records before many lines that each have a name and a value.
    sum += scores[at] ** 2 - (scores[at - WINDOW] ?? 0) ** 2;
    if (sum > best + 0.01) [best, end] = [sum, at + 1];
    const isRecord = scores[at] >= 4 && (isFigure(kinds[0]) || filledIn(lines[at]) > 2);
    run = isRecord ? run + 1 : 0;
    above = kinds;
  }
  if (best === 0) return new Body(lines.length > 1 ? lines.slice(1).slice(-LONG_RUN) : lines);
  const from = Math.max(0, end - WINDOW);
  const least = Math.max(...scores.slice(from, end)) / 2;
  const rows = lines.slice(from, from + LONG_RUN).filter((_, index) => scores[from + index] > least);
  return new Body(rows);
}
