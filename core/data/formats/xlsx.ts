// Writes a workbook of one sheet, a piece at a time. Packages for this zip in workers made from blobs, which
// a strict Content Security Policy forbids, and build the whole sheet in one task.
import { Zip, ZipDeflate, strToU8 } from 'fflate';
import { DataError } from '../../base/data-error.js';
import { isCalendarDay, toIso } from '../../values/dates.js';
import { guardFormula } from './formula-guard.js';

export type SheetValue = string | number | boolean | Date | null;

const LONGEST_TEXT = 32_767;
const DAY_MS = 86_400_000;
/** The serial number of 1970-01-01. Before March 1900, spreadsheets disagree on the numbering. */
const EPOCH = 25_569;
const FIRST_SERIAL = 61;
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

const PARTS = {
  '[Content_Types].xml': [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>`,
    `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>`,
    `<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  ].join(''),
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${OFFICE}"><sheets><sheet name="Sheet1" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  'xl/styles.xml': [
    `<styleSheet ${MAIN}><fonts count="2">`,
    ...['', '<b/>'].map((bold) => `<font>${bold}<sz val="11"/><name val="Calibri"/></font>`),
    '</fonts><fills count="2">',
    ...['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
    '</fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>',
    '<cellXfs count="5"><xf/><xf fontId="1" applyFont="1" quotePrefix="1"/>',
    // These two formats are the reader's own short date, without and with the time.
    ...[14, 22].map((id) => `<xf numFmtId="${id}" applyNumberFormat="1"/>`),
    '<xf quotePrefix="1"/></cellXfs></styleSheet>',
  ].join(''),
};

/** What XML cannot hold is written `_xHHHH_`, and so is the start of text that looks like that already. */
function escape(text: string): string {
  return text
    .replace(
      /[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[\da-fA-F]{4}_)/gu,
      (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function letters(column: number): string {
  return (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

function cellXml(value: SheetValue, address: string, style?: number): string {
  if (value === null) return '';
  if (typeof value === 'boolean') return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
  if (typeof value === 'number' && Number.isFinite(value)) return `<c r="${address}"><v>${value}</v></c>`;
  if (value instanceof Date) {
    // A sheet has no zones, so it gets the time that the grid shows.
    const serial = (value.getTime() - value.getTimezoneOffset() * 60_000) / DAY_MS + EPOCH;
    if (serial < FIRST_SERIAL) return cellXml(toIso(value), address);
    const isDay = isCalendarDay(value);
    return `<c r="${address}" s="${isDay ? STYLE.day : STYLE.instant}"><v>${isDay ? Math.round(serial) : serial}</v></c>`;
  }
  const text = String(value);
  if (text.length > LONGEST_TEXT) {
    throw new DataError(
      'limit',
      `The cell ${address} has ${text.length} characters, and xlsx holds ${LONGEST_TEXT}. Export CSV instead.`,
    );
  }
  // Text is never run. The prefix keeps it so when the user edits the cell.
  const shownAs = style ?? (guardFormula(text) === text ? 0 : STYLE.quoted);
  return `<c r="${address}" s="${shownAs}" t="inlineStr"><is><t xml:space="preserve">${escape(text)}</t></is></c>`;
}

export class XlsxWriter {
  readonly #chunks: BlobPart[] = [];
  readonly #zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.#chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  readonly #sheet: ZipDeflate;
  #rowCount = 0;

  /** A column's `width` is in pixels. */
  constructor(columns: readonly { text: string; width: number }[]) {
    for (const [path, xml] of Object.entries(PARTS)) this.#open(path).push(strToU8(PROLOG + xml), true);
    const widths = columns.map(
      ({ width }, at) =>
        `<col min="${at + 1}" max="${at + 1}" width="${Math.min(255, Math.max(11, width / 7)).toFixed(1)}" customWidth="1"/>`,
    );
    const frozen =
      '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
    this.#sheet = this.#open('xl/worksheets/sheet1.xml');
    this.#sheet.push(
      strToU8(`${PROLOG}<worksheet ${MAIN}>${frozen}<cols>${widths.join('')}</cols><sheetData>`),
    );
    this.add([columns.map(({ text }) => text)], STYLE.header);
  }

  add(rows: readonly (readonly SheetValue[])[], style?: number): void {
    const xml = rows.map((row) => {
      const number = ++this.#rowCount;
      return `<row r="${number}">${row.map((value, at) => cellXml(value, letters(at) + number, style)).join('')}</row>`;
    });
    this.#sheet.push(strToU8(xml.join('')));
  }

  finish(): Blob {
    this.#sheet.push(strToU8('</sheetData></worksheet>'), true);
    this.#zip.end();
    return new Blob(this.#chunks, { type: `${TYPE}.sheet` });
  }

  #open(path: string): ZipDeflate {
    const file = new ZipDeflate(path, { level: 3 });
    this.#zip.add(file);
    return file;
  }
}
