// Only `export *` goes here. With named exports, esbuild's code splitting makes a page that imports one
// name load at once every area that any of its on-demand code uses.
export * from './app/index.js';
export * from './data/index.js';
export * from './data/formats/index.js';
export * from './data/store/index.js';
export * from './data/tree/index.js';
export * from './drag/index.js';
export * from './element/index.js';
export * from './events/index.js';
export * from './keyboard/index.js';
export * from './net/index.js';
