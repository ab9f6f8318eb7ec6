// Who races. `<name>.js` in this folder exports `load({ host, rows, columns, layout })`, which puts a grid in
// `host` and returns:
//
//   cells(field, index)      the column's cell elements that are in the DOM, in any order
//   scroller()               the element that scrolls vertically
//   update(field, changes)   sets `field` for each { id, index, value }
//   filter(field, text)      keeps the rows that contain `text`, ignoring case
//   clearFilter()
//   sort(field)              ascending, in place of any earlier sort; text by the locale's collation
//
// Mullion formats numbers and dates for the locale. The peers print raw values, which is less work.
export const contenders = [
  { name: 'mullion', title: 'Mullion', manifest: '../package.json' },
  { name: 'ag-grid', title: 'AG Grid', manifest: 'node_modules/ag-grid-community/package.json' },
  { name: 'tabulator', title: 'Tabulator', manifest: 'node_modules/tabulator-tables/package.json' },
  { name: 'vaadin', title: 'Vaadin Grid', manifest: 'node_modules/@vaadin/grid/package.json' },
  { name: 'revogrid', title: 'RevoGrid', manifest: 'node_modules/@revolist/revogrid/package.json' },
];
