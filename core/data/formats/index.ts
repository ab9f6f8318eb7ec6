export { defineReader, type ReadContext, type ReaderConfig } from './reader.js';
export { defineWriter, type WriterConfig } from './writer.js';
export { limits } from '../../base/limits.js';
