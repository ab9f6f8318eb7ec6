import type { ListSource } from '../../../../core/data/access/list-source.js';
import type { GridColumn } from './column.js';

/** Room for the sort arrow and its number. */
const SORT_MARK = 20;
let context: CanvasRenderingContext2D | null | undefined;

/** Measures text in a grid's font, without laying anything out. */
export class TextRuler {
  readonly #font: string;
  readonly #padding: number;

  /** `sample` is an element with the font and padding of a cell. */
  constructor(sample: Element) {
    const { fontSize, fontFamily, paddingLeft } = getComputedStyle(sample);
    this.#font = `${fontSize} ${fontFamily}`;
    this.#padding = parseFloat(paddingLeft) * 2 + 2;
  }

  /** The width that the header and up to `most` rows, spread evenly, need. */
  widthOf(column: GridColumn, source: ListSource | undefined, most: number): number {
    const rows = source?.loaded();
    let texts: string[] = [];
    const step = Math.max(1, (rows?.count ?? 0) / most);
    // The first rows are the ones seen first, so none of them is passed over.
    for (let at = 0; rows && at < rows.count; at += at < Math.min(30, most / 5) ? 1 : step) {
      try {
        texts.push(column.textOf(column.cellAt(rows, Math.floor(at))));
      } catch {
        // Drawing the cell reports it.
      }
    }
    // Measuring costs far more than formatting, so only the longest are measured.
    texts = [...new Set(texts)].sort((a, b) => b.length - a.length).slice(0, Math.ceil(most / 12));
    // Cells set digits to one width, which is about that of a zero.
    const widths = texts.map((text) => this.#measure(text.slice(0, 300).replace(/\d/g, '0'), 400) * 1.03);
    return Math.ceil(Math.max(this.#measure(column.text, 600) + SORT_MARK, ...widths) + this.#padding);
  }

  #measure(text: string, weight: number): number {
    context ??= document.createElement('canvas').getContext('2d');
    if (!context) return text.length * 8;
    context.font = `${weight} ${this.#font}`;
    return context.measureText(text).width;
  }
}
