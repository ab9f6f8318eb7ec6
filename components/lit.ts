// Renderers return Lit templates, and a page with one script tag has no other Lit.
export { css, html, render, svg } from 'lit';
export { live } from 'lit/directives/live.js';
