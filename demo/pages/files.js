import '/dist/mullion.js';

const grid = document.querySelector('mu-data-grid');
const [sample, credit] = ['sample', 'credit'].map((id) => document.getElementById(id));

function showSample() {
  const src = `data/${sample.value}`;
  // The user's own file may have taken the place of this sample's rows.
  if (grid.src === src) grid.store.load();
  else grid.src = src;
  credit.hidden = false;
}

grid.addEventListener('mu-file-load', () => {
  sample.value = '';
  credit.hidden = true;
});
sample.addEventListener('change', showSample);
showSample();
