import { sourceOf } from '../../../../core/data/access/list-source.js';
import type { Cell } from '../../../../core/data/fields/field.js';
import { guardFormula } from '../../../../core/data/formats/formula-guard.js';
import type { Store } from '../../../../core/data/store/store.js';
import { areLoaded, withRows } from '../../../../core/element/load-rows.js';
import { localeOf, say } from '../../../../core/element/localize.js';
import { showNotice } from '../../../../core/element/notice.js';
import type { GridColumn, GridContext } from '../../kernel/index.js';
import type { Block } from '../../support/area.js';
import { typedText } from '../../support/cell-text.js';
import { writeTsv } from './tsv.js';

/** Cells as they were copied. Text cannot tell an empty text from a missing value, or 7 from "7". */
export interface Copied {
  text: string;
  types: unknown[];
  cells: Cell[][];
}

let last: Copied | undefined;

/** The cells behind a pasted text, if it is the one that a grid of this page copied last. */
export function copiedAs(text: string): Copied | undefined {
  const plain = (each: string): string => each.replace(/\r\n?/g, '\n');
  if (last && plain(last.text) !== plain(text)) last = undefined;
  return last;
}

function textOf({ host }: GridContext, { indexes, columns }: Block): string {
  const source = sourceOf(host.store as Store);
  const locale = localeOf(host);
  const cells = indexes.map((index) => columns.map((column) => column.cellAt(source, index)));
  const text = writeTsv(
    cells.map((row) => row.map((cell, at) => guardFormula(typedText(columns[at], cell, locale)))),
  );
  last = { text, types: columns.map(({ shownAs: field }: GridColumn) => field?.type), cells };
  return text;
}

/** Puts the text on the clipboard when it comes, which only a secure page may. Resolves to whether it did. */
async function writeLater(text: Promise<string>): Promise<boolean> {
  const blob = text.then((ready) => new Blob([ready], { type: 'text/plain' }));
  blob.catch(() => {});
  try {
    // Asked for during the gesture, as browsers demand.
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return true;
  } catch {
    return false;
  }
}

/** Copies a block, whose rows a buffered store may have to load first, and then calls `then`. */
export function copy(grid: GridContext, block: Block, data: DataTransfer, then: () => void): void {
  const { host } = grid;
  if (!host.store || block.indexes.length * block.columns.length === 0) return;
  const finish = (): void => {
    grid.announce(say(host, 'Copied'));
    then();
  };
  if (areLoaded(host.store, block.indexes)) {
    data.setData('text/plain', textOf(grid, block));
    return finish();
  }
  let deliver: (text: string) => void;
  let giveUp: () => void;
  const written = writeLater(new Promise((resolve, reject) => ([deliver, giveUp] = [resolve, reject])));
  void withRows(host, block.indexes, { failure: 'copy' }, async () => {
    deliver(textOf(grid, block));
    if (await written) finish();
    // The pages stay until the store next fetches one.
    else showNotice(host, say(host, 'The rows are loaded now. Copy them again.'));
  }).finally(() => giveUp());
}
