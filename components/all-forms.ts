export * from './dataview/index.js';
