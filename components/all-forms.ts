export * from './dataview/index.js';
export * from './dataview-field/index.js';
export * from './form-panel/index.js';
