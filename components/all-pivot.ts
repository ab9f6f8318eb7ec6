export * from './pivot-grid/index.js';
