// This folder stands above stores and proxies, which reach it only through proxies/writing.ts.
export { syncStore } from './sync-run.js';
export { eraseRecord, saveRecord } from './write-record.js';
