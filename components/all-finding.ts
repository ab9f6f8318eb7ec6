export * from './paging-toolbar/index.js';
