// Opens a workbook: its list of sheets, and the strings and formats that their cells refer to.
import { DataError } from '../../../base/data-error.js';
import { phrase } from '../../../base/phrase.js';
import { rangeIn, type Range } from './addresses.js';
import { damaged, notWorkbook } from './archive.js';
import { builtInFormat, formatOf, type NumberFormat } from './number-formats.js';
import { decoded, unescaped, type PartReader } from './part-reader.js';
import { RichText } from './rich-text.js';
import type { DateSystem } from './serial-dates.js';

export interface SheetEntry {
  name: string;
  path: string;
  isHidden: boolean;
}

export interface Workbook {
  /** Without the sheets that are only a chart or a macro. */
  sheets: SheetEntry[];
  dateSystem: DateSystem;
  /** Whether a grid exported it, so that nothing about its table need be guessed. */
  isExport: boolean;
  stringsPath: string | undefined;
  /** By a cell's style number. */
  formats: NumberFormat[];
}

interface Relationship {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  type: string;
  path: string;
}

/** What `part` refers to. The empty name stands for the workbook's file itself. */
async function relationshipsOf(parts: PartReader, part: string): Promise<Relationship[]> {
  const list = part.replace(/[^/]*$/, '_rels/$&.rels');
  const relationships: Relationship[] = [];
  if (!parts.archive.has(list)) return relationships;
  await parts.read(list, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id: id = '', Type: type = '', Target = '' } = attributes();
      const target = decoded(Target).replaceAll('\\', '/');
      const path = target.startsWith('/') ? [] : part.split('/').slice(0, -1);
      for (const step of target.split('/')) {
        if (step === '..') path.pop();
        else if (step && step !== '.') path.push(step);
      }
      relationships.push({ id, type: type.slice(type.lastIndexOf('/') + 1), path: path.join('/') });
    },
  });
  return relationships;
}

async function readFormats(parts: PartReader, path: string): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  // Named and conditional styles have elements of the same names.
  let list: string | undefined;
  await parts.read(path, {
    open(name, attributes) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      if (!list) return;
      const { numFmtId, formatCode = '' } = attributes();
      const id = Number(numFmtId);
      if (name === 'numFmt') custom.set(id, formatOf(decoded(formatCode)));
      else if (name === 'xf') formats.push(custom.get(id) ?? builtInFormat(id));
    },
    close(name) {
      if (name === list) list = undefined;
    },
  });
  return formats;
}

export async function readStrings(parts: PartReader, { stringsPath }: Workbook): Promise<string[]> {
  const strings: string[] = [];
  if (!stringsPath) return strings;
  const string = new RichText();
  await parts.read(stringsPath, {
    open: (name) => string.open(name),
    text: (text) => string.text(text),
    close(name) {
      if (name === 'si') strings.push(string.take());
      else string.close(name);
    },
  });
  return strings;
}

/** The range of the sheet's table, if it has just one and that has a header. */
export async function readTable(parts: PartReader, sheet: SheetEntry): Promise<Range | undefined> {
  const tables = (await relationshipsOf(parts, sheet.path)).filter(({ type }) => type === 'table');
  if (tables.length !== 1) return undefined;
  let range: Range | undefined;
  await parts.read(tables[0].path, {
    open(name, attributes) {
      if (name === 'table' && attributes().headerRowCount !== '0') range = rangeIn(attributes().ref);
    },
  });
  return range;
}

const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

export async function openWorkbook(parts: PartReader): Promise<Workbook> {
  const { archive } = parts;
  const main = (await relationshipsOf(parts, '')).find(({ type }) => type === 'officeDocument');
  const path = main?.path ?? 'xl/workbook.xml';
  if (path.endsWith('.bin') || (archive.has('mimetype') && archive.has('content.xml')))
    throw new DataError('parse', phrase('The file is xlsb or OpenDocument. Save it as xlsx or CSV.'));
  if (!archive.has(path)) throw main ? damaged() : notWorkbook();

  const related = await relationshipsOf(parts, path);
  const byId = new Map(related.map((each) => [each.id, each]));
  const pathOf = (type: string): string | undefined => related.find((each) => each.type === type)?.path;
  const stringsPath = pathOf('sharedStrings');
  const workbook: Workbook = {
    sheets: [],
    dateSystem: '1900',
    isExport: false,
    // Some programs list it though they have no strings. A cell that needs one finds the damage.
    stringsPath: stringsPath && archive.has(stringsPath) ? stringsPath : undefined,
    formats: [],
  };
  let root: string | undefined;
  await parts.read(path, {
    open(name, attributes) {
      // Word and PowerPoint files are packed in the same way.
      if ((root ??= name) !== 'workbook') throw notWorkbook();
      const given = attributes();
      if (name === 'fileVersion') {
        workbook.isExport = given.appName === 'Mullion';
        if (given.appName === 'Calc') workbook.dateSystem = '1899-12-30';
      } else if (name === 'workbookPr' && isTrue(given.date1904)) workbook.dateSystem = '1904';
      else if (name === 'sheet') {
        const part = byId.get(Object.entries(given).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
        const isHidden = (given.state ?? 'visible') !== 'visible';
        // A module of old macros is a hidden sheet with no part.
        if (!part && !isHidden) throw damaged();
        if (part?.type === 'worksheet')
          workbook.sheets.push({ name: unescaped(decoded(given.name ?? '')), path: part.path, isHidden });
      }
    },
  });
  const stylesPath = pathOf('styles');
  if (stylesPath) workbook.formats = await readFormats(parts, stylesPath);
  return workbook;
}
