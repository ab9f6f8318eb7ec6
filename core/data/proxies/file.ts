// The `file` proxy, which `store.loadFile` uses too.
import { DataError, named, toDataError } from '../../base/data-error.js';
import { checkLimit } from '../../base/limits.js';
import { phrase } from '../../base/phrase.js';
import { ByteStream } from '../../net/replies/byte-stream.js';
import { readBytes } from '../formats/read-bytes.js';
import { pageOf, pageOfSource, selectRows } from './local-rows.js';
import { checkRows, type ProxyDriver, type ReadOperation, type ResultSet } from './operation.js';
import type { FileOptions } from './proxy-config.js';

const BLOCK_SIZE = 2 ** 21;

function bytesOf(file: Blob, signal: AbortSignal | undefined): ByteStream {
  let start = 0;
  return new ByteStream(async () => {
    if (signal?.aborted) throw new DataError('abort', 'The load was cancelled.');
    // A folder may have no size, and shows what it is only when it is read.
    if (start > file.size) return undefined;
    const block = file.size < BLOCK_SIZE ? file : file.slice(start, start + BLOCK_SIZE);
    start += BLOCK_SIZE;
    try {
      const bytes = new Uint8Array(await block.arrayBuffer());
      return bytes.length > 0 ? bytes : undefined;
    } catch (cause) {
      const message = phrase(
        'The file could not be read. It may be a folder, or have been moved or changed since it was chosen.',
      );
      throw new DataError('storage', message, { cause });
    }
  }, file.size);
}

async function contentsOf(file: Blob, proxy: FileOptions, operation: ReadOperation): Promise<ResultSet> {
  const { name = '' } = file as File;
  const { model, signal, onProgress, locale } = operation;
  try {
    checkLimit('fileSize', file.size, 'The file');
    const onRows = isWhole(operation) ? operation.onRows : undefined;
    const context = { model, signal, onProgress, locale, onRows, isList: true, takesColumns: true };
    const origin = { name, contentType: file.type, kind: 'file' } as const;
    const result = await readBytes(bytesOf(file, signal), origin, proxy, context);
    checkRows(result.rows);
    return result;
  } catch (cause) {
    const error = toDataError(cause, 'parse');
    throw name ? named(name, error) : error;
  }
}

/** Whether a read asks for all of the file as it is, and can take it in columns. */
const isWhole = ({ takesColumns, id, start, limit, sorters, grouper, filters }: ReadOperation): boolean =>
  Boolean(takesColumns) && (id ?? start ?? limit ?? grouper ?? sorters?.[0] ?? filters?.[0]) === undefined;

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
      const { rowSource, ...result } = last.result;
      if (!rowSource) return { ...result, ...pageOf(selectRows(result.rows, operation), operation) };
      return isWhole(operation) ? last.result : { ...result, ...(await pageOfSource(rowSource, operation)) };
    },
  };
}
