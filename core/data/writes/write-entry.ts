// The code that writing.ts loads on demand.
export { syncStore } from './sync-run.js';
export { eraseRecord, saveRecord } from './write-record.js';
