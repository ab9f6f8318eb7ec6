// Which of a record's values a write carries, and in what form.
import { rawOf, valueOf, type Cell, type Field } from '../fields/field.js';
import { fieldTypes } from '../fields/field-types.js';
import type { Id, Model } from '../model/model.js';
import type { WriteAction } from '../model/persistence.js';
import type { Schema } from '../model/schema.js';
import { writeKey, type Row } from '../../values/own-keys.js';
import { writePath } from '../../values/path.js';
import { clientIdProperty } from './client-id.js';
import type { FormatConfig } from './format-config.js';
import { inFormOfField } from './date-writing.js';
import { serialize } from './serialize.js';
import { writerOptions } from './writer.js';

/** Tells this page's temporary ids from those of other pages and visits. */
const PAGE = Math.random().toString(36).slice(2);
const lastNumbers = new WeakMap<Schema, number>();

/** The id that the server knows a record by, even if the id field has been edited. */
export function storedId(record: Model): Id | null {
  const { before, schema } = record.$values;
  const field = schema.field(schema.idProperty);
  const cell =
    !record.phantom && before.has(field.name) ? before.get(field.name) : record.$values.cell(field);
  return rawOf(cell) as Id | null;
}

const isEmpty = (cell: Cell): boolean =>
  cell === null || cell === '' || (Array.isArray(cell) && !cell.length);

/** Whether text has more digits than the number that was read from it can give back. */
const hasLostDigits = (raw: unknown, cell: Cell): boolean =>
  typeof raw === 'string' &&
  Number(raw) === cell &&
  raw.replace(/^[\s+0.-]+|\.|0*(e.*)?\s*$/gi, '').length > 15;

/** Whether an option says how the value is written, whatever form it came in. */
function hasOwnForm({ config, type }: Field, cell: Cell, dateFormat?: string): boolean {
  if (cell === null) return false;
  if (config.serialize) return true;
  if (cell instanceof Date && (dateFormat ?? config.dateWriteFormat)) return true;
  return type.serialize !== fieldTypes.need(type.base).serialize;
}

function wireValue(
  record: Model,
  field: Field,
  proxy: FormatConfig,
  dateFormat: string | undefined,
  isForServer: boolean,
): unknown {
  const { $values: values, phantom } = record;
  const cell = values.cell(field);
  const raw = values.original(field);
  // A Date or a bigint is from code, and JSON would write it wrongly or not at all.
  const canGoBack = raw !== undefined && !(raw instanceof Date) && typeof raw !== 'bigint';
  if (canGoBack && !hasOwnForm(field, cell, dateFormat)) {
    // A new record's row is from code too, and Ext JS writes what it has converted.
    if ((!phantom && !proxy.dialect) || hasLostDigits(raw, cell)) return raw;
  }
  const { emptyValue } = field.config;
  const cameEmpty = !phantom && raw !== undefined;
  const isEmptied = emptyValue !== undefined && isEmpty(cell) && !cameEmpty;
  // Later updates keep to the form that the create had.
  if (phantom && raw !== undefined) values.setOriginal(field, undefined);
  if (isEmptied) return emptyValue;
  const hasForm = proxy.dialect || field.config.dateFormat || hasOwnForm(field, cell, dateFormat);
  if (isForServer && cell instanceof Date && !hasForm) return inFormOfField(record, field, cell);
  return serialize(field, cell, proxy, dateFormat);
}

function clientIdOf(record: Model, { dialect }: FormatConfig): string {
  const { schema } = record.$values;
  if (record.$state.clientId) return record.$state.clientId;
  const number = (lastNumbers.get(schema) ?? 0) + 1;
  lastNumbers.set(schema, number);
  const stem = dialect === 'ext4' ? 'ext-record' : dialect ? schema.name : `${schema.name}-${PAGE}`;
  return (record.$state.clientId = `${stem}-${number}`);
}

function writtenFields(record: Model, action: WriteAction, proxy: FormatConfig, all: boolean): Field[] {
  const { schema, data, before } = record.$values;
  const whole = action === 'destroy' ? all && Boolean(proxy.dialect) : all || action === 'create';
  return Object.keys(data)
    .map((name) => schema.field(name))
    .filter((field) => {
      const { name } = field;
      if (name === schema.idProperty) return true;
      if (!field.persist || (proxy.dialect === 'ext4' && schema.declaresAll && !schema.declares(name)))
        return false;
      // Ext JS 5 creates with the values that the record holds, not with every field.
      if (proxy.dialect === 'ext5' && action === 'create' && !all) {
        if (field.config.emptyValue !== undefined) return true;
        return record.$values.cell(field) !== null || field.read(record.$values.source) === null;
      }
      if (whole || action === 'destroy') return whole;
      return before.has(name) || record.$state.unconfirmed?.has(name) || field.config.critical;
    });
}

/** `batchSize` is how many records the request carries. For a server, dates take the form that it sends them in. */
export function recordToRow(
  record: Model,
  action: WriteAction,
  proxy: FormatConfig,
  batchSize: number,
  isForServer = false,
): Row {
  const options = writerOptions(proxy);
  const { schema } = record.$values;
  const row: Row = {};
  const put = ({ name, config: { mapping } }: Field, value: unknown): void => {
    const mapped = options.nameProperty === 'mapping' && typeof mapping === 'string';
    const key = mapped ? mapping : name;
    const nests =
      options.expandData && (mapped || proxy.dialect) && !Object.hasOwn(record.$values.source, key);
    (nests ? writePath : writeKey)(row, key, value);
  };

  const idField = schema.field(schema.idProperty);
  const lacksId = valueOf(record.$values.cell(idField)) === null && storedId(record) === null;
  const fields = writtenFields(record, action, proxy, Boolean(options.writeAllFields));
  // Undeclared keys go first, because a mapped field may be nested inside one.
  for (const field of [
    ...fields.filter(({ name }) => !schema.declares(name)),
    ...fields.filter(({ name }) => schema.declares(name)),
  ]) {
    if (field === idField && (lacksId || (options.writeRecordId === false && action !== 'destroy'))) continue;
    put(field, wireValue(record, field, proxy, options.dateFormat, isForServer));
  }
  if (action !== 'create') return row;

  const clientKey = proxy.dialect === 'ext5' ? options.clientIdProperty : clientIdProperty(schema, proxy);
  if (clientKey && (proxy.dialect !== 'ext4' || batchSize > 1))
    writeKey(row, clientKey, clientIdOf(record, proxy));
  if (lacksId && options.writeRecordId !== false) {
    if (proxy.dialect === 'ext5' && !clientKey) put(idField, clientIdOf(record, proxy));
    if (proxy.dialect === 'ext4' && idField.type.base === 'int') put(idField, 0);
  }
  return row;
}
