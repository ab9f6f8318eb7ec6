export * from './button/index.js';
export * from './icon/index.js';
