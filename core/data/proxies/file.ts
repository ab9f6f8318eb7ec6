// The `file` proxy, which `store.loadFile` uses too.
import { DataError, toDataError } from '../data-error.js';
import { decode } from '../formats/decode.js';
import { likelyFormat } from '../formats/likely-format.js';
import { readReply, readerOptions } from '../formats/read-reply.js';
import { checkLimit } from '../limits.js';
import { pageOf, selectRows } from './local-rows.js';
import {
  checkRows,
  type ProxyConfig,
  type ProxyDriver,
  type ReadOperation,
  type ResultSet,
} from './proxy.js';

async function contentsOf(file: Blob, proxy: ProxyConfig, operation: ReadOperation): Promise<ResultSet> {
  const { name = '' } = file as File;
  try {
    checkLimit('fileSize', file.size, 'The file');
    const text = decode(new Uint8Array(await file.arrayBuffer()), file.type, readerOptions(proxy).encoding);
    // An empty file is more likely a mistake than a wish to empty the store.
    if (!text.trim()) throw new DataError('parse', 'The file is empty.');
    const likely = likelyFormat(name.replace(/[?#]/g, ''), file.type, text, true);
    const isBare = likely === 'json' && !/json/i.test(name + file.type);
    const format = isBare && !/^\s*[[{(/]/.test(text) ? (/^\s*</.test(text) ? 'xml' : 'csv') : likely;
    const result = await readReply(text, proxy, { ...operation, isList: true }, format);
    checkRows(result.rows);
    return result;
  } catch (cause) {
    const error = toDataError(cause, 'parse');
    throw name ? new DataError(error.kind, `${name}: ${error.message}`, error) : error;
  }
}

export function fileProxy(proxy: ProxyConfig): ProxyDriver {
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
