// Gives each column of a sheet a type: that of its cells, or for text what its field or its spelling says.
import { phrase } from '../../../base/phrase.js';
import { inChunks, type Steps } from '../../../base/steps.js';
import type { FieldConfig } from '../../fields/field.js';
import type { Column } from '../../table/row-source.js';
import { warn } from '../file-notes.js';
import { NumberSurvey, readNumber } from '../number-column.js';
import type { ReadContext } from '../reader.js';
import { rewritten, typeColumns } from '../text-typing.js';
import { isMissingMark, isNoValue } from '../value-marks.js';
import { FITS, type StatedKind } from '../stated-types.js';
import { dateText } from './serial-dates.js';
import type { SheetTable } from './sheet-table.js';
import { KIND, type SheetColumn } from './sheet.js';
import type { Workbook } from './workbook.js';

const SAMPLE_SIZE = 300;

const isNumber = (text: string): boolean => (readNumber(text, '.') ?? readNumber(text, ',')) !== null;

/** Whether a CSV file's column of these would be numbers, as one of codes such as `00501` would not. */
function areAmounts(texts: readonly string[]): boolean {
  const numbers = new NumberSurvey();
  for (const text of texts) numbers.add(text);
  return numbers.misses <= texts.length / 20 && !numbers.isLossy;
}

interface Survey {
  /** `undefined` where the spelling of the text decides. */
  type: StatedKind | undefined;
  /** A number that was entered as text. */
  textNumber: string | undefined;
}

/** The slots that are `leftOut` have labels, and not values. */
function* survey(
  { kindAt, rawAt }: SheetColumn,
  length: number,
  leftOut: ReadonlySet<number>,
): Steps<Survey> {
  const counts = Object.values(KIND).map(() => 0);
  const texts: string[] = [];
  yield* inChunks(0, length, (slot, end) => {
    for (; slot < end; slot++) {
      const kind = kindAt(slot);
      if (kind === KIND.text || kind === KIND.code) {
        const text = (rawAt(slot) as string).trim();
        if (leftOut.has(slot) || (kind === KIND.text && isNoValue(text))) continue;
        if (texts.length < SAMPLE_SIZE) texts.push(text);
      }
      counts[kind]++;
    }
  });
  const all = counts.reduce((sum, count) => sum + count) - counts[KIND.empty];
  const suits = (count: number): boolean => count * 2 > all && all - count <= Math.max(1, all / 20);
  const type = (['number', 'boolean', 'date'] as const).find((each) => suits(counts[KIND[each]]));
  const isMixed = counts[KIND.code] + counts[KIND.number] + counts[KIND.boolean] > 0;
  return {
    type: type ?? (isMixed && counts[KIND.date] * 2 <= all ? 'string' : undefined),
    textNumber:
      counts[KIND.number] > 0 || (counts[KIND.code] === 0 && areAmounts(texts))
        ? texts.find(isNumber)
        : undefined,
  };
}

const mapped = ({ rawAt, codeAt }: Column, map: (raw: unknown) => unknown): Column => ({
  rawAt: (slot) => map(rawAt(slot)),
  codeAt,
});

const onlyText = (raw: unknown): unknown => (typeof raw === 'string' ? raw : null);

const withoutMark = (raw: unknown): unknown =>
  typeof raw === 'string' && isMissingMark(raw.trim()) ? null : raw;

export function* typeSheet(
  { columns: given, length, labels }: SheetTable,
  { isExport, dateSystem }: Workbook,
  context: ReadContext,
): Steps<{ columns: Map<string, Column>; fields: FieldConfig[] }> {
  const { schema } = context.model;
  const columns = new Map<string, Column>(given);
  if (schema.declaresAll) {
    // A count of days that has no date's format is still in the workbook's own system.
    for (const { name, sourceKey = name, type, config } of schema.fields) {
      const column = given.get(sourceKey);
      if (!column || type.base !== 'date' || config.convert || config.dateFormat || config.dateReadFormat)
        continue;
      const asDate = (raw: unknown): unknown =>
        (typeof raw === 'number' && dateText(raw, false, dateSystem)) || raw;
      columns.set(sourceKey, mapped(column, asDate));
    }
    // Text is surveyed only as far as the first value that is not text.
    const texts = new Map([...columns].map(([name, column]) => [name, mapped(column, onlyText)]));
    const { rewrites, fields } = yield* typeColumns(texts, length, context, 'xlsx', labels);
    for (const [name, rewrite] of rewrites) columns.set(name, rewritten(columns.get(name)!, rewrite));
    return { columns, fields };
  }

  const types = new Map<string, StatedKind>();
  for (const [name, column] of given) {
    const { type, textNumber } = yield* survey(column, length, new Set(labels.get(name)));
    if (type) types.set(name, type);
    if (textNumber !== undefined && !isExport) {
      const message = phrase(
        'The column "{name}" has numbers stored as text, such as "{value}", which stay text. Declare it as a number or a string field.',
        { name, value: textNumber },
      );
      warn(context, message);
    }
  }
  // Numbers go along for the warning about counts of days.
  const isOpen = (name: string): boolean =>
    !types.has(name) || (!isExport && (types.get(name) === 'date' || types.get(name) === 'number'));
  const open = new Map([...columns].filter(([name]) => isOpen(name)));
  const typing = yield* typeColumns(open, length, context, 'xlsx', labels);
  const found = new Map(typing.fields.map((field) => [field.name, field]));
  const fields = [...given].map(([name, column]): FieldConfig => {
    const type = types.get(name);
    const typed = type === 'number' ? column : (typing.columns.get(name) ?? column);
    columns.set(name, type && type !== 'string' && !isExport ? mapped(typed, withoutMark) : typed);
    return type ? { name, type, fits: FITS[type] } : found.get(name)!;
  });
  return { columns, fields };
}
