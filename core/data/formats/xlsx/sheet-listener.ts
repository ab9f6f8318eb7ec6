// Turns the XML of a sheet into its cells. The `dimension` is not looked at, since many programs get it wrong.
import { parseDate } from '../../../values/dates.js';
import { columnIn, letters, rangeIn } from './addresses.js';
import { damaged } from './archive.js';
import type { NumberFormat } from './number-formats.js';
import type { Attributes, Listener } from './part-reader.js';
import { ownText, RichText } from './rich-text.js';
import { clockText, dateText } from './serial-dates.js';
import { KIND, SheetWriter, type CellValue, type Sheet } from './sheet.js';
import type { Workbook } from './workbook.js';

export class SheetListener implements Listener {
  readonly #workbook: Workbook;
  readonly #strings: readonly string[];
  readonly #writer = new SheetWriter();
  readonly #inline = new RichText();
  #uncalculated: Sheet['uncalculated'];
  #row = 0;
  #column = -1;
  /** The attributes of the cell that is open. */
  #cell: Attributes | undefined;
  #value: string | undefined;
  #isInValue = false;
  #hasFormula = false;

  constructor(workbook: Workbook, strings: readonly string[]) {
    this.#workbook = workbook;
    this.#strings = strings;
  }

  /** How many lines have been begun. */
  get length(): number {
    return this.#writer.length;
  }

  sheet(): Sheet {
    return { ...this.#writer.sheet(), uncalculated: this.#uncalculated };
  }

  open(name: string, attributes: () => Attributes): void {
    if (this.#cell) {
      if (name === 'v') [this.#isInValue, this.#value] = [true, ''];
      else if (name === 'f') this.#hasFormula = true;
      else this.#inline.open(name);
    } else if (name === 'c') {
      const { r: address } = (this.#cell = attributes());
      this.#column = address ? columnIn(address) : this.#column + 1;
      if (this.#column < 0) throw damaged();
      this.#value = undefined;
      this.#hasFormula = false;
    } else if (name === 'row') this.#openRow(attributes());
    else if (name === 'mergeCell') this.#merge(attributes());
  }

  text(text: string): void {
    if (this.#isInValue) this.#value += text;
    else this.#inline.text(text);
  }

  close(name: string): void {
    if (!this.#cell) return;
    if (name === 'v') this.#isInValue = false;
    else if (name !== 'c') this.#inline.close(name);
    else {
      this.#closeCell(this.#cell);
      this.#cell = undefined;
    }
  }

  #openRow({ r }: Attributes): void {
    const row = r === undefined ? this.#row + 1 : Number(r);
    if (!(row >= this.#row)) throw damaged();
    this.#row = row;
    this.#column = -1;
    // A record with no values is still a record.
    if (this.#workbook.isExport) this.#writer.addLine(row);
  }

  #merge({ ref }: Attributes): void {
    const range = rangeIn(ref);
    if (range) this.#writer.merges.push(range);
  }

  #closeCell({ t: type, s: style = '0' }: Attributes): void {
    const value = this.#value;
    const format = this.#workbook.formats[+style] ?? 'plain';
    const inline = this.#inline.take();
    if (inline || (type === 'inlineStr' && !value)) return this.#setText(inline, format);
    if (!value) {
      // The value of `=""` is empty text.
      if (!this.#hasFormula || (type === 'str' && value === '')) return;
      this.#uncalculated ??= { count: 0, address: letters(this.#column) + this.#row };
      this.#uncalculated.count++;
      // Its row counts, though all of it may be such formulas.
      return this.#writer.addLine(this.#row);
    }
    if (type === undefined || type === 'n') this.#setNumber(value, format);
    else if (type === 'b') this.#set(KIND.boolean, /1|true/i.test(value));
    else if (type === 'd') this.#setIso(value.trim(), format);
    else if (type !== 's') this.#setText(ownText(value), format);
    else if (this.#strings[+value] === undefined) throw damaged();
    else this.#setText(this.#strings[+value], format);
  }

  #setText(text: string, format: NumberFormat): void {
    const { isExport } = this.#workbook;
    // A day that spreadsheets cannot count is exported as text, in a date's format.
    if ((format === 'day' || format === 'instant') && parseDate(text)) this.#set(KIND.date, text);
    else if (isExport || text.trim()) this.#set(isExport || format === 'text' ? KIND.code : KIND.text, text);
  }

  #setNumber(text: string, format: NumberFormat): void {
    const number = Number(text);
    if (!Number.isFinite(number) || !text.trim()) return this.#setText(ownText(text), format);
    // Excel would round an id of 20 digits, but other programs write them.
    if (Math.abs(number) > Number.MAX_SAFE_INTEGER && /^-?\d+$/.test(text) && String(number) !== text)
      if (BigInt(number) !== BigInt(text)) return this.#set(KIND.code, ownText(text));
    if (format === 'plain' || format === 'text') return this.#set(KIND.number, number);
    if (typeof format === 'number') {
      const isCode = Number.isSafeInteger(number) && number >= 0;
      return isCode
        ? this.#set(KIND.code, String(number).padStart(format, '0'))
        : this.#set(KIND.number, number);
    }
    // Under a time's format, a count of more than a year is a date with its day hidden.
    if (format === 'duration' || (format === 'time' && number < 366))
      return this.#set(KIND.code, clockText(number));
    const date = dateText(number, format !== 'day', this.#workbook.dateSystem);
    if (date) this.#set(date === '1900-02-29' ? KIND.code : KIND.date, date);
    else if (number > 0 && number < 1) this.#set(KIND.code, clockText(number));
    else this.#set(KIND.number, number);
  }

  /** Strict workbooks write dates in ISO 8601. */
  #setIso(text: string, format: NumberFormat): void {
    const [, day, time] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?Z?$/.exec(text) ?? [];
    if (!day && !time) return this.#set(parseDate(text) ? KIND.date : KIND.code, ownText(text));
    const [hours = 0, minutes = 0, seconds = 0] = time?.split(':').map(Number) ?? [];
    const fraction = (hours * 3600 + minutes * 60 + seconds) / 86_400;
    const serial = day ? (Date.parse(day) - Date.UTC(1899, 11, 30)) / 86_400_000 + fraction : fraction;
    const isClock = !day || format === 'duration' || (format === 'time' && serial < 366);
    const date = isClock ? undefined : dateText(serial, format === 'instant', '1899-12-30');
    if (date) this.#set(KIND.date, date);
    else this.#set(KIND.code, isClock && !Number.isNaN(serial) ? clockText(serial) : ownText(text));
  }

  #set(kind: number, value: CellValue): void {
    this.#writer.set(this.#row, this.#column, kind, value);
  }
}
