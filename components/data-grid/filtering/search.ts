// The filter of the quick search.
import { displayText, plainText } from '../../../core/data/fields/display.js';
import { Field, Unreadable, type Cell } from '../../../core/data/fields/field.js';
import type { Schema } from '../../../core/data/model/schema.js';
import type { Row } from '../../../core/data/own-keys.js';
import { pathReader } from '../../../core/data/path.js';
import type { Filter } from '../../../core/data/query/filters.js';
import type { GridColumn } from '../columns/column.js';
import type { GridEngine } from '../engine.js';
import { SEARCH } from '../state/grid-state.js';
import { textOf, type FilterColumn } from './conditions.js';
import { isRemote } from './remote.js';

const MOST_REMEMBERED = 100_000;
const texts = new WeakMap<GridColumn, Map<unknown, string>>();
const gridNumbers = new WeakMap<GridEngine, number>();
let gridCount = 0;

/** Converting and formatting are slow, and each letter typed asks for the same values again. */
function shownText(column: GridColumn, given: unknown, convert: (given: unknown) => Cell): string {
  let known = texts.get(column);
  if (!known) texts.set(column, (known = new Map()));
  const key = given instanceof Date ? given.getTime() : given;
  let text = known.get(key);
  if (text === undefined) {
    const cell = convert(given);
    // Intl writes spaces that no keyboard has.
    text = cell instanceof Unreadable ? plainText(cell.raw) : textOf(column as FilterColumn, cell);
    text = text.replace(/[\u00a0\u202f]/g, ' ');
    if (typeof cell === 'number' && column.field?.type.format === displayText && !column.config.format)
      text += `\n${text.replace(/(?<=\d)[, '’](?=\d{3})/g, '')}`;
    if (known.size < MOST_REMEMBERED) known.set(key, text);
  }
  return text;
}

/**
 * Names a field with the text that a column shows, which a store can test with no record made. It is
 * undeclared, so nothing else sees it, and a path below the column's field, so an edit tests it again.
 */
function shownField(grid: GridEngine, schema: Schema, column: GridColumn, isForDigits: boolean): string {
  const source = column.source as Field;
  if (!gridNumbers.has(grid)) gridNumbers.set(grid, ++gridCount);
  const name = `${source.name}.shown-${gridNumbers.get(grid)}-${column.index}${isForDigits ? '-digits' : ''}`;
  // A field reads raw rows and records' data alike. Unless converting twice is harmless, it must be a
  // calculated one, which is slower but is only ever given converted values.
  const isPlain = source.plainKey !== undefined && source.config.defaultValue === undefined;
  const convert = (given: unknown): Cell => (isPlain ? source.toCell(given) : given);
  const readPath = pathReader(source.name);
  // A model outlives its grids.
  const held = new WeakRef(column);
  const cellIn = (data: Row): string => {
    const given = (isPlain ? source.read(data) : (data[source.name] ?? readPath(data))) ?? null;
    // Digits alone are found without the locale's signs, in a number that is shown unrounded.
    if (isForDigits && typeof given === 'number' && Number.isSafeInteger(given * 1e6)) return String(given);
    const shown = held.deref();
    return shown && given !== null ? shownText(shown, given, convert) : plainText(given);
  };
  const field = new Field({ name, calculate: isPlain ? undefined : cellIn });
  Object.assign(schema.field(name), field, { cellIn, read: () => '', plainKey: undefined });
  return name;
}

const showsAsItIs = ({ field, source }: GridColumn, bases: string[]): boolean =>
  field === source && field?.type.format === displayText && bases.includes(field.type.base);

/** The filter that looks for the text in the visible columns; none for blank text. */
export function searchFilter(grid: GridEngine, text: string): Filter[] {
  const { store } = grid.host;
  const value = text.trim();
  const columns = grid.columns.visible.filter(({ source }) => source);
  if (!store || !value || columns.length === 0) return [];
  const { schema } = store.model;
  let names: string[];
  if (isRemote(store, 'filters') || store.proxy?.dialect === 'ext4') {
    // A server does not know how values are formatted, so it is asked about the text columns.
    const textual = columns.filter((column) => showsAsItIs(column, ['string', 'auto']));
    names = (textual.length > 0 ? textual : columns).map(({ config }) => config.field as string);
  } else {
    const hasLetters = /\p{L}/u.test(value);
    names = columns.map((column) => {
      const isNumber = !column.config.format && showsAsItIs(column, ['int', 'number']);
      // A plain number has no letters, however it is written.
      if (showsAsItIs(column, ['string']) || (isNumber && hasLetters)) return (column.source as Field).name;
      return shownField(grid, schema, column, isNumber && /^\d+$/.test(value));
    });
  }
  names = [...new Set(names)];
  return [{ id: SEARCH, property: names.length === 1 ? names[0] : names, operator: 'like', value }];
}
