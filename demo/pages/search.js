/** Filters a grid's store by what is typed in a box, and keeps a line that counts its rows. */
export function connectSearch(grid, box, summary, fieldsToSearch) {
  let selected = 0;
  function count() {
    const { count, total, loading } = grid.store;
    const rows =
      count === total
        ? `${total.toLocaleString()} rows`
        : `${count.toLocaleString()} of ${total.toLocaleString()} rows`;
    summary.value = loading ? '' : rows + (selected > 0 ? `, ${selected.toLocaleString()} selected` : '');
  }
  box.addEventListener('input', () => {
    grid.store.filter({
      id: 'search',
      property: fieldsToSearch(),
      operator: 'like',
      value: box.text.trim(),
    });
  });
  grid.addEventListener('mu-selection-change', ({ detail }) => {
    selected = detail.count;
    count();
  });
  return count;
}
