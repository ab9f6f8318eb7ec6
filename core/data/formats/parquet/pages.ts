// Reads the pages of one leaf in one row group. Dictionary codes stay codes.
import type { ColumnMetaData, PageHeader } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { codedIfRepeating } from '../columnar/byte-texts.js';
import { coded, codesUpTo, picked, remembered, type Cells, type Codes } from '../columnar/cells.js';
import { isCount, need, type Reading } from '../columnar/reading.js';
import { crc32, unpack } from './codecs.js';
import { readerOf, readStored, unknownEncoding } from './encodings.js';
import { readHybrid } from './hybrid.js';
import type { Leaf } from './schema.js';

/** A page has a cell for each pair of levels. Levels that can only be 0 are left out. */
export interface Page {
  cells: Cells;
  definitions?: Codes;
  repetitions?: Codes;
}

type Levels = Omit<Page, 'cells'>;

const readLevels = (bytes: Uint8Array, most: number, count: number): Codes | undefined =>
  most > 0 ? readHybrid(bytes, 32 - Math.clz32(most), count, most + 1) : undefined;

function countOf(levels: Codes, wanted: number): number {
  let count = 0;
  for (let index = 0; index < levels.length; index++) if (levels[index] === wanted) count++;
  return count;
}

/** For each cell, the next of `codes` or else of 0, 1, 2 and so on, or `empty` if it is not `defined`. */
function spread(definitions: Codes, defined: number, empty: number, codes?: Codes): Codes {
  const places = codesUpTo(empty, definitions.length);
  for (let index = 0, next = 0; index < places.length; index++) {
    if (definitions[index] !== defined) places[index] = empty;
    else places[index] = codes ? codes[next++] : next++;
  }
  return places;
}

export class PageReader {
  readonly #leaf: Leaf;
  readonly #chunk: ColumnMetaData;
  readonly #reading: Reading;
  #dictionary: Cells = { length: 0, at: () => null };

  constructor(leaf: Leaf, chunk: ColumnMetaData, reading: Reading) {
    this.#leaf = leaf;
    this.#chunk = chunk;
    this.#reading = reading;
  }

  async *pagesIn(file: Uint8Array): AsyncGenerator<Page> {
    const { data_page_offset: dataStart, dictionary_page_offset: dictionaryStart, num_values } = this.#chunk;
    const reader = readerOf(file);
    // Some writers say 0 for no dictionary.
    reader.offset = Number(dictionaryStart && dictionaryStart < dataStart ? dictionaryStart : dataStart);
    need(isCount(reader.offset), 'A column starts nowhere.');
    for (let left = Number(num_values); left > 0;) {
      await this.#reading.pause();
      const header = parquetHeader(reader);
      const size = header.compressed_page_size;
      need(isCount(size) && reader.offset + size <= file.length, 'A page runs past the file.');
      const packed = file.subarray(reader.offset, (reader.offset += size));
      need(header.crc === undefined || header.crc === crc32(packed), 'A page fails its checksum.');
      if (header.type === 'DICTIONARY_PAGE') await this.#readDictionary(header, packed);
      else if (header.type !== 'INDEX_PAGE') {
        const count = (header.data_page_header ?? header.data_page_header_v2)!.num_values;
        need((left -= count) >= 0, 'A column has more values than it says.');
        this.#reading.reserve(header.uncompressed_page_size, count);
        yield await (header.data_page_header ? this.#readV1(header, packed) : this.#readV2(header, packed));
      }
    }
  }

  async #unpack(packed: Uint8Array, size: number): Promise<Uint8Array> {
    const bytes = await unpack(this.#chunk.codec, packed, size, this.#reading);
    await this.#reading.pause();
    return bytes;
  }

  async #readDictionary(header: PageHeader, packed: Uint8Array): Promise<void> {
    const { node, kind, cellsOf } = this.#leaf;
    const count = header.dictionary_page_header!.num_values;
    this.#reading.reserve(header.uncompressed_page_size, count);
    const bytes = await this.#unpack(packed, header.uncompressed_page_size);
    const entries = cellsOf(readStored(bytes, 'PLAIN', count, node.element, this.#reading));
    this.#dictionary = kind === 'number' ? entries : remembered(entries);
  }

  /** The levels are packed with the values, and each follows its length. */
  async #readV1(header: PageHeader, packed: Uint8Array): Promise<Page> {
    const { num_values: count, encoding, ...encodings } = header.data_page_header!;
    let bytes = await this.#unpack(packed, header.uncompressed_page_size);
    const take = (most: number, levelEncoding: string): Codes | undefined => {
      if (most === 0) return undefined;
      if (levelEncoding === 'BIT_PACKED') throw unknownEncoding(levelEncoding);
      const end = 4 + readerOf(bytes).view.getUint32(0, true);
      const levels = readLevels(bytes.subarray(4, end), most, count);
      bytes = bytes.subarray(end);
      return levels;
    };
    const { repetition, definition } = this.#leaf.node;
    const repetitions = take(repetition, encodings.repetition_level_encoding);
    const definitions = take(definition, encodings.definition_level_encoding);
    return this.#page(bytes, encoding, count, { repetitions, definitions });
  }

  /** The levels come first, and are never packed. */
  async #readV2(header: PageHeader, packed: Uint8Array): Promise<Page> {
    const { num_values: count, encoding, is_compressed: isPacked, ...sizes } = header.data_page_header_v2!;
    const middle = sizes.repetition_levels_byte_length;
    const end = middle + sizes.definition_levels_byte_length;
    need(middle >= 0 && end >= middle && end <= packed.length, 'Levels run past their page.');
    const { repetition, definition } = this.#leaf.node;
    const repetitions = readLevels(packed.subarray(0, middle), repetition, count);
    const definitions = readLevels(packed.subarray(middle, end), definition, count);
    const rest = packed.subarray(end);
    const bytes = isPacked ? await this.#unpack(rest, header.uncompressed_page_size - end) : rest;
    return this.#page(bytes, encoding, count, { repetitions, definitions });
  }

  #page(bytes: Uint8Array, encoding: ColumnMetaData['encodings'][0], count: number, levels: Levels): Page {
    const { node, kind, cellsOf } = this.#leaf;
    const { definitions } = levels;
    const present = definitions ? countOf(definitions, node.definition) : count;
    const withGaps = (dictionary: Cells, codes: Codes): Cells =>
      coded(
        dictionary,
        present < count ? spread(definitions!, node.definition, dictionary.length, codes) : codes,
      );

    if (encoding === 'RLE_DICTIONARY' || encoding === 'PLAIN_DICTIONARY') {
      const codes = readHybrid(bytes.subarray(1), bytes[0], present, this.#dictionary.length);
      return { ...levels, cells: withGaps(this.#dictionary, codes) };
    }
    const stored = readStored(bytes, encoding, present, node.element, this.#reading);
    let cells = cellsOf(stored);
    if (kind === 'string' && 'starts' in stored) cells = codedIfRepeating(cells, stored);
    if (cells.coding) cells = withGaps(cells.coding.dictionary, cells.coding.codes);
    else if (present < count) cells = picked(cells, spread(definitions!, node.definition, present));
    return { ...levels, cells };
  }
}
