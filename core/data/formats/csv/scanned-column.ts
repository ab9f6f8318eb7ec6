// Reads the cells that a tabulator has packed.
import type { TextColumn } from '../column-survey.js';
import { BLOCK_BITS, BLOCK_SIZE, EMPTY, kindIn, NO_CELLS, type Block } from '../columns/blocks.js';
import { CODED, DECIMALS, POINTED, WHOLE, WITH_COMMA } from './cell-kinds.js';
import { PAGE_BITS, type Entries } from './dictionary.js';
import type { Batch } from './tabulator.js';

const POWERS = Array.from({ length: DECIMALS + 1 }, (_, power) => Number(`1e${power}`));
/** The texts of a dictionary's first codes are kept once they are made. */
const MOST_KEPT = 2 ** 14;
/** Likenesses below this are kinds of cell, and from it on codes. */
const FIRST_CODE = 128;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

function spelled(kind: number, digits: number): string {
  if (kind === WHOLE) return String(digits);
  const decimals = kind & DECIMALS;
  const text = String(Math.abs(digits)).padStart(decimals + 1, '0');
  const sign = kind < WITH_COMMA ? '.' : ',';
  return `${digits < 0 ? '-' : ''}${text.slice(0, -decimals)}${sign}${text.slice(-decimals)}`;
}

function likenessOf(kind: number, value: number): number {
  if (kind === CODED) return FIRST_CODE + value;
  // `1.234` may have a thousands separator, but neither `0.234` nor `1234.567` can.
  const isDoubtful = (kind & DECIMALS) === 3 && Math.abs(value) >= 1000 && Math.abs(value) < 1_000_000;
  return isDoubtful ? kind + FIRST_CODE / 2 : kind;
}

/** Gives the text of a code. Reading codes in order decodes each page once. */
function textReader(runs: readonly Entries[]): (code: number) => string {
  const kept: string[] = [];
  let run = runs[0];
  let page = -1;
  let pageText = '';
  const decode = (code: number): string => {
    if (code < run.firstCode || code >= run.firstCode + run.ends.length) {
      let low = 0;
      for (let high = runs.length; high - low > 1;) {
        const middle = (low + high) >> 1;
        if (runs[middle].firstCode <= code) low = middle;
        else high = middle;
      }
      [run, page] = [runs[low], -1];
    }
    const index = code - run.firstCode;
    if (index >> PAGE_BITS !== page) {
      page = index >> PAGE_BITS;
      pageText = decoder.decode(run.bytes.subarray(run.pages[page], run.pages[page + 1]));
    }
    return pageText.slice(index === page << PAGE_BITS ? 0 : run.ends[index - 1], run.ends[index]);
  };
  return (code) => (code < MOST_KEPT ? (kept[code] ??= decode(code)) : decode(code));
}

/** One column of the batches. Each value is the text as it was written, or `null`. */
export function scannedColumn(batches: readonly Batch[], column: number): TextColumn {
  const blocks: Block[] = batches.map(({ columns }) => columns[column]?.block ?? NO_CELLS);
  const textOf = textReader(batches.flatMap(({ columns }) => columns[column]?.entries ?? []));
  return {
    rawAt(slot) {
      const block = blocks[slot >>> BLOCK_BITS];
      const index = slot & (BLOCK_SIZE - 1);
      const kind = kindIn(block, index);
      if (kind === EMPTY) return null;
      const value = block.base + block.values[index];
      return kind === CODED ? textOf(value) : spelled(kind, value);
    },
    codeAt(slot) {
      const block = blocks[slot >>> BLOCK_BITS];
      const index = slot & (BLOCK_SIZE - 1);
      return kindIn(block, index) === CODED ? block.base + block.values[index] : -1;
    },
    readLikenesses(start, codes) {
      const block = blocks[start >>> BLOCK_BITS];
      const { kinds, base, values } = block;
      const first = start & (BLOCK_SIZE - 1);
      if (kinds === WHOLE || kinds === EMPTY) codes.fill(kinds);
      else {
        for (let index = 0; index < codes.length; index++)
          codes[index] = likenessOf(kindIn(block, first + index), base + values[first + index]);
      }
    },
    numberAt(slot, decimal, isSpelled) {
      const block = blocks[slot >>> BLOCK_BITS];
      const index = slot & (BLOCK_SIZE - 1);
      const kind = kindIn(block, index);
      if (kind < WHOLE) return undefined;
      const digits = block.base + block.values[index];
      if (kind === WHOLE) return digits;
      if ((kind & ~DECIMALS) !== (decimal === '.' ? POINTED : WITH_COMMA)) return undefined;
      // Both are exact, so the quotient is the nearest double, as parsing the text would give.
      const value = digits / POWERS[kind & DECIMALS];
      const isShortest = decimal === ',' || (digits % 10 !== 0 && Math.abs(value) >= 1e-6);
      return !isSpelled || isShortest ? value : undefined;
    },
  };
}
