import { expect } from '@open-wc/testing';
import { Store } from '../../../core/index.js';
import { mount } from './harness.js';

const dataOf = (store) => [...store].map(({ data }) => ({ ...data }));

describe('mu-data-grid and its own export', () => {
  it('reads back a workbook with the same values', async () => {
    const data = [
      { zip: '00501', note: ' a\r\n=b ', n: -0.1, paid: true, on: new Date(2024, 2, 5) },
      { zip: '12', note: '', n: 1e21, paid: false, on: new Date(2024, 6, 5, 14, 7, 9, 120) },
      { zip: null, note: null, n: null, paid: null, on: new Date(1850, 0, 2) },
    ];
    const { grid } = await mount({
      data,
      columns: Object.keys(data[0]).map((field) => ({ field, text: field })),
    });
    const store = new Store();
    await store.loadFile(new File([await grid.export('xlsx')], 'a.xlsx'));
    expect(dataOf(store)).to.eql(data);
  });

  it('writes numbers of any size in full in CSV, with the decimal sign of the locale', async () => {
    const data = [0, -0, -1234567.25, 0.1 + 0.2, 1e-6, 1e-7, 2 ** 53 - 1].map((n) => ({ n }));
    const { grid } = await mount({ data });
    const expected = [
      '0',
      '0',
      '-1234567.25',
      '0.30000000000000004',
      '0.000001',
      '0.0000001',
      '9007199254740991',
    ];
    for (const [locale, sign] of [
      ['en', '.'],
      ['de', ','],
      ['sv', ','],
    ]) {
      grid.locale = locale;
      const lines = (await (await grid.export('csv')).text()).replaceAll('"', '').split('\r\n').slice(1, -1);
      expect(lines).to.eql(expected.map((text) => text.replace('.', sign)));
    }
  });
});
