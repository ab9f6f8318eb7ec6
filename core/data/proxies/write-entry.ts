export { syncStore } from '../store/sync-run.js';
export { eraseRecord, saveRecord } from './write-record.js';
