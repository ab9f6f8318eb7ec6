export * from '../core/index.js';
export * from './data-grid/index.js';
export * from './all-desktop.js';
export * from './all-controls.js';
export * from './all-transport.js';
// Renderers return Lit templates, and a page with one script tag has no other Lit.
export { css, html } from 'lit';
