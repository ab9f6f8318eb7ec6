document.querySelector('#stock').data = [
  ['Oak sash', 12, '2026-03-02', true],
  ['Brass hinge', 240, '2026-03-09', true],
  ['Float glass', 36, '2026-03-16', false],
  ['Linseed putty', 18, '2026-04-01', false],
  ['Sash cord', 90, '2026-04-13', true],
].map(([item, count, due, paid]) => ({
  item,
  count,
  due,
  paid,
}));
