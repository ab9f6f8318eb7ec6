// Parquet. hyparquet reads the file's structure and its numbers. Its own way to rows makes a value of every
// cell at once and rounds decimals, so the pages are walked here.
import { parquetMetadata, parquetSchema, type ColumnMetaData, type RowGroup } from 'hyparquet';
import { DataError } from '../../../base/data-error.js';
import { phrase } from '../../../base/phrase.js';
import type { Cells } from '../columnar/cells.js';
import { FileColumns, takesWhole } from '../columnar/file-columns.js';
import { checkUnpacked, isCount, need, Reading, refusingDamage, unpackedSize } from '../columnar/reading.js';
import type { ReadContext } from '../reader.js';
import type { ResultSet } from '../result-set.js';
import { checkCodec } from './codecs.js';
import { LeafEntries, nestedCells } from './nested.js';
import { PageReader } from './pages.js';
import { columnsOf, isFlat, readSchema, type Leaf, type SchemaNode } from './schema.js';

interface Group {
  rows: number;
  /** By the position of their leaves. */
  chunks: ColumnMetaData[];
}

/** Checks all that the footer says of a row group, so that most refusals come before any unpacking. */
function groupOf({ num_rows, columns }: RowGroup, leaves: readonly Leaf[]): Group {
  const rows = Number(num_rows);
  need(
    isCount(rows) && rows > 0 && columns.length === leaves.length && leaves[0],
    'A row group does not fit the schema.',
  );
  const chunks = columns.map(({ meta_data: chunk, crypto_metadata: encryption }, position) => {
    if (encryption) throw new DataError('parse', phrase('The Parquet file is encrypted.'));
    const { element, repetition } = leaves[position].node;
    need(chunk && chunk.type === element.type, 'A column does not have the type of its schema.');
    const count = Number(chunk.num_values);
    need(
      repetition > 0 ? count >= rows : count === rows,
      'A column has another number of rows than its group.',
    );
    checkCodec(chunk.codec);
    return chunk;
  });
  return { rows, chunks };
}

const sizeOf = (chunk: ColumnMetaData): number =>
  unpackedSize(Number(chunk.total_uncompressed_size), Number(chunk.num_values));

/** The runs of cells that a column has in a row group. */
async function* runsOf(
  node: SchemaNode,
  { rows, chunks }: Group,
  file: Uint8Array,
  reading: Reading,
): AsyncGenerator<Cells> {
  const nested = new Map<Leaf, LeafEntries>();
  for (const leaf of node.leaves) {
    const chunk = chunks[leaf.position];
    const pages = new PageReader(leaf, chunk, reading).pagesIn(file);
    if (isFlat(node)) {
      for await (const page of pages) yield page.cells;
      return;
    }
    const entries = new LeafEntries(leaf, Number(chunk.num_values), rows);
    for await (const page of pages) entries.add(page);
    entries.checkRows();
    nested.set(leaf, entries);
  }
  yield nestedCells(node, nested, rows);
}

async function read(file: Uint8Array, context: ReadContext): Promise<ResultSet> {
  const metadata = parquetMetadata(file, { geoparquet: false });
  const root = readSchema(parquetSchema(metadata));
  const columns = columnsOf(root, (name) => takesWhole(context, name));
  const table = new FileColumns(columns, context);
  const groups = metadata.row_groups
    .filter(({ num_rows }) => num_rows)
    .map((group) => groupOf(group, root.leaves));
  const total = groups.reduce((sum, { rows }) => sum + rows, 0);
  need(total === Number(metadata.num_rows), 'The row groups do not add up to the file.');
  checkUnpacked(groups.flatMap(({ chunks }) => chunks).reduce((sum, chunk) => sum + sizeOf(chunk), 0));

  const reading = new Reading(context);
  let cellsRead = 0;
  for (const group of groups) {
    for (const [position, { node }] of columns.entries()) {
      for await (const run of runsOf(node, group, file, reading)) {
        await reading.run(table.add(position, run));
        reading.progress = (cellsRead += run.length) / (total * columns.length);
      }
    }
    table.endRows(group.rows, group === groups.at(-1));
  }
  return table.result;
}

export const readParquet = (file: Uint8Array, context: ReadContext): Promise<ResultSet> =>
  refusingDamage('Parquet', read(file, context));
