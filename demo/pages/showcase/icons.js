import { defineIcon } from '/dist/mullion.js';

const RING = 'M1.75 8a6.25 6.25 0 1 0 12.5 0a6.25 6.25 0 1 0-12.5 0';
const BOX = 'M2 2.5h12v11H2z';

const ICONS = {
  bolt: 'M9 1.75L3.5 9H8l-1 5.25L12.5 7H8z',
  chart: 'M2.5 2v11.5H14M5.75 11V8M9 11V4.5M12.25 11V6.5',
  contrast: `${RING}M8 1.75v12.5M8 5h5.25M8 8h6.25M8 11h5.25`,
  database: 'M3 4c0-2.7 10-2.7 10 0S3 6.7 3 4v8c0 2.7 10 2.7 10 0V4M3 8c0 2.7 10 2.7 10 0',
  direction: 'M2.5 5h11M11 2.5L13.5 5 11 7.5M13.5 11h-11M5 8.5L2.5 11 5 13.5',
  field: 'M1.75 4.5h12.5v7H1.75zM4.5 6.75v2.5',
  form: 'M3 2h10v12H3zM5.5 5h5M5.5 8h5M5.5 11h2',
  globe: `${RING}M1.75 8h12.5M8 1.75c-3.7 3.5-3.7 9 0 12.5c3.7-3.5 3.7-9 0-12.5`,
  home: 'M2.5 7L8 2.25 13.5 7v6.5H10v-4H6v4H2.5z',
  layout: `${BOX}M2 5.75h12M6 5.75v7.75`,
  palette:
    'M8 1.75a6.25 6.25 0 1 0 0 12.5c2.5 0-.5-3.75 2.5-3.75 2 0 3.75 0 3.75-2.5A6.25 6.25 0 0 0 8 1.75M4.75 8v.01M6.5 5v.01M10 5.25v.01',
  pointer: 'M3.5 2.5l9.5 4.25-4.25 1.75L7 13z',
  rows: `${BOX}M2 6.2h12M2 9.8h12`,
  table: `${BOX}M2 6.2h12M2 9.8h12M6.25 2.5v11`,
  tiles: 'M2.5 2.5h4v6h-4zM9.5 2.5h4v3h-4zM2.5 11.5h4v2h-4zM9.5 8.5h4v5h-4z',
  tree: 'M2.5 3h6M4.5 3v10H7M4.5 8H7M9.5 8h4M9.5 13h4',
  windows: 'M2 5.5h9.5v8H2zM2 8h9.5M5 3.25V2.5h9v8h-.5',
};

for (const [name, path] of Object.entries(ICONS)) defineIcon(name, path);
