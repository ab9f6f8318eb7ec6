// The page of races/combo-box.js. Opening includes making the store and the element, as the grid's load does.
import { defineModel, Store } from 'mullion/core';
import '../../dist/components/combo-box/index.js';
import { load } from '../contenders/mullion.js';
import { layout } from '../races/layout.js';
import { columns, generateRows } from '../races/rows.js';
import { settle, timeUntilShown } from './clock.js';

const QUERY = 'kov';
const host = document.getElementById('host');

const contenders = {
  grid(rows) {
    const grid = load({ host, rows, columns, layout });
    return { shown: () => grid.cells('name', 1), filter: () => grid.filter('name', QUERY) };
  },
  combo(rows) {
    const model = defineModel('Row', { fields: columns.map(({ field, type }) => ({ name: field, type })) });
    const store = new Store({ model, data: rows });
    const box = Object.assign(document.createElement('mu-combo-box'), {
      store,
      displayField: 'name',
      valueField: 'id',
    });
    host.append(box);
    box.focus();
    box.showPicker();
    return {
      shown: () => box.shadowRoot.querySelectorAll('[role=option]'),
      filter: () => (box.text = QUERY),
    };
  },
};

globalThis.race = async (name, count) => {
  const rows = generateRows(count);
  const firstMatch = rows.find((row) => row.name.toLowerCase().includes(QUERY));
  let contender;
  async function time(act, row) {
    await settle(200);
    const shows = () => [...contender.shown()].some((each) => each.textContent.trim() === row.name);
    const elapsed = await timeUntilShown(act, () => shows() && (row === rows[0] || isFiltered()), 20_000);
    if (elapsed === null) throw new Error(`The ${name} never showed "${row.name}".`);
    return elapsed;
  }
  const isFiltered = () => ![...contender.shown()].some((each) => each.textContent.trim() === rows[0].name);
  return {
    open: await time(() => (contender = contenders[name](rows)), rows[0]),
    filter: await time(() => contender.filter(), firstMatch),
  };
};
