import { defineIcon } from '/dist/mullion.js';

// An outline on a grid of 16 × 16.
defineIcon('flag', 'M3.5 14V2.5h9l-2 3 2 3h-9');
document.querySelector('#own').name = 'flag';
