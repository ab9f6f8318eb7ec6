export * from './checkbox/index.js';
export * from './text-field/index.js';
