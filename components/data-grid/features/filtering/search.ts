// The filter of the quick search.
import { arrangementOf } from '../../../../core/data/access/arranging.js';
import { displayText, plainText } from '../../../../core/values/display.js';
import { Unreadable, type Cell, type Field } from '../../../../core/data/fields/field.js';
import type { Filter } from '../../../../core/data/query/filters.js';
import type { GridColumn, GridContext } from '../../kernel/index.js';
import { SEARCH } from '../../support/search-id.js';
import { textOf, type FilterColumn } from './conditions.js';

const MOST_REMEMBERED = 100_000;
const texts = new WeakMap<GridColumn, Map<unknown, string>>();

/** Formatting is slow, and each letter typed asks for the same values again. */
function shownText(column: GridColumn, given: Cell): string {
  let known = texts.get(column);
  if (!known) texts.set(column, (known = new Map()));
  const key = given instanceof Date ? given.getTime() : given;
  let text = known.get(key);
  if (text === undefined) {
    const cell = column.toShown(given);
    text = cell instanceof Unreadable ? plainText(cell.raw) : textOf(column as FilterColumn, cell);
    // Intl writes spaces that no keyboard has.
    text = text.replace(/[\u00a0\u202f]/g, ' ');
    if (typeof cell === 'number' && column.shownAs?.type.format === displayText && !column.config.format)
      text += `\n${text.replace(/(?<=\d)[, '’](?=\d{3})/g, '')}`;
    if (known.size < MOST_REMEMBERED) known.set(key, text);
  }
  return text;
}

/** Reads a field's cell as a column shows it. */
function readerFor(column: GridColumn, isForDigits: boolean): (cell: Cell) => string {
  // A store's filters outlive its grids.
  const held = new WeakRef(column);
  return (cell) => {
    // Digits alone are found without the locale's signs, in a number that is shown unrounded.
    if (isForDigits && typeof cell === 'number' && Number.isSafeInteger(cell * 1e6)) return String(cell);
    const shown = held.deref();
    return shown && cell !== null ? shownText(shown, cell) : plainText(cell);
  };
}

const showsAsItIs = ({ shownAs: field, source }: GridColumn, bases: string[]): boolean =>
  field === source && field?.type.format === displayText && bases.includes(field.type.base);

/** The filter that looks for the text in the visible columns; none for blank text. */
export function searchFilter(grid: GridContext, text: string): Filter[] {
  const { store } = grid.host;
  const value = text.trim();
  const columns = grid.columns.visible.filter(({ source }) => source);
  if (!store || !value || columns.length === 0) return [];
  const over = (searched: GridColumn[]): Filter => {
    const names = [...new Set(searched.map(({ source }) => (source as Field).name))];
    return { id: SEARCH, property: names.length === 1 ? names[0] : names, operator: 'like', value };
  };
  if (arrangementOf(store).remoteFilter || store.proxy?.dialect === 'ext4') {
    // A server does not know how values are formatted, so it is asked about the text columns.
    const textual = columns.filter((column) => showsAsItIs(column, ['string', 'auto']));
    return [over(textual.length > 0 ? textual : columns)];
  }
  const [hasLetters, isDigits] = [/\p{L}/u.test(value), /^\d+$/.test(value)];
  const readers = new Map<string, (cell: Cell) => string>();
  for (const column of columns) {
    const isNumber = !column.config.format && showsAsItIs(column, ['int', 'number']);
    // A plain number has no letters, however it is written.
    if (showsAsItIs(column, ['string']) || (isNumber && hasLetters)) continue;
    readers.set((column.source as Field).name, readerFor(column, isNumber && isDigits));
  }
  return [
    { ...over(columns), readAs: { readers, signature: `${hasLetters} ${isDigits} ${grid.columns.builds}` } },
  ];
}
