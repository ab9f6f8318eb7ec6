// The `file` proxy, which `store.loadFile` uses too.
import { DataError, toDataError } from '../../base/data-error.js';
import { paced } from '../../base/steps.js';
import { decode } from '../../net/replies/decode.js';
import { likelyFormat } from '../formats/likely-format.js';
import { isBlank, joined } from '../../net/replies/pieces.js';
import { readReply, readerOptions } from '../formats/read-reply.js';
import { checkLimit } from '../../base/limits.js';
import { pageOf, selectRows } from './local-rows.js';
import { checkRows, type ProxyDriver, type ReadOperation, type ResultSet } from './operation.js';
import type { FileOptions } from './proxy-config.js';

/** How much of a load's progress is turning the bytes into text. */
const DECODING_SHARE = 0.05;
const BLOCK_SIZE = 2 ** 22;

async function blocksOf(file: Blob, signal: AbortSignal | undefined): Promise<Uint8Array[]> {
  const blocks: Uint8Array[] = [];
  try {
    // A folder may have no size, and shows what it is only when it is read.
    for (let start = 0; start <= file.size && !signal?.aborted; start += BLOCK_SIZE) {
      const block = file.size < BLOCK_SIZE ? file : file.slice(start, start + BLOCK_SIZE);
      blocks.push(new Uint8Array(await block.arrayBuffer()));
    }
  } catch (cause) {
    const advice = 'It may be a folder, or have been moved or changed since it was chosen.';
    throw new DataError('storage', `The file could not be read. ${advice}`, { cause });
  }
  return blocks;
}

async function contentsOf(file: Blob, proxy: FileOptions, operation: ReadOperation): Promise<ResultSet> {
  const { name = '' } = file as File;
  try {
    checkLimit('fileSize', file.size, 'The file');
    const steps = decode(await blocksOf(file, operation.signal), file.type, readerOptions(proxy).encoding);
    const pieces = await paced(steps, operation, [0, DECODING_SHARE]);
    // An empty file is more likely a mistake than a wish to empty the store.
    if (isBlank(pieces)) throw new DataError('parse', 'The file is empty.');
    const format = likelyFormat(pieces[0], { name, contentType: file.type, kind: 'file' });
    const onProgress = (fraction: number): void =>
      operation.onProgress?.(DECODING_SHARE + fraction * (1 - DECODING_SHARE));
    const result = await readReply(
      joined(pieces),
      proxy,
      { ...operation, isList: true, onProgress, pieces },
      format,
    );
    checkRows(result.rows);
    return result;
  } catch (cause) {
    const error = toDataError(cause, 'parse');
    throw name ? new DataError(error.kind, `${name}: ${error.message}`, error) : error;
  }
}

/** `store.loadFile` marks its proxy with `once`. */
export function fileProxy(proxy: FileOptions & { once?: boolean }): ProxyDriver {
  let last: { file: Blob; reader: unknown; result: ResultSet } | undefined;
  return {
    async read(operation) {
      const { file, reader } = proxy;
      if (!(file instanceof Blob))
        throw new DataError('config', 'There is no file to read. Give a File or a Blob.');
      if (proxy.once && operation.limit) {
        throw new DataError(
          'config',
          'A store with pages would lose the file at its next page. Give it a file proxy.',
        );
      }
      if (last?.file !== file || last.reader !== reader) {
        last = { file, reader, result: await contentsOf(file, proxy, operation) };
      }
      return { ...last.result, ...pageOf(selectRows(last.result.rows, operation), operation) };
    },
  };
}
