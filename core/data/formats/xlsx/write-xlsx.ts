// Writes a workbook of one sheet, a piece at a time. Packages for this zip in workers made from blobs, which
// a strict Content Security Policy forbids, and build the whole sheet in one task.
import { DataError } from '../../../base/data-error.js';
import { isCalendarDay, toIso } from '../../../values/dates.js';
import { guardFormula } from '../formula-guard.js';
import { letters } from './addresses.js';
import { END_SERIAL, FIRST_SERIAL, serialOf } from './serial-dates.js';
import { PartWriter, zipOf, type Part } from './write-archive.js';

export type SheetValue = string | number | boolean | Date | null;

const LONGEST_TEXT = 32_767;
/** Places in `cellXfs` below. */
const STYLE = { header: 1, day: 2, instant: 3, quoted: 4 };

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const OFFICE = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const PROLOG = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';

const relationships = (targets: Record<string, string>): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${Object.entries(targets)
    .map(([type, target]) => `<Relationship Id="${type}" Type="${OFFICE}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

const style = (format: number, font: number, more = ''): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" ${more}/>`;

const PARTS = {
  '[Content_Types].xml': [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>`,
    `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>`,
    `<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  ].join(''),
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  // By `appName` our reader knows that it need guess nothing. A spreadsheet that saves the file puts its own.
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${OFFICE}"><fileVersion appName="Mullion"/><bookViews><workbookView/></bookViews><sheets><sheet name="Sheet1" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  'xl/styles.xml': [
    `<styleSheet ${MAIN}><fonts count="2">`,
    ...['', '<b/>'].map((bold) => `<font>${bold}<sz val="11"/><name val="Calibri"/></font>`),
    '</fonts><fills count="2">',
    ...['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
    '</fills><borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
    `<cellStyleXfs count="1">${style(0, 0)}</cellStyleXfs><cellXfs count="5">${style(0, 0, 'xfId="0"')}`,
    style(0, 1, 'xfId="0" applyFont="1" quotePrefix="1"'),
    // These two formats are the reader's own short date, without and with the time.
    ...[14, 22].map((id) => style(id, 0, 'xfId="0" applyNumberFormat="1"')),
    style(0, 0, 'xfId="0" quotePrefix="1"'),
    '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
  ].join(''),
};

/** What XML cannot hold is written `_xHHHH_`, and so is the start of text that could look like that. */
function escape(text: string): string {
  if (!/[^ -\ud7ff]|[_&<>]/.test(text)) return text;
  return text
    .replace(
      /[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[\da-fA-F]{4})/gu,
      (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function cellXml(value: SheetValue, address: string, textStyle?: number): string {
  if (value === null) return '';
  if (typeof value === 'boolean') return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
  if (typeof value === 'number' && Number.isFinite(value)) return `<c r="${address}"><v>${value}</v></c>`;
  if (value instanceof Date) {
    const serial = serialOf(value);
    const isDay = isCalendarDay(value);
    const shownAs = isDay ? STYLE.day : STYLE.instant;
    if (serial < FIRST_SERIAL || serial >= END_SERIAL) return cellXml(toIso(value), address, shownAs);
    return `<c r="${address}" s="${shownAs}"><v>${isDay ? Math.floor(serial) : serial}</v></c>`;
  }
  const text = String(value);
  if (text.length > LONGEST_TEXT) {
    throw new DataError(
      'limit',
      `The cell ${address} has ${text.length} characters, and xlsx holds ${LONGEST_TEXT}. Export CSV instead.`,
    );
  }
  // Text is never run. The prefix keeps it so when the user edits the cell.
  const shownAs = textStyle ?? (guardFormula(text) === text ? 0 : STYLE.quoted);
  const styled = shownAs ? ` s="${shownAs}"` : '';
  const spaced = /^\s|\s$|\s\s|[\t\n]/.test(text) ? ' xml:space="preserve"' : '';
  return `<c r="${address}"${styled} t="inlineStr"><is><t${spaced}>${escape(text)}</t></is></c>`;
}

export class XlsxWriter {
  readonly #sheet = new PartWriter();
  readonly #letters: string[];
  /** What has yet to be packed. */
  #xml: string;
  #rowCount = 0;

  /** A column's `width` is in pixels. */
  constructor(columns: readonly { text: string; width: number }[]) {
    this.#letters = columns.map((_, at) => letters(at));
    const widths = columns.map(
      ({ width }, at) =>
        `<col min="${at + 1}" max="${at + 1}" width="${Math.min(255, Math.max(11, width / 7)).toFixed(1)}" customWidth="1"/>`,
    );
    const frozen =
      '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
    const header = this.#rowXml(
      columns.map(({ text }) => text),
      STYLE.header,
    );
    this.#xml = `${frozen}<cols>${widths.join('')}</cols><sheetData>${header}`;
  }

  add(rows: readonly (readonly SheetValue[])[]): Promise<void> {
    const xml = this.#xml + rows.map((row) => this.#rowXml(row)).join('');
    this.#xml = '';
    return this.#sheet.write(xml);
  }

  async finish(): Promise<Blob> {
    const parts = new Map<string, Part>();
    for (const [path, xml] of Object.entries(PARTS))
      parts.set(path, await new PartWriter().finish(PROLOG, xml));
    // A sheet starts with its size, and a server's rows are counted only as they come.
    const start = `${PROLOG}<worksheet ${MAIN}><dimension ref="A1:${this.#letters.at(-1)}${this.#rowCount}"/>`;
    const sheet = await this.#sheet.finish(start, `${this.#xml}</sheetData></worksheet>`);
    return zipOf(parts.set('xl/worksheets/sheet1.xml', sheet), `${TYPE}.sheet`);
  }

  #rowXml(row: readonly SheetValue[], textStyle?: number): string {
    const number = String(++this.#rowCount);
    const cells = row.map((value, at) => cellXml(value, this.#letters[at] + number, textStyle));
    return `<row r="${number}">${cells.join('')}</row>`;
  }
}
