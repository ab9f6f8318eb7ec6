// Makes workbooks by hand, with another zip writer than the export's.
import { strToU8, zipSync } from 'fflate';
import { Store } from '../../../../../core/index.js';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const relationships = (targets) =>
  `<Relationships>${targets.map(([type, target], id) => `<Relationship Id="r${id}" Type="${OFFICE}/${type}" Target="${target}"/>`).join('')}</Relationships>`;

/** A cell is a value, `null`, or `{ xml }` for all that follows the cell's address. */
export function rowsXml(rows, merges = []) {
  const cell = (value, address) => {
    if (value === null) return '';
    if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
    return `<c r="${address}" ${value.xml ?? `t="inlineStr"><is><t>${value}</t></is>`}</c>`;
  };
  const lines = rows.map(
    (row, at) =>
      `<row r="${at + 1}">${row.map((value, place) => cell(value, String.fromCharCode(65 + place) + (at + 1))).join('')}</row>`,
  );
  return `<sheetData>${lines.join('')}</sheetData><mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`;
}

/** A number in the workbook's format of that index. */
export const styled = (value, format) => ({ xml: `s="${format + 1}"><v>${value}</v>` });

/** A sheet is its rows or its XML. A format is a code, or the id of a built-in one. */
export function partsOf(sheets, { strings = [], formats = [], hidden = [], properties = '' } = {}) {
  const entries = Object.entries(sheets);
  const idOf = (format, at) => (typeof format === 'number' ? format : 164 + at);
  const codes = formats.map((code, at) =>
    typeof code === 'string' ? `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>` : '',
  );
  const list = entries.map(
    ([name], at) =>
      `<sheet name="${name}" r:id="r${at}" state="${hidden.includes(name) ? 'hidden' : 'visible'}"/>`,
  );
  return {
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relationships([
      ...entries.map((_, at) => ['worksheet', `worksheets/s${at}.xml`]),
      ['styles', '/xl/styles.xml'],
      ['sharedStrings', '../xl/strings.xml'],
    ]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><workbookPr ${properties}/><sheets>${list.join('')}</sheets></workbook>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/>${formats.map((format, at) => `<xf numFmtId="${idOf(format, at)}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
    ...Object.fromEntries(
      entries.map(([, sheet], at) => [
        `xl/worksheets/s${at}.xml`,
        `<worksheet xmlns="${MAIN}">${typeof sheet === 'string' ? sheet : rowsXml(sheet)}</worksheet>`,
      ]),
    ),
  };
}

export const zipped = (parts, level = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, xml]) => [path, typeof xml === 'string' ? strToU8(xml) : xml]),
    ),
    { level },
  );

export const workbook = (sheets, options) => zipped(partsOf(sheets, options));

export async function open(bytes, { reader, ...config } = {}) {
  const store = new Store(config);
  const warnings = [];
  await store.loadFile(new File([bytes], 'a.xlsx'), {
    reader: { onWarning: (text) => warnings.push(text), ...reader },
  });
  const names = store.model.schema.fields.map(({ name }) => name);
  return { store, warnings, names, rows: [...store].map((record) => names.map((name) => record.get(name))) };
}

/** The values of the cells, as a column beside one of numbers. */
export async function column(cells, options, config) {
  const { rows } = await open(
    workbook({ S: [['n', 'v'], ...cells.map((cell, n) => [n, cell])] }, options),
    config,
  );
  return rows.map((row) => row[1]);
}
