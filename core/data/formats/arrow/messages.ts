// Finds the schema and the batches of an Arrow file or stream.
import { Endianness, tableFromIPC, Type, type Field } from '@uwdata/flechette';
import { DataError } from '../../../base/data-error.js';
import { checkLimit } from '../../../base/limits.js';
import { phrase } from '../../../base/phrase.js';
import { utf8Text } from '../columnar/byte-texts.js';
import { isCount, need } from '../columnar/reading.js';
import { FlatTable } from './flat-table.js';

/** The numbers of the fields that we read, in Arrow's own definitions. */
const MESSAGE = { version: 0, headerType: 1, header: 2, bodyLength: 3 };
const FOOTER = { schema: 1, dictionaries: 2, batches: 3, metadata: 4 };
const SCHEMA = { fields: 1, metadata: 2 };
const FIELD = { typeId: 2, type: 3, children: 5, metadata: 6 };
const UNION = { typeIds: 1 };
const DICTIONARY = { id: 0, batch: 1, isDelta: 2 };

const HEADER_TYPES = { schema: 1, dictionary: 2, batch: 3 };
const MAGIC = 'ARROW1';
const FOOTER_BLOCK_SIZE = 24;

export interface BatchMessage {
  header: FlatTable;
  body: Uint8Array;
  version: number;
  /** For the entries of a dictionary, rather than rows. A delta adds to those that it has. */
  dictionary?: { id: number; isDelta: boolean };
}

export interface Contents {
  fields: Field[];
  /** In the order in which they apply. */
  batches: BatchMessage[];
  /** A stream may lack its end marker. */
  hasEnd: boolean;
}

interface Message extends Omit<BatchMessage, 'dictionary'> {
  type: number;
  end: number;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Gives nothing at the end marker. */
function messageAt(bytes: Uint8Array, at: number): Message | undefined {
  const view = viewOf(bytes);
  // Since version 0.15, a length follows a marker.
  if (view.getInt32(at, true) === -1) at += 4;
  const length = view.getUint32(at, true);
  if (length === 0) return undefined;
  const bodyStart = at + 4 + length;
  const message = new FlatTable(viewOf(bytes.subarray(at + 4, bodyStart)));
  const bodyLength = message.long(MESSAGE.bodyLength);
  const header = message.table(MESSAGE.header);
  const end = bodyStart + bodyLength;
  need(header && isCount(bodyLength) && end <= bytes.length, 'A message runs past the file.');
  const [type, version] = [message.byte(MESSAGE.headerType), message.byte(MESSAGE.version)];
  return { type, version, header, body: bytes.subarray(bodyStart, end), end };
}

function batchOf(message: Message | undefined): BatchMessage {
  if (message?.type === HEADER_TYPES.batch) return message;
  need(message?.type === HEADER_TYPES.dictionary, 'A message is not a batch.');
  const { header } = message;
  const dictionary = { id: header.long(DICTIONARY.id), isDelta: Boolean(header.byte(DICTIONARY.isDelta)) };
  return { ...message, header: header.table(DICTIONARY.batch)!, dictionary };
}

/** Flechette believes any length that it reads, so those of the schema's vectors are checked first. */
function checkSchema(schema: FlatTable, size: number): void {
  // Tables may point to each other, but those of a sound schema each take some of its bytes.
  let left = size;
  const visit = (field: FlatTable, depth: number): void => {
    checkLimit('depth', depth, 'The file');
    left -= 1 + field.tables(FIELD.metadata).length;
    if (field.byte(FIELD.typeId) === Type.Union)
      left -= field.table(FIELD.type)!.items(UNION.typeIds, 4).length;
    need(left > 0, 'The schema has more parts than bytes.');
    for (const child of field.tables(FIELD.children)) visit(child, depth + 1);
  };
  schema.tables(SCHEMA.metadata);
  for (const field of schema.tables(SCHEMA.fields)) visit(field, 1);
}

/** `bytes` are a file or a stream with no batches. */
function fieldsIn(bytes: Uint8Array, schema: FlatTable): Field[] {
  checkSchema(schema, bytes.length);
  const { fields, endianness } = tableFromIPC(bytes).schema;
  if (endianness === Endianness.Big)
    throw new DataError('parse', phrase('The Arrow file is big-endian, which cannot be read.'));
  return fields;
}

function readFile(bytes: Uint8Array): Contents {
  need(utf8Text(bytes.subarray(-MAGIC.length)) === MAGIC, 'The file has no footer.');
  const footerEnd = bytes.length - MAGIC.length - 4;
  const footerStart = footerEnd - viewOf(bytes).getUint32(footerEnd, true);
  need(footerStart >= MAGIC.length, 'The footer is longer than the file.');
  const outline = bytes.slice(footerStart - MAGIC.length);
  outline.set(bytes.subarray(0, MAGIC.length));
  const footer = new FlatTable(viewOf(outline.subarray(MAGIC.length)));
  const batches = [FOOTER.dictionaries, FOOTER.batches]
    .flatMap((field) => footer.items(field, FOOTER_BLOCK_SIZE))
    .map((block) => batchOf(messageAt(bytes, footer.longAt(block))));
  for (const field of [FOOTER.dictionaries, FOOTER.batches, FOOTER.metadata]) footer.clear(field);
  return { fields: fieldsIn(outline, footer.table(FOOTER.schema)!), batches, hasEnd: true };
}

function readStream(bytes: Uint8Array): Contents {
  const first = messageAt(bytes, 0);
  need(first?.type === HEADER_TYPES.schema, 'The stream does not start with a schema.');
  const fields = fieldsIn(bytes.subarray(0, first.end), first.header);
  const batches: BatchMessage[] = [];
  for (let at = first.end; at < bytes.length;) {
    const message = messageAt(bytes, at);
    if (!message) {
      need(
        bytes.subarray(at + 8).every((byte) => byte === 0),
        'The stream goes on after its end.',
      );
      return { fields, batches, hasEnd: true };
    }
    batches.push(batchOf(message));
    at = message.end;
  }
  return { fields, batches, hasEnd: false };
}

export const contentsOf = (bytes: Uint8Array): Contents =>
  utf8Text(bytes.subarray(0, MAGIC.length)) === MAGIC ? readFile(bytes) : readStream(bytes);
