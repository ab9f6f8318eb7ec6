export * from '../core/index.js';
export * from './data-grid/index.js';
// Renderers return Lit templates, and a page with one script tag has no other Lit.
export { css, html } from 'lit';
