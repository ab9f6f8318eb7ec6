// The columns of a file that states their types, as they are read.
import { checkLimit } from '../../../base/limits.js';
import { inChunks, type Steps } from '../../../base/steps.js';
import type { FieldConfig } from '../../fields/field.js';
import { ColumnRows } from '../../table/column-rows.js';
import type { Column } from '../../table/row-source.js';
import { matchNames } from '../field-names.js';
import type { ReadContext } from '../reader.js';
import type { ResultSet } from '../result-set.js';
import { FITS, type StatedKind } from '../stated-types.js';
import { JoinedCells, type Cells } from './cells.js';
import { orderKey } from './exact-numbers.js';

/** A field type, or `exact` for numbers of which some may be too long for a double. */
export type Kind = StatedKind | 'exact' | 'auto';

const isText = (raw: unknown): boolean => typeof raw === 'string';

/** Whether a declared field takes that struct whole, so that it is not to be split into columns. */
export const takesWhole = ({ model }: ReadContext, name: string): boolean =>
  model.schema.fields.some(({ sourceKey }) => sourceKey === name);

/** A blank name becomes `Column 3`, and a repeated one `name 2`. */
function distinct(given: readonly string[]): string[] {
  const names = given.map((name, index) => name || `Column ${index + 1}`);
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name} ${count}`)) count++;
    counts.set(name, count);
    return count === 1 ? name : `${name} ${count}`;
  });
}

class FileColumn {
  readonly #cells = new JoinedCells();
  #hasLongNumbers = false;
  #lastSearched: Cells | undefined;

  constructor(
    readonly name: string,
    readonly kind: Kind,
  ) {}

  *add(run: Cells): Steps {
    this.#cells.add(run);
    const values = run.coding?.dictionary ?? run;
    if (this.kind !== 'exact' || this.#hasLongNumbers || values === this.#lastSearched) return;
    this.#lastSearched = values;
    yield* inChunks(0, values.length, (index, end) => {
      for (; index < end && !this.#hasLongNumbers; index++) this.#hasLongNumbers = isText(values.at(index));
    });
  }

  get field(): FieldConfig {
    const { name, kind } = this;
    if (this.#hasLongNumbers) return { name, type: 'string', fits: isText, sortType: orderKey };
    const type = kind === 'exact' ? 'number' : kind;
    return type === 'auto' ? { name } : { name, type, fits: FITS[type] };
  }

  get column(): Column {
    const { at, codeAt, hasCodes } = this.#cells;
    // A number is its own sort key, so its code would only be a detour.
    return hasCodes && this.field.type !== 'number' ? { rawAt: at, codeAt } : { rawAt: at };
  }
}

export class FileColumns {
  readonly #columns: FileColumn[];
  readonly #context: ReadContext;
  #length = 0;

  constructor(columns: readonly { name: string; kind: Kind }[], context: ReadContext) {
    checkLimit('columns', columns.length, 'The file');
    const names = matchNames(distinct(columns.map(({ name }) => name)), context.model.schema);
    this.#columns = columns.map(({ kind }, index) => new FileColumn(names[index], kind));
    this.#context = context;
  }

  /** Adds a run of cells to the column at that position. */
  add(position: number, run: Cells): Steps {
    return this.#columns[position].add(run);
  }

  /** Says that every column has that many more rows. The first are shown, unless they are also the last. */
  endRows(count: number, isLast: boolean): void {
    const areFirst = this.#length === 0 && count > 0;
    this.#length += count;
    if (areFirst && !isLast) this.#context.onRows?.(this.result);
  }

  get result(): ResultSet {
    const columns = new Map(this.#columns.map(({ name, column }) => [name, column]));
    const inferred = this.#columns.map(({ field }) => field);
    return { rows: [], rowSource: new ColumnRows(columns, this.#length), inferred };
  }
}
