import { html } from '/dist/mullion.js';

const column = document.querySelector(
  '#weather [field=temp_max]',
);

// A renderer returns text, a template or a node.
column.renderer = (degrees) => html`
  <span part=${degrees < 10 ? 'cold' : 'mild'}>
    ${degrees} °C
  </span>
`;
