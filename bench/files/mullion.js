// The README's first example: the columns and their types come from the file.
import 'mullion/data-grid';

export function open(host, url) {
  const grid = Object.assign(document.createElement('mu-data-grid'), { src: url });
  grid.style.height = '100%';
  host.append(grid);
  return {
    loadedRows: () => (grid.store.loading ? 0 : grid.store.count),
    firstName: () =>
      grid.shadowRoot.querySelector('[aria-rowindex="2"] [aria-colindex="2"]')?.textContent.trim(),
    error: () => grid.store.error,
    store: grid.store,
  };
}
